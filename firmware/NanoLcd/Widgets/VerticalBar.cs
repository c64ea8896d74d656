namespace NanoLcd.Widgets
{
    /// <summary>A bar one cell wide that grows upwards, a dot at a time.</summary>
    public sealed class VerticalBar : Widget
    {
        private readonly int _maximum;

        /// <summary>Claims cells of one column, from <paramref name="row"/> down, for values from 0 to <paramref name="maximum"/>.</summary>
        public VerticalBar(Screen screen, int column, int row, int height, int maximum = 100)
            : base(screen, column, row, 1, height)
        {
            Require.InRange(maximum, 1, int.MaxValue, nameof(maximum));
            _maximum = maximum;
        }

        /// <summary>Shows a value; one out of range shows as empty or full.</summary>
        public void Set(int value)
        {
            int dots = Draw.Scale(value, 0, _maximum, 8 * Height);
            lock (Gate)
            {
                for (int line = Height - 1; line >= 0; line--, dots -= 8)
                {
                    Line[0] = Draw.Column(dots);
                    Show(line);
                }
            }
        }
    }
}
