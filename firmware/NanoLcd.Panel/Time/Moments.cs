using System;

namespace NanoLcd.Panel
{
    /// <summary>Reads moments, as ticks in UTC.</summary>
    internal static class Moments
    {
        public const int FirstYear = 1970, LastYear = 2999;

        // As seconds, a number this large would be beyond the last year, so it is milliseconds.
        private const long MostSeconds = 32_503_680_000;

        /// <summary>The start of 1970. The device's ticks may count from another year than the desktop's.</summary>
        public static long Epoch => new DateTime(FirstYear, 1, 1).Ticks;

        /// <summary>Reads the value in hand: the clock, ISO 8601, or seconds or milliseconds since 1970.</summary>
        public static bool TryRead(Reading reading, out long ticks)
        {
            ticks = 0;
            if (reading.IsClock)
            {
                ticks = reading.WallClock!.UtcTicksAt(reading.Now);
                return true;
            }

            if (!reading.HasNumber)
            {
                return TryReadIso(reading.ToString(), reading.WallClock?.Zone, needsTime: false, out ticks);
            }

            double number = reading.Number.Value;
            double milliseconds = number < MostSeconds ? number * 1000 : number;
            if (number < 0 || milliseconds >= MostSeconds * 1000 || reading.Number.End < reading.Start + reading.Count)
            {
                return false;
            }

            ticks = Epoch + ((long)(milliseconds + 0.001) * TimeSpan.TicksPerMillisecond);
            return true;
        }

        /// <summary>With no offset, it is the zone's.</summary>
        public static bool TryReadIso(string written, Zone? zone, bool needsTime, out long ticks)
        {
            var text = new TimeScanner(written);
            ticks = ReadDate(text).Ticks;
            if (needsTime || !text.IsAtEnd)
            {
                text.Require(text.Skip('T') || text.Skip(' '));
                text.Require(Chars.IsDigit(text.Next));
                ticks += text.ReadTime(mostHours: 23) * TimeSpan.TicksPerSecond;
            }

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

            return text.IsComplete;
        }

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
