namespace NanoLcd.Panel
{
    /// <summary>Two numbers written as <c>-90..-30</c>.</summary>
    internal static class NumberRange
    {
        /// <summary>Reads a range whose ends differ. The first may be the higher.</summary>
        public static bool TryRead(char[] text, int start, int end, Number number, out double from, out double to)
        {
            int dots = start;
            while (dots + 1 < end && (text[dots] != '.' || text[dots + 1] != '.'))
            {
                dots++;
            }

            to = 0;
            return TryEnd(text, start, dots, number, out from) && dots + 2 < end && TryEnd(text, dots + 2, end, number, out to) && from != to;
        }

        private static bool TryEnd(char[] text, int start, int end, Number number, out double value)
        {
            Chars.Trim(text, ref start, ref end);
            bool isNumber = number.Read(text, start, end, DecimalMark.Unstated) && number.End == end && !number.IsAmbiguous;
            value = isNumber ? number.Value : 0;
            return isNumber;
        }
    }
}
