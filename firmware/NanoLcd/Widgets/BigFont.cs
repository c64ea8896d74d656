namespace NanoLcd.Widgets
{
    /// <summary>Digits three cells wide and two or four rows tall, built from at most four glyphs.</summary>
    public static class BigFont
    {
        // Seven-segment patterns, bit 0 for the top bar and on clockwise, bit 6 for the middle bar.
        private const int Top = 1, UpperRight = 2, LowerRight = 4, Bottom = 8, LowerLeft = 16, UpperLeft = 32, Middle = 64;

        // A 1 at the right of its cells would leave a gap before it, so it has a stem in the middle, a flag and a foot.
        private const int One = 128;

        /// <summary>Gives the cells that a text takes. Digits and the minus sign are big; other characters keep their size.</summary>
        public static int Measure(char[] text, int start, int count)
        {
            Require.Slice(text, start, count);
            int width = 0;
            for (int i = start; i < start + count; i++)
            {
                width += SegmentsOf(text[i]) == 0 ? 1 : NeedsGap(text, i, start + count) ? 4 : 3;
            }

            return width;
        }

        /// <summary>Draws one row of a text at an offset, over as many cells as <see cref="Measure"/> gives.</summary>
        /// <param name="cells">Where to draw.</param>
        /// <param name="offset">The first cell.</param>
        /// <param name="text">The text.</param>
        /// <param name="start">Its first character.</param>
        /// <param name="count">Its length.</param>
        /// <param name="line">Which row, from 0.</param>
        /// <param name="height">2 or 4.</param>
        public static void DrawLine(char[] cells, int offset, char[] text, int start, int count, int line, int height) =>
            DrawLine(cells, offset, text, start, count, line, height, isStacked: false);

        /// <summary>The same, with digits of two rows that leave a gap above them if <paramref name="isStacked"/>.</summary>
        public static void DrawLine(char[] cells, int offset, char[] text, int start, int count, int line, int height, bool isStacked)
        {
            Require.Slice(cells, offset, Measure(text, start, count));
            for (int i = start; i < start + count; i++)
            {
                int segments = SegmentsOf(text[i]);
                if (segments == 0)
                {
                    cells[offset++] = Small(text[i], line, height);
                    continue;
                }

                for (int column = 0; column < 3; column++)
                {
                    char cell = height == 2 ? TwoRowCell(segments, column, line) : FourRowCell(segments, column, line);
                    cells[offset++] = isStacked && height == 2 && line == 0 ? Lowered(cell) : cell;
                }

                if (NeedsGap(text, i, start + count))
                {
                    cells[offset++] = ' ';
                }
            }
        }

        private static bool NeedsGap(char[] text, int index, int end) => index + 1 < end && SegmentsOf(text[index + 1]) != 0;

        private static int SegmentsOf(char c) => c switch
        {
            '0' => 0x3F,
            '1' => One,
            '2' => 0x5B,
            '3' => 0x4F,
            '4' => 0x66,
            '5' => 0x6D,
            '6' => 0x7D,
            '7' => 0x07,
            '8' => 0x7F,
            '9' => 0x6F,
            '-' => Middle,
            _ => 0,
        };

        private static char Small(char c, int line, int height)
        {
            if (c == ':')
            {
                return height == 2 || line is 1 or 2 ? '·' : ' ';
            }

            return line == (c == '°' ? 0 : height - 1) ? c : ' ';
        }

        private static bool HasUpright(int segments, int column, bool upper) =>
            column != 1 && (segments & (column == 0 ? upper ? UpperLeft : LowerLeft : upper ? UpperRight : LowerRight)) != 0;

        private static char TwoRowCell(int segments, int column, int line)
        {
            if (segments == One)
            {
                return column == 1 ? '█' : line == 1 ? '▂' : column == 0 ? '▔' : ' ';
            }

            if (HasUpright(segments, column, line == 0))
            {
                return '█';
            }

            bool above = line == 0 && (segments & Top) != 0;
            bool below = (segments & (line == 0 ? Middle : Bottom)) != 0;
            return above && below ? Icons.TopAndBottom : above ? '▔' : below ? '▂' : ' ';
        }

        private static char Lowered(char cell) => cell switch { '█' => '▆', '▔' => Icons.LoweredTop, Icons.TopAndBottom => Icons.LoweredTopAndBottom, _ => cell };

        private static char FourRowCell(int segments, int column, int line)
        {
            bool above = IsLit(segments, column, 2 * line);
            bool below = IsLit(segments, column, (2 * line) + 1);
            return above && below ? '█' : above ? '▀' : below ? '▄' : ' ';
        }

        // Of eight half rows, 0 is the top bar, 3 the middle bar and 7 the bottom bar.
        private static bool IsLit(int segments, int column, int half)
        {
            if (segments == One)
            {
                return column == 1 || half == 7 || (column == 0 && half == 1);
            }

            int bar = half switch { 0 => Top, 3 => Middle, 7 => Bottom, _ => 0 };
            return (segments & bar) != 0 || (half <= 3 && HasUpright(segments, column, true)) || (half >= 3 && HasUpright(segments, column, false));
        }
    }
}
