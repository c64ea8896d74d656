namespace NanoLcd.Widgets
{
    /// <summary>A bar that grows to the right, a dot at a time. It takes at most one CGRAM slot, and one more on ROM A02.</summary>
    public sealed class HorizontalBar : Widget
    {
        private readonly int _maximum;

        /// <summary>Claims cells of one row, for values from 0 to <paramref name="maximum"/>.</summary>
        public HorizontalBar(Screen screen, int column, int row, int width, int maximum = 100)
            : base(screen, column, row, width, 1)
        {
            Require.InRange(maximum, 1, int.MaxValue, nameof(maximum));
            _maximum = maximum;
        }

        /// <summary>Shows a value; one out of range shows as empty or full.</summary>
        public void Set(int value)
        {
            lock (Gate)
            {
                Draw.Bar(Line, 0, Width, value, _maximum);
                Show(0);
            }
        }
    }
}
