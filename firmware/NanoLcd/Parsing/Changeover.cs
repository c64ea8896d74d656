using System;

namespace NanoLcd
{
    /// <summary>When in each year summer time begins, or ends, as a POSIX rule gives it.</summary>
    internal sealed class Changeover
    {
        private const int LastWeek = 5;
        private const int ByDayWithoutLeap = -1, ByDayFromZero = 0;

        // The month, or one of the two other forms.
        private readonly int _month;
        private readonly int _week;
        private readonly int _day;
        private readonly int _seconds;

        public Changeover(TimeScanner text)
        {
            text.Require(text.Skip(','));
            if (text.Skip('M'))
            {
                _month = text.ReadNumber(1, 12, 2);
                text.Require(text.Skip('.'));
                _week = text.ReadNumber(1, LastWeek, 1);
                text.Require(text.Skip('.'));
                _day = text.ReadNumber(0, 6, 1);
            }
            else
            {
                _month = text.Skip('J') ? ByDayWithoutLeap : ByDayFromZero;
                _day = text.ReadNumber(_month == ByDayFromZero ? 0 : 1, 365, 3);
            }

            _seconds = text.Skip('/') ? text.ReadTime(mostHours: 167) : 2 * 3600;
        }

        /// <summary>Gives its moment in a year, in ticks of the local time that holds before it.</summary>
        public long TicksIn(int year)
        {
            var first = new DateTime(year, _month > 0 ? _month : 1, 1);
            int days = _day;
            if (_month == ByDayWithoutLeap)
            {
                const int FirstOfMarch = 60;
                days -= _day >= FirstOfMarch && DateTime.DaysInMonth(year, 2) == 29 ? 0 : 1;
            }
            else if (_month > 0)
            {
                days = ((_day - (int)first.DayOfWeek + 7) % 7) + (7 * (_week - 1));
                days -= days >= DateTime.DaysInMonth(year, _month) ? 7 : 0;
            }

            return first.Ticks + (days * TimeSpan.TicksPerDay) + (_seconds * TimeSpan.TicksPerSecond);
        }
    }
}
