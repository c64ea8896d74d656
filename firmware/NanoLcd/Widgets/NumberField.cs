namespace NanoLcd.Widgets
{
    /// <summary>A number with a fixed count of decimals. One that does not fit fills the field with <c>#</c>. Never allocates.</summary>
    public sealed class NumberField : Widget
    {
        private readonly int _decimals;
        private readonly int _scale = 1;
        private readonly Alignment _alignment;
        private readonly char[] _digits;

        /// <summary>Claims cells of one row.</summary>
        public NumberField(Screen screen, int column, int row, int width, int decimals = 0, Alignment alignment = Alignment.Right)
            : base(screen, column, row, width, 1)
        {
            Require.InRange(decimals, 0, 6, nameof(decimals));
            _decimals = decimals;
            _alignment = alignment;
            _digits = new char[width];
            for (int i = 0; i < decimals; i++)
            {
                _scale *= 10;
            }
        }

        /// <summary>Shows a number, rounded to the field's decimals. Up to nine digits show; more, or NaN, is an overflow.</summary>
        public void Set(double value)
        {
            // Not by comparison alone: the interpreter's comparisons do not all come out false for NaN.
            double scaled = (value * _scale) + (value < 0 ? -0.5 : 0.5);
            bool inRange = !double.IsNaN(scaled) && scaled > int.MinValue && scaled < int.MaxValue;
            lock (Gate)
            {
                int start = inRange ? Digits.Format((int)scaled, _decimals, _digits) : -1;
                if (start < 0)
                {
                    Draw.Fill(Line, 0, Width, Draw.Overflow);
                }
                else
                {
                    Draw.Text(Line, 0, Width, _digits, start, Width - start, _alignment);
                }

                Show(0);
            }
        }
    }
}
