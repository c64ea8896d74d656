using System;

namespace NanoLcd
{
    /// <summary>Text as the display lays it out, for code that measures or slices it.</summary>
    public static class Cells
    {
        /// <summary>Gives one character for each cell that a line of text takes. Tabs and line breaks become spaces.</summary>
        public static char[] From(string text)
        {
            Require.Present(text);
            char[] source = text.ToCharArray();
            int count = 0;
            while (count < source.Length && source[count] is >= ' ' and < '\u007F')
            {
                count++;
            }

            if (count == source.Length)
            {
                return source;
            }

            char[] cells = new char[2 * source.Length];
            count = new CellConverter().Convert(source, 0, source.Length, cells, 0);
            char[] exact = new char[count];
            Array.Copy(cells, exact, count);
            return exact;
        }
    }
}
