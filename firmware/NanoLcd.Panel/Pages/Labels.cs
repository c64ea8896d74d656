namespace NanoLcd.Panel
{
    /// <summary>How a layout's own text gives way. Prose scrolls; a word with a digit in it, or a unit, is shown whole or left out whole.</summary>
    internal static class Labels
    {
        private const int LongestHead = 4, LongestUnit = 11;

        /// <summary>Gives the characters at the start of a label that stay put beside the field before it: a unit, or else one.</summary>
        public static int HeadOf(Row row, int label, char[] layout)
        {
            int start = row.At[label];
            int end = start + row.LengthOf(label) - TailOf(row, label);
            if (label == 0 || end == start)
            {
                return 0;
            }

            int space = Chars.IndexOf(layout, ' ', start + 1, end);
            bool isUnit = space - start <= LongestUnit || Chars.IndexOf(layout, '/', start, space) < space;
            if (space - start > LongestHead && !(isUnit && row.Is(label - 1, Part.FreeNumber | Part.FixedNumber)))
            {
                return 1;
            }

            return space < end ? space + 1 - start : end - start;
        }

        /// <summary>Gives the cells at the end of a label that stay, so that no digit ever meets the next field.</summary>
        public static int TailOf(Row row, int label) => label + 1 < row.Count ? 1 : 0;

        /// <summary>Gives the least width at which a label scrolls with so many cells moving. That is all of it if it has a digit.</summary>
        public static int ScrollingWidth(Row row, int label, char[] layout, int moving)
        {
            int length = row.LengthOf(label);
            if (Chars.HasDigit(layout, row.At[label], row.At[label] + length))
            {
                return length;
            }

            return HeadOf(row, label, layout) + moving + TailOf(row, label);
        }

        /// <summary>Gives the length of the first words of a label that fit a width, beside its tail.</summary>
        public static int WholeWords(Row row, int label, char[] layout, int width)
        {
            int start = row.At[label];
            int end = start + width - TailOf(row, label);
            while (end > start && (layout[end] != ' ' || layout[end - 1] == ' '))
            {
                end--;
            }

            return end > start ? end - start : 0;
        }
    }
}
