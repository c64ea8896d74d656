namespace NanoLcd.Widgets
{
    /// <summary>A line of aligned text. What is too long ends in an ellipsis.</summary>
    public sealed class TextField : Widget
    {
        private readonly Alignment _alignment;

        /// <summary>Claims cells of one row.</summary>
        public TextField(Screen screen, int column, int row, int width, Alignment alignment = Alignment.Left)
            : base(screen, column, row, width, 1) => _alignment = alignment;

        /// <summary>Replaces the text.</summary>
        public void Set(string text)
        {
            char[] cells = Cells.From(text);
            lock (Gate)
            {
                Draw.Text(Line, 0, Width, cells, 0, cells.Length, _alignment);
                Show(0);
            }
        }
    }
}
