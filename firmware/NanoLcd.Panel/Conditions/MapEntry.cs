using System;

namespace NanoLcd.Panel
{
    /// <summary>One entry of a map, as it was read from a line: <c>10..20=teens</c>.</summary>
    internal sealed class MapEntry
    {
        private const string Usage = "a map has two entries or more, as in: map arrow <0=down|0=flat|1..9=up|*=high";

        private MapEntry(Words entry)
        {
            string written = entry.Rest;
            char first = entry.Length > 1 ? entry.Text[entry.Start] : ' ';
            bool compares = first is '<' or '>' or '=' || (first == '!' && entry.Text[entry.Start + 1] == '=');
            Test = compares ? TermReader.TakeSign(entry) : Test.Is;
            int sign = Chars.IndexOf(entry.Text, '=', entry.Start, entry.End);
            Key = entry.Until(sign).Rest;
            if (sign == entry.End || Key.Length == 0 || (Test <= Test.AtMost && !TermReader.IsLimit(Key)))
            {
                throw new ArgumentException(Chars.Quote(written) + " is no entry: " + Usage);
            }

            entry.SkipTo(sign + 1);
            Text = entry.Rest;
            int dots = Key.IndexOf("..");
            if (Test == Test.Is && dots > 0 && TermReader.IsLimit(Key.Substring(0, dots).Trim()) && TermReader.IsLimit(Key.Substring(dots + 2).Trim()))
            {
                Dots = dots;
            }
        }

        internal readonly Test Test;
        internal readonly string Key;
        internal readonly string Text;

        /// <summary>Where the key has its two dots if it is a range, and else 0.</summary>
        internal readonly int Dots;

        public bool MatchesAll => Test == Test.Is && Key == "*";

        /// <summary>Reads entries that are divided by bars.</summary>
        public static MapEntry[] ReadAll(string written)
        {
            string[] parts = Chars.Tidy(written).Split('|');
            var entries = new MapEntry[parts.Length];
            for (int index = 0; index < parts.Length; index++)
            {
                entries[index] = new MapEntry(new Words(parts[index]));
                if (index > 0 && entries[index - 1].MatchesAll)
                {
                    throw new ArgumentException("* matches everything, so it comes last in a map");
                }
            }

            return entries.Length > 1 ? entries : throw new ArgumentException(Usage);
        }
    }
}
