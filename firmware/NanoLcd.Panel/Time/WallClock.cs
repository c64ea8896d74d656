using System;

namespace NanoLcd.Panel
{
    /// <summary>Keeps the values <c>time</c> and <c>date</c>. It is only an offset from the panel's steady time, which setting it never touches.</summary>
    internal sealed class WallClock
    {
        private const int FirstYear = 1970, LastYear = 2999;

        private long _ticksAtZero;
        private long _dueAt = long.MaxValue;
        private Zone? _zone;

        public Zone? Zone
        {
            get => _zone;
            set
            {
                _zone = value;
                Redo();
            }
        }

        /// <summary>Reads a time as ISO 8601 writes it, or as seconds since 1970. With no offset, it is the zone's.</summary>
        public static DateTime Parse(string written, Zone? zone)
        {
            if (written.Length is >= 9 and <= 10 && long.TryParse(written, out long seconds) && seconds > 0)
            {
                return new DateTime(new DateTime(FirstYear, 1, 1).Ticks + (seconds * TimeSpan.TicksPerSecond));
            }

            var text = new TimeScanner(written);
            long ticks = ReadDate(text).Ticks;
            text.Require(text.Skip('T') || text.Skip(' '));
            text.Require(Chars.IsDigit(text.Next));
            ticks += text.ReadTime(mostHours: 23) * TimeSpan.TicksPerSecond;
            if (text.Skip('.') || text.Skip(','))
            {
                text.SkipAll('0', '9');
            }

            text.Skip(' ');
            if (text.Next is '+' or '-')
            {
                ticks -= text.ReadTime(mostHours: 24) * TimeSpan.TicksPerSecond;
            }
            else if (!text.Skip('Z') && zone != null)
            {
                ticks -= zone.OffsetAt(ticks - zone.OffsetAt(ticks));
            }

            if (!text.IsComplete)
            {
                throw new ArgumentException("clock takes a time such as 2026-12-21T06:30:00Z, not " + Chars.Quote(written));
            }

            return new DateTime(ticks);
        }

        public void Set(DateTime utc, long now)
        {
            if (utc.Year is < FirstYear or > LastYear)
            {
                throw new ArgumentException("the year is " + FirstYear + " to " + LastYear + ", not " + utc.Year);
            }

            _ticksAtZero = utc.Ticks - (now * TimeSpan.TicksPerMillisecond);
            _dueAt = 0;
        }

        /// <summary>Has the values set again at the next update, if the time is known.</summary>
        public void Redo() => _dueAt = _dueAt == long.MaxValue ? long.MaxValue : 0;

        /// <summary>Sets the values if a minute has begun, and gives the time of the next.</summary>
        public long Update(ValueTable values, long now)
        {
            if (now < _dueAt)
            {
                return _dueAt;
            }

            long ticks = _ticksAtZero + (now * TimeSpan.TicksPerMillisecond);
            ticks += _zone == null ? 0 : _zone.OffsetAt(ticks);
            var local = new DateTime(ticks);
            Show(values, "time", local.Hour.ToString("D2") + ":" + local.Minute.ToString("D2"), now);
            Show(values, "date", local.Year.ToString() + "-" + local.Month.ToString("D2") + "-" + local.Day.ToString("D2"), now);
            return _dueAt = now + 60_000 - (ticks % TimeSpan.TicksPerMinute / TimeSpan.TicksPerMillisecond);
        }

        private static void Show(ValueTable values, string name, string text, long now) => values.SetSystem(name.ToCharArray(), text.ToCharArray(), now, isClock: true);

        private static DateTime ReadDate(TimeScanner text)
        {
            int year = text.ReadNumber(FirstYear, LastYear, 4);
            text.Require(text.Skip('-'));
            int month = text.ReadNumber(1, 12, 2);
            text.Require(text.Skip('-'));
            return new DateTime(year, month, text.ReadNumber(1, DateTime.DaysInMonth(year, month), 2));
        }
    }
}
