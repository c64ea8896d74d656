using System;

namespace NanoLcd.Widgets
{
    /// <summary>The widgets' drawing, into a run of cells of any array. None of it allocates.</summary>
    public static class Draw
    {
        /// <summary>Fills a field whose number does not fit.</summary>
        public const char Overflow = '#';

        private const int DotsAcross = 5;
        private const int DotsDown = 8;
        private const int MarqueeGap = 3;
        private const int MarqueeRest = 3;

        /// <summary>Fills the run with one character.</summary>
        public static void Fill(char[] cells, int offset, int width, char character)
        {
            Require.Slice(cells, offset, width);
            if (width > 0)
            {
                cells[offset] = character;
            }

            // By doubling, because a copy of any length costs the interpreter as much as two cells.
            for (int done = 1; done < width; done *= 2)
            {
                Array.Copy(cells, offset, cells, offset + done, done < width - done ? done : width - done);
            }
        }

        /// <summary>Puts cells of text in the run and pads with spaces. Text that is too long ends in an ellipsis.</summary>
        public static void Text(char[] cells, int offset, int width, char[] text, int start, int count, Alignment alignment)
        {
            Require.Slice(text, start, count);
            Fill(cells, offset, width, ' ');
            int spare = count < width ? width - count : 0;
            int before = alignment == Alignment.Left ? 0 : alignment == Alignment.Right ? spare : spare / 2;
            Array.Copy(text, start, cells, offset + before, width - spare);
            if (count > width && width > 0)
            {
                cells[offset + width - 1] = '…';
            }
        }

        /// <summary>Shows the first cells of a text that is too long, moved on by some steps. It rests at the start, then goes round.</summary>
        public static void Marquee(char[] cells, int offset, int width, char[] text, int start, int count, int step)
        {
            Require.Slice(cells, offset, width);
            Require.Slice(text, start, count);
            int loop = count + MarqueeGap;
            int moved = ((step & int.MaxValue) % (loop + MarqueeRest)) - MarqueeRest;
            for (int i = 0; i < width; i++)
            {
                int index = (i + (moved > 0 ? moved : 0)) % loop;
                cells[offset + i] = index < count ? text[start + index] : ' ';
            }
        }

        /// <summary>Draws a bar from the left, to the nearest dot.</summary>
        public static void Bar(char[] cells, int offset, int width, int value, int maximum)
        {
            Require.Slice(cells, offset, width);
            int dots = Scale(value, 0, maximum, width * DotsAcross);
            int full = dots / DotsAcross;
            Fill(cells, offset, full, '█');
            if (full + 1 < width)
            {
                Fill(cells, offset + full + 1, width - full - 1, ' ');
            }

            if (full < width)
            {
                cells[offset + full] = (dots % DotsAcross) switch { 0 => ' ', 1 => '▏', 2 => '▍', 3 => '▋', _ => '▊' };
            }
        }

        /// <summary>Draws the last samples that fit, newest at the right, from one dot for the lowest to eight for the highest.</summary>
        public static void Sparkline(char[] cells, int offset, int width, int[] samples, int count)
        {
            Require.Slice(samples, 0, count);
            Fill(cells, offset, width, ' ');
            int first = count > width ? count - width : 0;
            int lowest = int.MaxValue;
            int highest = int.MinValue;
            for (int i = first; i < count; i++)
            {
                lowest = samples[i] < lowest ? samples[i] : lowest;
                highest = samples[i] > highest ? samples[i] : highest;
            }

            for (int i = first; i < count; i++)
            {
                cells[offset + width - count + i] = Column(1 + Scale(samples[i], lowest, highest, DotsDown - 1));
            }
        }

        /// <summary>Gives the cell that is filled from the bottom by so many dot rows.</summary>
        internal static char Column(int dots) => dots <= 0 ? ' ' : dots >= DotsDown ? '█' : (char)('▁' + dots - 1);

        internal static int Scale(int value, int lowest, int highest, int steps)
        {
            long range = (long)highest - lowest;
            return value <= lowest || range <= 0 ? 0 : value >= highest ? steps : (int)(((((long)value - lowest) * steps) + (range / 2)) / range);
        }
    }
}
