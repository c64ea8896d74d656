using System;

namespace NanoLcd.Panel
{
    /// <summary>The times and percentages that commands take, with their units.</summary>
    internal static class Amounts
    {
        private const int LongestSeconds = 1_000_000_000;

        public static int Seconds(string command, Words words)
        {
            long number = Numbers.Read(words.Text, words.Start, words.End, out int end);
            string unit = new Words(words.Text, end, words.End).Rest.ToLower();
            int scale = unit switch
            {
                "" or "s" or "sec" or "secs" or "second" or "seconds" => 1,
                "m" or "min" or "mins" or "minute" or "minutes" => 60,
                "h" or "hour" or "hours" => 3600,
                _ => 0,
            };
            if (end == words.Start && unit == "off")
            {
                return 0;
            }

            if (number < 0 || scale == 0 || number / Numbers.One > LongestSeconds / scale)
            {
                throw new ArgumentException(command + " takes 0 to " + LongestSeconds + " seconds, not " + Words.Quote(words.Rest));
            }

            // Upwards, so that half a second does not turn into "never".
            return (int)(((number * scale) + Numbers.One - 1) / Numbers.One);
        }

        public static int Percent(string command, Words words)
        {
            long number = Numbers.Read(words.Text, words.Start, words.End, out int end);
            string unit = new Words(words.Text, end, words.End).Rest.ToLower();
            if (end == words.Start && unit is "on" or "off")
            {
                return unit == "on" ? 100 : 0;
            }

            if (number is < 0 or > 100 * Numbers.One || unit is not ("" or "%" or "percent"))
            {
                throw new ArgumentException(command + " takes 0 to 100, not " + Words.Quote(words.Rest));
            }

            return (int)((number + (Numbers.One / 2)) / Numbers.One);
        }
    }
}
