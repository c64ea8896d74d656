namespace NanoLcd.Panel
{
    /// <summary>Tells the lines that were meant for an extra command from those that set a value. Both images must agree on that.</summary>
    /// <remarks>Each takes what follows the command's word.</remarks>
    internal static class ExtraLines
    {
        public static bool IsCalc(Words words)
        {
            int start = words.Start;
            bool hasName = !words.Assigns && words.TakeQuoted().Length > 0;
            int sign = Chars.IndexOf(words.Text, '=', start, words.End);
            if (!hasName || (sign > words.Start && sign < words.End))
            {
                return false;
            }

            string sum = Chars.ToText(words.Text, start, words.End).ToLower();
            return sum.Contains(" + ") || sum.Contains(" - ") || sum.Contains(" * ") || sum.Contains(" / ") || sum.Contains("abs(");
        }

        public static bool IsMap(Words words)
        {
            int bar = Chars.IndexOf(words.Text, '|', words.Start, words.End);
            bool hasTwo = Chars.IndexOf(words.Text, '=', words.Start, bar) < bar && Chars.IndexOf(words.Text, '=', bar, words.End) < words.End;
            return hasTwo && !words.BeginsAsValue;
        }

        public static bool IsOnly(Words words) => words.Take().Length > 0 && words.TakeIf("when") && TermReader.HasTest(words);

        public static bool IsNotice(Words words) => Amounts.TrySeconds(new Words(words.Take()), out _) && !words.IsEmpty && !words.Assigns;

        // Its topic has levels.
        public static bool IsPublish(Words words)
        {
            bool isValue = words.BeginsAsValue;
            _ = words.TakeIf("every") ? words.Take() : words.TakeQuoted();
            string topic = words.TakeQuoted();
            return !isValue && topic.IndexOf('/') >= 0 && topic.IndexOf('=') < 0 && !topic.EndsWith(":") && !words.Assigns;
        }
    }
}
