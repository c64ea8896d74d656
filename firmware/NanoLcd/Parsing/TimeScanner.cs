namespace NanoLcd
{
    /// <summary>Reads the small numbers and signs that dates and zones are made of. After a mistake it reads on, and <see cref="IsComplete"/> tells.</summary>
    internal sealed class TimeScanner
    {
        private readonly char[] _text;
        private int _index;
        private bool _failed;

        public TimeScanner(string text) => _text = text.Trim().ToUpper().ToCharArray();

        public char Next => _index < _text.Length ? _text[_index] : '\0';

        public bool IsAtEnd => _index == _text.Length;

        public bool IsComplete => IsAtEnd && !_failed;

        public void Require(bool condition) => _failed |= !condition;

        public bool Skip(char c)
        {
            bool isThere = !IsAtEnd && Next == c;
            _index += isThere ? 1 : 0;
            return isThere;
        }

        /// <summary>Skips characters from one to another, and counts them.</summary>
        public int SkipAll(char first, char last)
        {
            int start = _index;
            while (Next >= first && Next <= last)
            {
                _index++;
            }

            return _index - start;
        }

        public int ReadNumber(int lowest, int highest, int mostDigits)
        {
            Require(Chars.IsDigit(Next));
            int number = 0;
            for (; mostDigits > 0 && Chars.IsDigit(Next); mostDigits--)
            {
                number = (number * 10) + (_text[_index++] - '0');
            }

            Require(number >= lowest && number <= highest);
            return _failed ? lowest : number;
        }

        /// <summary>Reads a sign and hours, perhaps with minutes and seconds, and gives seconds.</summary>
        public int ReadTime(int mostHours)
        {
            int sign = Skip('-') ? -1 : 1;
            Require(sign > 0 || Next != '+');
            Skip('+');
            int seconds = 3600 * ReadNumber(0, mostHours, mostHours > 99 ? 3 : 2);
            if (Skip(':') || Chars.IsDigit(Next))
            {
                seconds += 60 * ReadNumber(0, 59, 2);
                seconds += Skip(':') ? ReadNumber(0, 59, 2) : 0;
            }

            return sign * seconds;
        }
    }
}
