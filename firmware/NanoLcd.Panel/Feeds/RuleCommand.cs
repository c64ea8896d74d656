namespace NanoLcd.Panel
{
    /// <summary>The line <c>when NAME &gt; 30 alert TEXT</c>, with <c>&lt;</c> or <c>is WORD</c> too.</summary>
    internal static class RuleCommand
    {
        private const string Usage = "when takes NAME > NUMBER, NAME < NUMBER or NAME is WORD, and then: alert TEXT";

        /// <summary>Gives the usage if the line is not in that form.</summary>
        public static string? Run(StatusPanel panel, Words words)
        {
            // The name may have spaces in it, and needs none round a sign.
            int start = words.Start;
            int nameEnd = FindTest(words, out char test);
            if (test == 0)
            {
                return Usage;
            }

            string operand = string.Empty;
            while (!words.IsEmpty && (operand.Length == 0 || !words.TakeIf("alert")))
            {
                operand += (operand.Length == 0 ? string.Empty : " ") + words.TakeQuoted();
            }

            if (words.IsEmpty || (test != RuleBook.Is && !IsNumber(operand)))
            {
                return Usage;
            }

            var name = new Words(words.Text, start, nameEnd);
            string first = name.TakeQuoted();
            panel.DefineRule(name.IsEmpty ? first : Chars.ToText(words.Text, start, nameEnd), test, operand, words.Rest);
            return null;
        }

        // Moves past the test, and gives where the name ends.
        private static int FindTest(Words words, out char test)
        {
            for (int first = words.Start; !words.IsEmpty;)
            {
                int start = words.Start;
                bool isQuoted = Words.IsQuote(words.Text[start]);
                string word = words.TakeQuoted();
                int sign = isQuoted ? -1 : word.IndexOfAny(new[] { RuleBook.Above, RuleBook.Below });
                if (sign >= 0)
                {
                    test = words.Text[start + sign];
                    words.SkipTo(start + sign + 1);
                    return start + sign;
                }

                if (start > first && word.ToLower() == "is")
                {
                    test = RuleBook.Is;
                    return start;
                }
            }

            test = '\0';
            return words.End;
        }

        private static bool IsNumber(string operand)
        {
            var number = new Number();
            char[] text = operand.ToCharArray();
            return number.Read(text, 0, text.Length, DecimalMark.Unstated) && number.FillsText(text.Length);
        }
    }
}
