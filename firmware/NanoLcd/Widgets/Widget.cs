using System;

namespace NanoLcd.Widgets
{
    /// <summary>A rectangle of a screen that is redrawn whole at each change, so nothing old is left in it.</summary>
    /// <remarks>Widgets write to the frame buffer; the screen's next flush shows them. Each may be set from any thread.</remarks>
    public abstract class Widget
    {
        private readonly Screen _screen;
        private readonly int _column;
        private readonly int _row;

        private protected Widget(Screen screen, int column, int row, int width, int height)
        {
            ArgumentNullException.ThrowIfNull(screen, nameof(screen));
            screen.RequireOnGlass(column, row);
            Require.InRange(width, 1, screen.Columns - column, nameof(width));
            Require.InRange(height, 1, screen.Rows - row, nameof(height));
            _screen = screen;
            _column = column;
            _row = row;
            Width = width;
            Height = height;
            Line = new char[width];
            Gate = screen.SyncRoot;
        }

        /// <summary>Cells across.</summary>
        public int Width { get; }

        /// <summary>Cells down.</summary>
        public int Height { get; }

        /// <summary>One row of cells to draw in, under <see cref="Gate"/>.</summary>
        private protected char[] Line { get; }

        private protected object Gate { get; }

        private protected void Show(int line) => _screen.WriteCells(_column, _row + line, Line, 0, Line.Length);
    }
}
