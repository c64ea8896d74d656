namespace NanoLcd.Panel
{
    /// <summary>Reads one test. A name may have spaces in it, and needs none round a sign.</summary>
    internal static class TermReader
    {
        private const int Ranks = 3;

        /// <summary>Gives null if the words are no test.</summary>
        /// <param name="words">They are left as they are.</param>
        /// <param name="isSaved">Whether the panel wrote them itself. It has <c>is</c> only before a text, even one in braces.</param>
        public static Term? TryRead(Words words, bool isSaved)
        {
            Words rest = words.Copy();
            int nameEnd = FindTest(rest, out Test test);
            if (nameEnd <= words.Start || rest.IsEmpty != test >= Test.Missing)
            {
                return null;
            }

            var term = new Term(words.Until(nameEnd).TakeName(), test, string.Empty);
            bool isText = isSaved && words.Text[nameEnd] == 'i';
            if (rest.Length > 2 && rest.Text[rest.Start] == '{' && rest.Text[rest.End - 1] == '}' && !isText)
            {
                term.IsOther = true;
                term.Operand = Chars.ToText(rest.Text, rest.Start + 1, rest.End - 1);
                return term;
            }

            while (!rest.IsEmpty)
            {
                term.Operand += (term.Operand.Length == 0 ? string.Empty : " ") + rest.TakeQuoted();
            }

            return test > Test.AtMost || IsLimit(term.Operand) ? term : null;
        }

        /// <summary>Whether there is a test's sign or word after the first character.</summary>
        public static bool HasTest(Words words) => FindTest(words.Copy(), out _) > words.Start;

        /// <summary>Whether a text can be put in order: a number, perhaps with a unit, or a time of day.</summary>
        public static bool IsLimit(string operand)
        {
            var number = new Number();
            char[] text = operand.ToCharArray();
            bool isNumber = number.Read(text, 0, text.Length, DecimalMark.Unstated) && number.FillsText(text.Length);
            return isNumber || TimeOfDay.Read(text, 0, text.Length) != TimeOfDay.None;
        }

        /// <summary>Moves past the sign that the words begin with.</summary>
        public static Test TakeSign(Words words)
        {
            bool hasEquals = words.Length > 1 && words.Text[words.Start + 1] == '=';
            Test test = words.Text[words.Start] switch
            {
                '>' => hasEquals ? Test.AtLeast : Test.Above,
                '<' => hasEquals ? Test.AtMost : Test.Below,
                '!' => Test.IsNot,
                _ => Test.Is,
            };
            words.SkipTo(words.Start + (hasEquals ? 2 : 1));
            return test;
        }

        // Moves past the test, and gives where it began, or -1. By rank, so that "cat has food is yes" is about "cat has food".
        private static int FindTest(Words words, out Test test)
        {
            int first = words.Start;
            for (int rank = 0; rank < Ranks; rank++)
            {
                for (words.Start = first; !words.IsEmpty;)
                {
                    int start = words.Start;
                    bool isQuoted = Words.IsQuote(words.Text[start]);
                    string word = words.TakeQuoted();
                    int sign = isQuoted ? -1 : SignIn(word, rank);
                    if (sign >= 0)
                    {
                        words.Start = start + sign;
                        test = TakeSign(words);
                        return start + sign;
                    }

                    if (!isQuoted && start > first && TryWord(word.ToLower(), words, rank, out test))
                    {
                        return start;
                    }
                }
            }

            test = Test.Is;
            return -1;
        }

        private static int SignIn(string word, int rank)
        {
            if (rank != 1)
            {
                return rank == 0 ? word.IndexOfAny(new[] { '<', '>' }) : -1;
            }

            int sign = word.IndexOf('=');
            return sign > 0 && word[sign - 1] == '!' ? sign - 1 : sign;
        }

        private static bool TryWord(string word, Words rest, int rank, out Test test)
        {
            test = word switch { "has" => Test.Has, "missing" => Test.Missing, "present" => Test.Present, _ => Test.Is };
            if (rank != 0 || word != "is")
            {
                return rank == Ranks - 1 && (test == Test.Has || (test != Test.Is && rest.IsEmpty));
            }

            Words ahead = rest.Copy();
            if (ahead.TakeIf("not") && !ahead.IsEmpty)
            {
                rest.SkipTo(ahead.Start);
                test = Test.IsNot;
            }

            return true;
        }
    }
}
