using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Draws bars and sparklines into blank cells.</summary>
    internal static class Graphs
    {
        private const int SparkSteps = 7;
        private const int BarResolution = 1_000_000;

        // Without a range, a sparkline spans at least this part of its numbers' size, so that noise stays flat.
        private const double LeastSpan = 0.05;

        public static void DrawBar(char[] cells, int offset, int width, double number, double empty, double full)
        {
            double part = (number - empty) / (full - empty);
            Draw.Bar(cells, offset, width, part <= 0 ? 0 : part >= 1 ? BarResolution : (int)((part * BarResolution) + 0.5), BarResolution);
            if (width > 0 && cells[offset] == ' ')
            {
                Draw.Fill(cells, offset, width, '_');
            }
        }

        /// <summary>Finds the range that suits the last samples that fit.</summary>
        public static void FindRange(History history, int width, out double bottom, out double top)
        {
            float[] samples = history.Samples;
            int count = history.Count;
            float lowest = samples[count - 1];
            float highest = lowest;
            for (int i = count > width ? count - width : 0; i < count; i++)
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

        /// <summary>Draws the last samples that fit, newest at the right, from one dot for the bottom to eight for the top.</summary>
        public static void DrawSpark(char[] cells, int offset, int width, History history, double bottom, double top)
        {
            float[] samples = history.Samples;
            int count = history.Count;
            double scale = SparkSteps / (top - bottom);
            double origin = '▁' + 0.5 - (bottom * scale);
            offset += width - count;
            for (int i = count > width ? count - width : 0; i < count; i++)
            {
                double cell = origin + (samples[i] * scale);
                cells[offset + i] = cell < '▁' ? '▁' : cell > '█' ? '█' : (char)(int)cell;
            }
        }
    }
}
