using System;

namespace NanoLcd.Panel
{
    /// <summary>Numbers as text. They are read as people write them, exactly, in thousandths.</summary>
    internal static class Numbers
    {
        public const long None = long.MinValue;
        public const int One = 1000;

        private const long Largest = 1_000_000_000_000_000;

        /// <summary>Reads a sign, digits with a point or a comma, and then perhaps a unit. An address or a date is no number.</summary>
        /// <param name="text">Cells with no space in front.</param>
        /// <param name="index">Where the number begins.</param>
        /// <param name="end">Where the text ends.</param>
        /// <param name="unit">Where it ends.</param>
        public static long Read(char[] text, int index, int end, out int unit)
        {
            bool negative = index < end && text[index] is '-' or '−';
            index += negative || (index < end && text[index] == '+') ? 1 : 0;
            long value = 0;
            int place = -1;
            bool any = false;
            for (; index < end; index++)
            {
                char c = text[index];
                if (c is '.' or ',' && place < 0)
                {
                    place = One;
                    continue;
                }

                if (c is < '0' or > '9')
                {
                    break;
                }

                any = true;
                place = place < 0 ? place : place / 10;
                value = place >= 0 ? value + ((c - '0') * place) : value < Largest ? (value * 10) + ((c - '0') * One) : value;
            }

            unit = index;
            bool goesOn = index + 1 < end && text[index + 1] is >= '0' and <= '9' && text[index] is '.' or ',' or ':' or '-' or '/';
            return !any || goesOn ? None : negative ? -value : value;
        }

        /// <summary>Writes a number through integers, so that the device and the desktop give the same text in every culture.</summary>
        public static string Format(double number, int decimals)
        {
            if (decimals is < 0 or > 6)
            {
                throw new ArgumentOutOfRangeException(nameof(decimals), "A number has 0 to 6 decimals, not " + decimals + ".");
            }

            long scale = 1;
            for (int i = 0; i < decimals; i++)
            {
                scale *= 10;
            }

            double size = ((number < 0 ? -number : number) * scale) + 0.5;
            if (double.IsNaN(size) || size > 1e18)
            {
                return double.IsNaN(size) ? "--" : "###";
            }

            long digits = (long)size;
            string whole = (number < 0 && digits != 0 ? "-" : string.Empty) + (digits / scale).ToString();
            return decimals == 0 ? whole : whole + "." + (scale + (digits % scale)).ToString().Substring(1);
        }
    }
}
