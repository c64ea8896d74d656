using System;

namespace NanoLcd.Widgets
{
    /// <summary>The recent history of a value, a cell for each sample, scaled to the lowest and highest on show.</summary>
    public sealed class Sparkline : Widget
    {
        private readonly int[] _samples;
        private int _count;

        /// <summary>Claims cells of one row.</summary>
        public Sparkline(Screen screen, int column, int row, int width)
            : base(screen, column, row, width, 1) => _samples = new int[width];

        /// <summary>Adds a sample at the right.</summary>
        public void Add(int sample)
        {
            lock (Gate)
            {
                if (_count == Width)
                {
                    Array.Copy(_samples, 1, _samples, 0, --_count);
                }

                _samples[_count++] = sample;
                Draw.Sparkline(Line, 0, Width, _samples, _count);
                Show(0);
            }
        }
    }
}
