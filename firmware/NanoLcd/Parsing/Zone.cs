using System;

namespace NanoLcd
{
    /// <summary>A time zone: a POSIX rule such as <c>CET-1CEST,M3.5.0,M10.5.0/3</c>, or an offset such as <c>+05:30</c>.</summary>
    internal sealed class Zone
    {
        private const int LongestRule = 64;

        // In seconds east of Greenwich.
        private readonly int _standard;
        private readonly int _summer;
        private readonly Changeover? _begins;
        private readonly Changeover? _ends;

        internal readonly string Written;

        public Zone(string rule)
        {
            Written = rule.Trim();
            var text = new TimeScanner(rule);
            if (text.Next is '+' or '-')
            {
                _standard = text.ReadTime(mostHours: 24);
            }
            else if (rule.Trim().ToUpper() is "UTC" or "GMT" or "Z")
            {
                SkipName(text, leastLetters: 1);
            }
            else
            {
                // POSIX counts westwards.
                SkipName(text);
                _standard = -text.ReadTime(mostHours: 24);
                if (!text.IsAtEnd)
                {
                    SkipName(text);
                    _summer = text.Next == ',' ? _standard + 3600 : -text.ReadTime(mostHours: 24);
                    _begins = new Changeover(text);
                    _ends = new Changeover(text);
                }
            }

            if (!text.IsComplete || rule.Length > LongestRule)
            {
                throw new ArgumentException("zone takes a POSIX rule such as CET-1CEST,M3.5.0,M10.5.0/3 or an offset such as +05:30, not " + Chars.Quote(rule));
            }
        }

        /// <summary>Gives the ticks that local time is ahead of UTC at a moment.</summary>
        public long OffsetAt(long utcTicks)
        {
            long standard = _standard * TimeSpan.TicksPerSecond;
            if (_begins == null || _ends == null)
            {
                return standard;
            }

            long summer = _summer * TimeSpan.TicksPerSecond;
            int year = new DateTime(utcTicks + standard).Year;
            long begins = _begins.TicksIn(year) - standard;
            long ends = _ends.TicksIn(year) - summer;

            // In the south, summer spans the new year.
            bool isSummer = begins < ends ? utcTicks >= begins && utcTicks < ends : utcTicks >= begins || utcTicks < ends;
            return isSummer ? summer : standard;
        }

        private static void SkipName(TimeScanner text, int leastLetters = 3)
        {
            if (text.Skip('<'))
            {
                while (text.SkipAll('+', '9') + text.SkipAll('A', 'Z') > 0)
                {
                }

                text.Require(text.Skip('>'));
                return;
            }

            text.Require(text.SkipAll('A', 'Z') >= leastLetters);
        }
    }
}
