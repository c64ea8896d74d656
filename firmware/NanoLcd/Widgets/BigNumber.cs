using System;

namespace NanoLcd.Widgets
{
    /// <summary>A right-aligned number in digits two or four rows tall. One that does not fit fills the field with <c>#</c>.</summary>
    public sealed class BigNumber : Widget
    {
        private readonly char[] _digits = new char[12];

        /// <summary>Claims a rectangle 2 or 4 rows tall. A digit takes three cells, and one more before another digit.</summary>
        public BigNumber(Screen screen, int column, int row, int width, int height = 2)
            : base(screen, column, row, width, height)
        {
            if (height != 2 && height != 4)
            {
                throw new ArgumentOutOfRangeException(nameof(height), "Big digits are 2 or 4 rows tall, not " + height + ".");
            }
        }

        /// <summary>Shows a number without allocating. With one decimal, 215 shows as 21.5.</summary>
        public void Set(int value, int decimals = 0)
        {
            if (decimals is < 0 or > 9)
            {
                Require.InRange(decimals, 0, 9, nameof(decimals));
            }

            lock (Gate)
            {
                int start = Digits.Format(value, decimals, _digits);
                Set(_digits, start, _digits.Length - start);
            }
        }

        /// <summary>Shows text such as <c>12:45</c> or <c>-3.5°C</c>.</summary>
        public void Set(string text)
        {
            char[] cells = Cells.From(text);
            lock (Gate)
            {
                Set(cells, 0, cells.Length);
            }
        }

        private void Set(char[] text, int start, int count)
        {
            int spare = Width - BigFont.Measure(text, start, count);
            for (int line = 0; line < Height; line++)
            {
                Draw.Fill(Line, 0, Width, spare < 0 ? Draw.Overflow : ' ');
                if (spare >= 0)
                {
                    BigFont.DrawLine(Line, spare, text, start, count, line, Height);
                }

                Show(line);
            }
        }
    }
}
