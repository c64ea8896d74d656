using System;

namespace NanoLcd.Panel
{
    /// <summary>The last numbers of one value, for a sparkline.</summary>
    internal sealed class History
    {
        private long _divisor = 1;

        public History(int value, int length)
        {
            Value = value;
            Samples = new int[length];
        }

        public int Value { get; }

        public int[] Samples { get; }

        public int Count { get; private set; }

        public void Add(long number)
        {
            // A sparkline shows only proportions, so large numbers simply make the unit coarser.
            while (number / _divisor is > int.MaxValue or < int.MinValue)
            {
                _divisor *= 10;
                for (int i = 0; i < Count; i++)
                {
                    Samples[i] /= 10;
                }
            }

            if (Count == Samples.Length)
            {
                Array.Copy(Samples, 1, Samples, 0, --Count);
            }

            Samples[Count++] = (int)(number / _divisor);
        }
    }
}
