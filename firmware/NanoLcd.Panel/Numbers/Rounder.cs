using System;

namespace NanoLcd.Panel
{
    /// <summary>Writes a number with fewer decimals, rounded half away from zero. It works on the digits as written, so it is exact.</summary>
    internal sealed class Rounder
    {
        private const int GroupLength = 3;

        private readonly Number _number;

        // The first is for a carry, and the last decides the rounding.
        private readonly byte[] _digits;
        private int _whole;
        private int _decimals;

        public Rounder(Number number, int columns)
        {
            _number = number;
            _digits = new byte[columns + 2];
            Text = new char[columns];
        }

        /// <summary>The result, at its start.</summary>
        public char[] Text { get; }

        /// <summary>Writes the number that has been read from a range. Gives the length, or -1 if even its whole part does not fit.</summary>
        /// <param name="start">Where its signs begin.</param>
        /// <param name="end">Where its unit ends.</param>
        /// <param name="width">The cells that it may take.</param>
        /// <param name="decimals">The most decimals.</param>
        /// <param name="keepsZeros">Whether it gets just so many, if they fit.</param>
        /// <param name="mark">The decimal mark, if the number has none of its own.</param>
        public int Write(int start, int end, int width, int decimals, bool keepsZeros, char mark)
        {
            Number number = _number;
            mark = number.Mark < number.DigitsEnd ? number.Text[number.Mark] : number.Divider == '.' ? ',' : mark;
            int unit = number.End;
            int length = Write(start, unit, end, width, decimals, keepsZeros, mark, number.Divider, number.Exponent);
            if (length < 0)
            {
                // As a last resort, without its dividers and the space before its unit.
                unit += unit < end && Number.IsAnySpace(number.Text[unit]) ? 1 : 0;
                length = Write(start, unit, end, width, 0, false, mark, '\0', number.Exponent);
            }

            if (length < 0 && number.End > number.DigitsEnd)
            {
                // Too large to write out, so it keeps its exponent.
                length = Write(start, number.DigitsEnd, end, width, decimals, false, mark, '\0', 0);
                length = length >= 0 && IsZero() ? -1 : length;
            }

            return length;
        }

        private int Write(int start, int unit, int end, int width, int decimals, bool keepsZeros, char mark, char divider, int exponent)
        {
            int cursor = FindFirstDigit(out int point);
            point = cursor == _number.DigitsEnd ? 0 : point + exponent;
            _whole = point > 1 ? point : 1;
            int around = _number.DigitsStart - start + end - unit;
            int room = width - around - WholeLength(_whole, divider) - 1;
            if (_whole > width)
            {
                return -1;
            }

            // A number that rounds to zero has no sign, and so a cell more.
            bool mayLoseSign = _number.IsNegative && point <= 0 && room < decimals;
            Round(cursor, point, mayLoseSign ? room + 1 : room, decimals);
            if (mayLoseSign && !IsZero())
            {
                Round(cursor, point, room, decimals);
            }

            int first = _digits[0] == 0 ? 1 : 0;
            int length = around + WholeLength(_whole + 1 - first, divider) - (_number.IsNegative && IsZero() ? 1 : 0);
            if (!keepsZeros || _decimals < decimals || length + 1 + _decimals > width)
            {
                while (_decimals > 0 && _digits[_whole + _decimals] == 0)
                {
                    _decimals--;
                }
            }

            if (length + (_decimals > 0 ? 1 + _decimals : 0) > width)
            {
                return -1;
            }

            length = WriteDigits(WriteSigns(start), first, mark, divider);
            Array.Copy(_number.Text, unit, Text, length, end - unit);
            return length + end - unit;
        }

        private static int WholeLength(int digits, char divider) => divider == 0 ? digits : digits + ((digits - 1) / GroupLength);

        // Gives the place of the first digit that is not 0, and how many digits from there the decimal mark comes.
        private int FindFirstDigit(out int point)
        {
            char[] text = _number.Text;
            int first = _number.DigitsStart;
            while (first < _number.DigitsEnd && text[first] is < '1' or > '9')
            {
                first++;
            }

            point = first > _number.Mark ? _number.Mark + 1 - first : 0;
            for (int i = first; i < _number.Mark; i++)
            {
                point += Chars.IsDigit(text[i]) ? 1 : 0;
            }

            return first;
        }

        private void Round(int cursor, int point, int room, int decimals)
        {
            _decimals = room < 0 ? 0 : room < decimals ? room : decimals;
            char[] text = _number.Text;
            int last = _whole + _decimals;
            Array.Clear(_digits, 0, last + 2);
            for (int place = 1 + _whole - point; place <= last + 1 && cursor < _number.DigitsEnd; cursor++)
            {
                if (text[cursor] is >= '0' and <= '9')
                {
                    _digits[place++] = (byte)(text[cursor] - '0');
                }
            }

            for (bool carries = _digits[last + 1] >= 5; carries; last--)
            {
                carries = _digits[last] == 9;
                _digits[last] = (byte)(carries ? 0 : _digits[last] + 1);
            }
        }

        private bool IsZero()
        {
            int place = _whole + _decimals;
            while (place >= 0 && _digits[place] == 0)
            {
                place--;
            }

            return place < 0;
        }

        private int WriteSigns(int start)
        {
            int length = 0;
            for (; start < _number.DigitsStart; start++)
            {
                if (!Number.IsMinus(_number.Text[start]) || !IsZero())
                {
                    Text[length++] = _number.Text[start];
                }
            }

            return length;
        }

        private int WriteDigits(int length, int first, char mark, char divider)
        {
            for (int place = first; place <= _whole + _decimals; place++)
            {
                if (place == _whole + 1)
                {
                    Text[length++] = mark;
                }
                else if (divider != 0 && place > first && place <= _whole && (_whole + 1 - place) % GroupLength == 0)
                {
                    Text[length++] = divider;
                }

                Text[length++] = (char)('0' + _digits[place]);
            }

            return length;
        }
    }
}
