namespace NanoLcd.Panel
{
    /// <summary>Draws the last samples of a history that fit, newest at the right, from one dot for the lowest to eight for the highest.</summary>
    internal static class Spark
    {
        private const int Steps = 7;

        public static void Draw(char[] cells, int offset, int width, History history)
        {
            int[] samples = history.Samples;
            int count = history.Count;
            int first = count > width ? count - width : 0;
            int lowest = samples[first];
            int highest = lowest;
            for (int i = first + 1; i < count; i++)
            {
                int sample = samples[i];
                if (sample < lowest)
                {
                    lowest = sample;
                }
                else if (sample > highest)
                {
                    highest = sample;
                }
            }

            double scale = highest == lowest ? 0 : Steps / ((double)highest - lowest);
            double bottom = '▁' + 0.5 - (lowest * scale);
            offset += width - count;
            for (int i = first; i < count; i++)
            {
                cells[offset + i] = (char)(int)(bottom + (samples[i] * scale));
            }
        }
    }
}
