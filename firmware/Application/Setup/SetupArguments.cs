using System;
using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>A setup line's arguments as names with numbers, such as <c>rs 13 e 4 data 21 22 23 25</c>. Commas and equals signs are spaces.</summary>
    internal sealed class SetupArguments
    {
        public const int NotWired = -1;

        private readonly ArrayList _words = new();

        public SetupArguments(Words words)
        {
            while (!words.IsEmpty)
            {
                foreach (string word in words.Take().ToLower().Split(',', '='))
                {
                    if (word.Length > 0)
                    {
                        _words.Add(word);
                    }
                }
            }
        }

        public bool IsEmpty => _words.Count == 0;

        /// <summary>Reads a number in decimal, as <c>0x27</c> or as <c>gpio4</c>; <c>none</c> is <see cref="NotWired"/>.</summary>
        public static bool TryNumber(string word, out int number)
        {
            const int MostDigits = 7;
            int radix = word.StartsWith("0x") ? 16 : 10;
            char[] digits = word.Substring(radix == 16 ? 2 : word.StartsWith("gpio") ? 4 : 0).ToCharArray();
            bool isNumber = digits.Length is > 0 and <= MostDigits;
            number = 0;
            foreach (char digit in digits)
            {
                isNumber &= (uint)Chars.HexValue(digit) < radix;
                number = (number * radix) + Chars.HexValue(digit);
            }

            number = isNumber ? number : NotWired;
            return isNumber || word is "none" or "off" or "-1";
        }

        /// <summary>Takes the first word, which is empty if there is none.</summary>
        public string TakeWord() => IsEmpty ? string.Empty : TakeAt(0);

        /// <summary>Takes a word wherever it stands, and tells whether it was there.</summary>
        public bool TakeFlag(string name) => _words.IndexOf(name) is >= 0 and int index && TakeAt(index) == name;

        /// <summary>Takes the numbers that follow a name, or gives null if the name is not there.</summary>
        public int[]? TakeNumbers(string name)
        {
            int index = _words.IndexOf(name);
            if (index < 0)
            {
                return null;
            }

            TakeAt(index);
            int count = 0;
            while (IsNumberAt(index + count))
            {
                count++;
            }

            int[] numbers = new int[count];
            for (int i = 0; i < count; i++)
            {
                TryNumber(TakeAt(index), out numbers[i]);
            }

            return numbers;
        }

        /// <summary>Takes the one number that follows a name.</summary>
        public int Take(string name, int usual = NotWired)
        {
            if (TakeNumbers(name) is not int[] numbers)
            {
                return usual;
            }

            return numbers.Length == 1 ? numbers[0] : throw new ArgumentException(name + " takes one number");
        }

        /// <summary>Likewise, or else takes the first word if that is a number.</summary>
        public int TakeNext(string name)
        {
            if (!IsNumberAt(0))
            {
                return Take(name);
            }

            TryNumber(TakeAt(0), out int number);
            return number;
        }

        public void RequireEnd(string usage)
        {
            if (!IsEmpty)
            {
                throw new ArgumentException(Chars.Quote(TakeAt(0)) + " is out of place: " + usage);
            }
        }

        private bool IsNumberAt(int index) => index < _words.Count && TryNumber((string)_words[index]!, out _);

        private string TakeAt(int index)
        {
            string word = (string)_words[index]!;
            _words.RemoveAt(index);
            return word;
        }
    }
}
