namespace NanoLcd.Panel
{
    /// <summary>Reads a number as people and programs write it, and keeps where its parts are in the text.</summary>
    /// <remarks>It is a sign, a currency sign, digits that may be grouped, an exponent and a unit. An address, a date or a time is none.</remarks>
    internal sealed class Number
    {
        private const int LongestUnit = 6;
        private const int GroupLength = 3;
        private const int LargestExponent = 9999;
        private const long LargestMantissa = 100_000_000_000_000_000;

        private long _mantissa;
        private int _scale;

        internal char[] Text = null!;
        internal int DigitsStart;
        internal int DigitsEnd;

        /// <summary>The place of the decimal mark, or <see cref="DigitsEnd"/>.</summary>
        internal int Mark;

        /// <summary>What divides the groups of digits, or 0.</summary>
        internal char Divider;

        internal int Exponent;

        /// <summary>Where the number ends, and any unit begins.</summary>
        internal int End;

        internal bool IsNegative;

        /// <summary>Whether it could be read two ways.</summary>
        internal bool IsAmbiguous;

        /// <summary>Its digits with its sign, and the power of ten that they are multiplied by.</summary>
        public long Mantissa => IsNegative ? -_mantissa : _mantissa;

        public int Scale => _scale;

        public double Value
        {
            get
            {
                if (_scale == 0)
                {
                    return IsNegative ? -_mantissa : _mantissa;
                }

                // One division by a power of ten gives the same double however many zeros were written.
                double power = 1;
                for (int places = _scale < 0 ? -_scale : _scale; places > 0 && power < 1e300; places--)
                {
                    power *= 10;
                }

                double size = _scale < 0 ? _mantissa / power : _mantissa * power;
                size = size < 1e300 ? size : 1e300;
                return IsNegative ? -size : size;
            }
        }

        public static bool IsMinus(char c) => c is '-' or '−';

        /// <summary>Tells whether a text is one number and nothing else, not even a unit.</summary>
        public bool ReadBare(string text, DecimalMark mark)
        {
            char[] cells = text.ToCharArray();
            return Read(cells, 0, cells.Length, mark) && End == cells.Length;
        }

        /// <summary>Reads the number that a text begins with, and tells whether there is one.</summary>
        public bool Read(char[] text, int index, int end, DecimalMark mark)
        {
            Text = text;
            IsNegative = IsAmbiguous = false;
            Divider = '\0';
            Exponent = 0;
            DigitsStart = index < end && text[index] is >= '0' and <= '9' ? index : SkipSigns(index, end);
            int separators = ReadDigits(end);
            if (DigitsEnd == DigitsStart || (separators > 0 && !FindMark(separators, mark)))
            {
                return false;
            }

            End = DigitsEnd;
            if (End + 1 >= end)
            {
                return true;
            }

            ReadExponent(end);
            return End + 1 >= end || !Chars.IsDigit(text[End + 1]) || text[End] is not (':' or '-' or '/' or '.' or ',');
        }

        /// <summary>After <see cref="Read"/>: gives where its unit begins.</summary>
        public int StartOfUnit(int end) => End < end && IsAnySpace(Text[End]) ? End + 1 : End;

        /// <summary>After <see cref="Read"/>: whether no more than a unit follows. That is one word: short, with a slash, or spelled out.</summary>
        public bool FillsText(int end)
        {
            int unit = StartOfUnit(end);
            if (unit == end)
            {
                return true;
            }

            bool isFinalPoint = Text[unit] == '.' && unit + 1 == end && Mark == DigitsEnd;
            if (Chars.IsDigit(Text[unit]) || (Text[unit] is '.' or ',' or ':' or '-' && !isFinalPoint))
            {
                return false;
            }

            for (int index = unit; index < end; index++)
            {
                if (IsAnySpace(Text[index]))
                {
                    return false;
                }
            }

            return end - unit <= LongestUnit || Chars.IndexOf(Text, '/', unit, end) < end || IsSpelledOut(Chars.ToText(Text, unit, end));
        }

        public static bool IsAnySpace(char c) => c is ' ' or '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F' or '\u3000';

        private static bool IsSpelledOut(string unit) =>
            unit.ToLower() is "percent" or "seconds" or "minutes" or "millisecond" or "milliseconds" or "microsecond" or "microseconds";

        private static bool IsCurrency(char c) => c is '$' or (>= '¢' and <= '¥') or (>= '₠' and <= '₿');

        // Either sign may come first, and a space may follow the currency's.
        private int SkipSigns(int index, int end)
        {
            bool hasSign = false;
            bool hasCurrency = false;
            for (; index < end; index++)
            {
                char c = Text[index];
                if (!hasSign && (c == '+' || IsMinus(c)))
                {
                    hasSign = true;
                    IsNegative = c != '+';
                }
                else if (!hasCurrency && IsCurrency(c))
                {
                    hasCurrency = true;
                    index += index + 1 < end && IsAnySpace(Text[index + 1]) ? 1 : 0;
                }
                else
                {
                    break;
                }
            }

            return index;
        }

        // Gives the number of separators among the digits, and leaves Mark at the last.
        private int ReadDigits(int end)
        {
            char[] text = Text;
            long mantissa = 0;
            int dropped = 0;
            int separators = 0;
            int last = DigitsStart - 1;
            int index = DigitsStart;
            for (; index < end; index++)
            {
                int digit = text[index] - '0';
                if ((uint)digit > 9)
                {
                    if (!IsSeparator(index, last, end))
                    {
                        break;
                    }

                    separators++;
                    last = index;
                }
                else if (mantissa < LargestMantissa)
                {
                    mantissa = (mantissa * 10) + digit;
                }
                else
                {
                    dropped++;
                }
            }

            _mantissa = mantissa;
            _scale = dropped;
            DigitsEnd = index;
            Mark = separators > 0 ? last : index;
            return separators;
        }

        private bool IsSeparator(int index, int last, int end)
        {
            char c = Text[index];
            if (c is '.' or ',')
            {
                return index + 1 < end && Chars.IsDigit(Text[index + 1]);
            }

            bool followsGroup = index - last - 1 is >= 1 and <= GroupLength && (last < DigitsStart || Text[last] is not ('.' or ','));
            return followsGroup && (IsAnySpace(c) || c is '\'' or '’') && DigitsFrom(index + 1, end) == GroupLength;
        }

        private int DigitsFrom(int index, int end)
        {
            int count = 0;
            while (index + count < end && Chars.IsDigit(Text[index + count]))
            {
                count++;
            }

            return count;
        }

        // Decides whether the last separator is a decimal mark, and tells whether the others make groups.
        private bool FindMark(int separators, DecimalMark stated)
        {
            char last = Text[Mark];
            int first = separators == 1 ? Mark : DigitsStart + DigitsFrom(DigitsStart, DigitsEnd);
            bool divides = separators == 1 ? LoneSeparatorDivides(stated) : last is not ('.' or ',') || last == Text[first];
            if (divides)
            {
                Mark = DigitsEnd;
            }
            else
            {
                _scale -= DigitsEnd - Mark - 1;
            }

            return first == Mark || HasWholeGroups(first, separators);
        }

        private bool LoneSeparatorDivides(DecimalMark stated)
        {
            char separator = Text[Mark];
            if (separator == '.' && stated != DecimalMark.Comma)
            {
                return false;
            }

            bool could = DigitsEnd - Mark - 1 == GroupLength && Mark - DigitsStart is >= 1 and <= GroupLength && Text[DigitsStart] != '0';
            if (separator != ',')
            {
                return could || separator != '.';
            }

            IsAmbiguous = stated == DecimalMark.Unstated ? could : stated == DecimalMark.Point && !could;
            return could && stated == DecimalMark.Point;
        }

        private bool HasWholeGroups(int first, int separators)
        {
            Divider = Text[first];
            for (int index = first, length; index < Mark; index += 1 + length)
            {
                // In India the groups before the last have two digits.
                length = DigitsFrom(index + 1, Mark);
                bool isIndian = length == 2 && Divider == ',' && index + 1 + length < Mark;
                if ((length != GroupLength && !isIndian) || (Text[index] != Divider && !(IsAnySpace(Divider) && IsAnySpace(Text[index]))))
                {
                    return false;
                }
            }

            return first - DigitsStart is >= 1 and <= GroupLength && !(separators == 3 && IsAddress());
        }

        private bool IsAddress()
        {
            bool isAddress = Divider == '.' && Mark == DigitsEnd;
            for (long rest = _mantissa; rest > 0; rest /= 1000)
            {
                isAddress &= rest % 1000 <= byte.MaxValue;
            }

            return isAddress;
        }

        private void ReadExponent(int end)
        {
            bool isNegative = IsMinus(Text[End + 1]);
            int index = isNegative || Text[End + 1] == '+' ? End + 2 : End + 1;
            int digits = Text[End] is 'e' or 'E' ? DigitsFrom(index, end) : 0;
            if (digits == 0)
            {
                return;
            }

            for (End = index + digits; index < End; index++)
            {
                Exponent = Exponent < LargestExponent ? (Exponent * 10) + (Text[index] - '0') : Exponent;
            }

            Exponent = isNegative ? -Exponent : Exponent;
            _scale += Exponent;
        }
    }
}
