using System;
using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Writes numbers through integers, so that the device and the desktop give the same text in every culture.</summary>
    internal static class NumberText
    {
        public const int MostDecimals = 6;

        public static long Scale(int decimals)
        {
            long scale = 1;
            for (int i = 0; i < decimals; i++)
            {
                scale *= 10;
            }

            return scale;
        }

        /// <summary>Gives a number in units of its last decimal, rounded half away from zero.</summary>
        public static long ToUnits(double number, int decimals) => (long)((number * Scale(decimals)) + (number < 0 ? -0.5 : 0.5));

        /// <summary>Gives the fewest decimals that write a number, up to <see cref="MostDecimals"/>.</summary>
        public static int DecimalsOf(double number)
        {
            int decimals = MostDecimals;
            for (long units = ToUnits(number, decimals); decimals > 0 && units % 10 == 0; units /= 10)
            {
                decimals--;
            }

            return decimals;
        }

        public static string Of(double number) => Of(number, DecimalsOf(number), DecimalMark.Point);

        public static string Of(double number, int decimals, DecimalMark mark)
        {
            if (decimals is < 0 or > MostDecimals)
            {
                throw new ArgumentOutOfRangeException(nameof(decimals), "A number has 0 to " + MostDecimals + " decimals, not " + decimals + ".");
            }

            if (double.IsNaN(number))
            {
                return "--";
            }

            return number * Scale(decimals) is > 1e18 or < -1e18 ? "###" : OfUnits(ToUnits(number, decimals), decimals, mark);
        }

        public static string OfUnits(long units, int decimals, DecimalMark mark)
        {
            char[] text = new char[21];
            int start = Digits.Format(units, decimals, text);
            if (decimals > 0 && mark == DecimalMark.Comma)
            {
                text[text.Length - decimals - 1] = ',';
            }

            return Chars.ToText(text, start, text.Length);
        }
    }
}
