using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Draws bars and sparklines into blank cells.</summary>
    internal static class Graphs
    {
        private const int SparkSteps = 7;
        private const int DotsOfACell = 5;

        // Without a range, a sparkline spans at least this part of its numbers' size, so that noise stays flat.
        private const double LeastSpan = 0.05;

        public static void DrawBar(char[] cells, int offset, int width, double number, double empty, double full)
        {
            double part = (number - empty) / (full - empty);
            int dots = part <= 0 ? 0 : (int)(((part < 1 ? part : 1) * width * DotsOfACell) + 0.5);
            if (dots == 0)
            {
                Draw.Fill(cells, offset, width, '_');
                return;
            }

            // The cells after the bar are blank already.
            int used = (dots + DotsOfACell - 1) / DotsOfACell;
            Draw.Bar(cells, offset, used, dots, used * DotsOfACell);
        }

        /// <summary>Finds the range that suits some samples.</summary>
        public static void FindRange(float[] samples, int start, int end, out double bottom, out double top)
        {
            float lowest = samples[start];
            float highest = lowest;
            for (int i = start + 1; i < end; i++)
            {
                float sample = samples[i];
                if (sample < lowest)
                {
                    lowest = sample;
                }
                else if (sample > highest)
                {
                    highest = sample;
                }
            }

            double size = highest > -lowest ? highest : -lowest;
            double missing = (size * LeastSpan) - ((double)highest - lowest);
            double margin = missing > 0 ? missing / 2 : 0;
            bottom = lowest - margin;
            top = size == 0 ? 1 : highest + margin;
        }

        /// <summary>Draws samples so that the last is just before a cell, from one dot for the bottom to eight for the top.</summary>
        public static void DrawSpark(char[] cells, int cellsEnd, float[] samples, int start, int end, double bottom, double top, bool holdsAll)
        {
            double scale = SparkSteps / (top - bottom);
            double origin = 0.5 - (bottom * scale);
            int offset = cellsEnd - end;
            if (holdsAll && scale > 0)
            {
                // Nothing needs to be kept within bounds, and the update of a page with graphs has no instructions to spare.
                origin += '▁';
                for (int i = start; i < end; i++)
                {
                    cells[offset + i] = (char)(int)(origin + (samples[i] * scale));
                }

                return;
            }

            for (int i = start; i < end; i++)
            {
                int steps = (int)(origin + (samples[i] * scale));
                if ((uint)steps > SparkSteps)
                {
                    steps = origin + (samples[i] * scale) < 0 ? 0 : SparkSteps;
                }

                cells[offset + i] = (char)('▁' + steps);
            }
        }
    }
}
