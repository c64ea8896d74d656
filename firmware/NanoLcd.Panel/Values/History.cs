using System;

namespace NanoLcd.Panel
{
    /// <summary>The last numbers of one value, for a sparkline.</summary>
    internal sealed class History
    {
        public History(int value, int length)
        {
            Value = value;
            Samples = new float[length];
        }

        internal readonly int Value;
        internal readonly float[] Samples;
        internal int Count;

        public void Add(double number)
        {
            const double Largest = 1e30;
            if (Count == Samples.Length)
            {
                Array.Copy(Samples, 1, Samples, 0, --Count);
            }

            Samples[Count++] = (float)(number > Largest ? Largest : number < -Largest ? -Largest : number);
        }
    }
}
