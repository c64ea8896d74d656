using System;

namespace NanoLcd.Panel
{
    /// <summary>The times and percentages that commands take, with their units.</summary>
    internal static class Amounts
    {
        private const int LongestSeconds = 1_000_000_000;
        private const int NoNumber = -1;

        /// <summary>Reads a time, or <c>off</c> as 0.</summary>
        public static bool TrySeconds(Words words, out int seconds)
        {
            double number = Read(words, out string unit);
            double scaled = number * SecondsIn(unit);
            bool isTime = number >= 0 && SecondsIn(unit) > 0 && scaled <= LongestSeconds;

            // Upwards, so that half a second does not turn into "never".
            seconds = isTime ? (int)(scaled + 0.9999) : 0;
            return isTime || words.Rest.ToLower() == "off";
        }

        /// <summary>Gives the seconds in a unit of time, or 0 if it is none.</summary>
        public static double SecondsIn(string unit) => unit switch
        {
            "ms" or "millisecond" or "milliseconds" => 0.001,
            "" or "s" or "sec" or "secs" or "second" or "seconds" => 1,
            "m" or "min" or "mins" or "minute" or "minutes" => 60,
            "h" or "hour" or "hours" => 3600,
            "d" or "day" or "days" => 86400,
            _ => 0,
        };

        /// <summary>Whether some words were meant as a time alone, and not as a name and a time.</summary>
        public static bool HasNoSubject(Words words)
        {
            bool isTime = TrySeconds(words, out _);
            string first = words.TakeQuoted();

            // A first word that is a number was meant as the time, unless a time follows it.
            bool isMistyped = new Number().ReadBare(first, DecimalMark.Unstated) && !TrySeconds(words, out _);
            return isTime || isMistyped || words.IsEmpty;
        }

        public static int Seconds(string command, Words words)
        {
            if (!TrySeconds(words, out int seconds))
            {
                throw new ArgumentException(command + " takes 0 to " + LongestSeconds + " seconds, not " + Chars.Quote(words.Rest));
            }

            return seconds;
        }

        public static int Percent(string command, Words words)
        {
            string word = words.Rest.ToLower();
            if (word is "on" or "off")
            {
                return word == "on" ? 100 : 0;
            }

            double number = Read(words, out string unit);
            if (number is < 0 or > 100 || unit is not ("" or "%" or "percent"))
            {
                throw new ArgumentException(command + " takes 0 to 100, not " + Chars.Quote(words.Rest));
            }

            return (int)(number + 0.5);
        }

        private static double Read(Words words, out string unit)
        {
            var number = new Number();
            if (!number.Read(words.Text, words.Start, words.End, DecimalMark.Unstated))
            {
                unit = string.Empty;
                return NoNumber;
            }

            bool endsInMark = number.End < words.End && number.Mark == number.End && words.Text[number.End] is '.' or ',';
            unit = new Words(words.Text, endsInMark ? number.End + 1 : number.End, words.End).Rest.ToLower();
            return number.Value;
        }
    }
}
