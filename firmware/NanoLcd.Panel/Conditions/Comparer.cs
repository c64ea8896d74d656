namespace NanoLcd.Panel
{
    /// <summary>Tests one text against others, as numbers, as times of day or as words. Conditions and maps share it.</summary>
    internal sealed class Comparer
    {
        private readonly Reading _reading;

        // Of the value in hand.
        private bool _hasNumber;
        private int _unit;

        public Comparer(Reading reading) => _reading = reading;

        /// <summary>The number that the value in hand begins with, if <see cref="Begin"/> has found one.</summary>
        internal double Number;

        /// <summary>Call once the reading has its value in hand. Tells whether that begins with a number.</summary>
        public bool Begin()
        {
            Reading reading = _reading;
            _hasNumber = reading.HasNumber;
            if (_hasNumber)
            {
                Number = reading.Number.Value;
                _unit = reading.Number.End;
            }

            return _hasNumber;
        }

        /// <summary>Whether the value in hand passes a test against an operand.</summary>
        public bool Holds(Test test, char[] text, int start, int end)
        {
            if (test > Test.AtMost)
            {
                return test == Test.Has ? HasWord(text, start, end) : IsSame(text, start, end) == (test == Test.Is);
            }

            if (!TryDifference(text, start, end, out double difference))
            {
                return false;
            }

            return test switch
            {
                Test.Above => difference > 0,
                Test.AtLeast => difference >= 0,
                Test.Below => difference < 0,
                _ => difference <= 0,
            };
        }

        /// <summary>Gives a limit as a number, to put limits in order.</summary>
        public double SizeOf(char[] text, int start, int end)
        {
            Number number = _reading.Number;
            return number.Read(text, start, end, _reading.Mark) ? number.Value : TimeOfDay.Read(text, start, end);
        }

        private static bool IsInWord(char c) => c is (>= '0' and <= '9') or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= 'À' and < '\u2000');

        private static int TruthOf(char[] text, int start, int end)
        {
            if (Names.IsWord(text, start, end, "on") || Names.IsWord(text, start, end, "true"))
            {
                return 1;
            }

            return Names.IsWord(text, start, end, "off") || Names.IsWord(text, start, end, "false") ? 0 : -1;
        }

        // Narrows what follows a number to its first word. °C and C are one unit.
        private static void FindUnit(char[] text, ref int start, ref int end)
        {
            while (start < end && (text[start] == '°' || Chars.IsSpace(text[start])))
            {
                start++;
            }

            end = Chars.IndexOf(text, ' ', start, end);
        }

        private bool TryDifference(char[] text, int start, int end, out double difference)
        {
            Reading reading = _reading;
            Number number = reading.Number;
            if (_hasNumber)
            {
                bool isNumber = number.Read(text, start, end, reading.Mark);
                difference = Number - number.Value;
                return isNumber && (number.End == end || HasUnit(text, number.End, end));
            }

            int time = TimeOfDay.Read(reading.Text, reading.Start, reading.Start + reading.Count);
            int other = time == TimeOfDay.None ? time : TimeOfDay.Read(text, start, end);
            difference = time - other;
            return other != TimeOfDay.None;
        }

        // Or has none. Letter case counts only where it tells milli from mega.
        private bool HasUnit(char[] text, int start, int end)
        {
            char[] own = _reading.Text;
            int ownStart = _unit;
            int ownEnd = _reading.Start + _reading.Count;
            FindUnit(own, ref ownStart, ref ownEnd);
            FindUnit(text, ref start, ref end);
            if (ownStart == ownEnd || start == end)
            {
                return true;
            }

            bool isAlike = ownEnd - ownStart == end - start && Names.AreAlike(own, ownStart, text, start, end - start);
            return isAlike && (own[ownStart] == text[start] || text[start] is not ('m' or 'M'));
        }

        private bool IsSame(char[] text, int start, int end)
        {
            Reading reading = _reading;
            if (reading.Count == end - start && Names.AreAlike(reading.Text, reading.Start, text, start, reading.Count))
            {
                return true;
            }

            if (TryDifference(text, start, end, out double difference))
            {
                return difference == 0 && (!_hasNumber || (reading.Number.FillsText(end) && reading.IsNumber));
            }

            int truth = _hasNumber ? -1 : TruthOf(text, start, end);
            return truth >= 0 && truth == TruthOf(reading.Text, reading.Start, reading.Start + reading.Count);
        }

        private bool HasWord(char[] word, int start, int end)
        {
            char[] text = _reading.Text;
            int first = _reading.Start;
            int last = first + _reading.Count - (end - start);
            for (int at = first; at <= last; at++)
            {
                bool standsAlone = (at == first || !IsInWord(text[at - 1])) && (at == last || !IsInWord(text[at + end - start]));
                if (standsAlone && Names.AreAlike(text, at, word, start, end - start))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
