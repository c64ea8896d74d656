namespace NanoLcd.Widgets
{
    /// <summary>A field whose text scrolls if it is too long, while the rest of the screen stays still.</summary>
    public sealed class Marquee : Widget
    {
        private char[] _text = new char[0];
        private int _step;

        /// <summary>Claims cells of one row.</summary>
        public Marquee(Screen screen, int column, int row, int width)
            : base(screen, column, row, width, 1)
        {
        }

        /// <summary>Replaces the text, and shows its start.</summary>
        public void Set(string text)
        {
            char[] cells = Cells.From(text);
            lock (Gate)
            {
                _text = cells;
                _step = -1;
                Step();
            }
        }

        /// <summary>Moves on by a cell; the text rests for three steps at its start. About every 400 ms suits the slow glass.</summary>
        public void Step()
        {
            lock (Gate)
            {
                if (_text.Length > Width)
                {
                    Draw.Marquee(Line, 0, Width, _text, 0, _text.Length, ++_step);
                }
                else
                {
                    Draw.Text(Line, 0, Width, _text, 0, _text.Length, Alignment.Left);
                }

                Show(0);
            }
        }
    }
}
