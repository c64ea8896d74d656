namespace NanoLcd.Panel
{
    /// <summary>The pages in rotation or, while there are none, the screens of the list of values.</summary>
    internal sealed class PagesView : View
    {
        /// <summary>How long a page that was asked for stays, and an untouched menu.</summary>
        public const int AttentionMilliseconds = 30_000;

        public const int UsualRotationSeconds = 5;

        private readonly Canvas _canvas;
        private readonly ValueTable _values;
        private readonly RowPainter _painter;

        // For each row of the glass that a row of the page begins on: its place in the layout, and the rows that it takes.
        // After the last comes the place at which one more would begin.
        private readonly ushort[] _starts;
        private readonly byte[] _heights;
        private ValueList? _list;
        private int _rowsUsed;
        private int _screens;
        private long _since;
        private long _heldUntil;
        private bool _hasTurned;

        // The page that a rule keeps in front, or -1; and a bit for each page that may not take its turn.
        private int _pinned = -1;
        private int _resting;

        public PagesView(Canvas canvas, ValueTable values, RowPainter painter, PageBook pages)
        {
            _canvas = canvas;
            Book = pages;
            _values = values;
            _painter = painter;
            _starts = new ushort[canvas.Rows + 1];
            _heights = new byte[canvas.Rows];
        }

        internal int RotationSeconds = UsualRotationSeconds;

        /// <summary>The page, or the screen of the list, whose turn it is.</summary>
        internal int Page;

        /// <summary>Whether the page in front is not the one that was last asked for.</summary>
        public bool HasMovedOn { get; private set; }

        internal readonly PageBook Book;

        private int ScreenCount => Book.Count > 0 ? Book.Count : List.CountScreens();

        private ValueList List => _list ??= new ValueList(_canvas, _values, _painter.Reading);

        public void GoTo(int page, long now, bool held)
        {
            HasMovedOn = !held && (HasMovedOn || page != Page);
            if (page != Page)
            {
                _canvas.Rewind();
                _hasTurned = true;
            }

            Page = page;
            _since = now;
            _heldUntil = held ? now + AttentionMilliseconds : 0;
        }

        /// <summary>Gives the page its whole time again, as after something has covered it.</summary>
        public void Resume(long now) => _since = now;

        /// <summary>Keeps a page in front from now on, but for keys; -1 lets the pages turn again.</summary>
        public void Pin(int page)
        {
            if (page != _pinned)
            {
                _pinned = page;
                _heldUntil = page < 0 ? _heldUntil : 0;
                _screens = 0;
            }
        }

        /// <summary>Takes a bit for each page that may not take its turn.</summary>
        public void Rest(int pages)
        {
            _heldUntil = ((pages & ~_resting) >> Page & 1) != 0 ? 0 : _heldUntil;
            _screens = pages != _resting && NextOf(Page, 1) == Page ? 0 : _screens;
            _resting = pages;
        }

        public void Remove(int page)
        {
            Book.Remove(page);
            _pinned = -1;
            if (page < Page || Book.Count == 0)
            {
                Page = Book.Count == 0 ? 0 : Page - 1;
            }
        }

        public override MenuItem? Press(Key key, long now)
        {
            int screens = ScreenCount;
            if (key != Key.Select && screens > 0)
            {
                int step = key == Key.Next ? 1 : screens - 1;
                _screens = screens;
                GoTo(key == Key.Back ? NextOf(screens - 1, 1) : NextOf(Page, step), now, held: true);
            }

            return null;
        }

        public override long Draw(Canvas canvas)
        {
            long now = canvas.Now;
            if (canvas.DrawsAll || _screens == 0)
            {
                // A lone screen's time only begins when another joins it.
                _since = _screens < 2 ? now : _since;
                _screens = ScreenCount;
            }

            if (Page >= _screens || now >= NextTurn())
            {
                int next = Page < _screens ? NextOf(Page, 1) : 0;
                GoTo(_pinned >= 0 ? _pinned : next, now, held: now < _heldUntil);
            }

            canvas.DrawsAll |= _hasTurned;
            _hasTurned = false;
            if (Book.Count > 0)
            {
                DrawPage(canvas);
            }
            else
            {
                List.Draw(Page);
            }

            return NextTurn();
        }

        private void DrawPage(Canvas canvas)
        {
            int origin = Book.LayoutOf(Page);
            _painter.IsModest = false;
            if (canvas.DrawsAll)
            {
                _list = null;
                FindRows(origin, Book.EndOf(Page));
                canvas.BlankFrom(_rowsUsed);
            }

            for (int row = 0; row < _rowsUsed; row += _heights[row])
            {
                if (canvas.IsDue(row))
                {
                    int height = _heights[row];
                    _painter.Paint(Book.Text, origin + _starts[row], origin + _starts[row + height] - 1, row, height);
                }
            }
        }

        private void FindRows(int origin, int end)
        {
            _rowsUsed = 0;
            for (int at = origin; at < end;)
            {
                int rowEnd = _painter.Field.EndOfRow(Book.Text, at, end, out bool isBig);
                int rowsLeft = _canvas.Rows - _rowsUsed;
                int bigHeight = rowsLeft == 4 && rowEnd == end ? 4 : 2;
                _heights[_rowsUsed] = (byte)(isBig && rowsLeft >= 2 ? bigHeight : 1);
                _rowsUsed += _heights[_rowsUsed];
                at = rowEnd + 1;
                _starts[_rowsUsed] = (ushort)(at - origin);
            }

            _painter.Drawers.IsStacked = _rowsUsed == 4 && _heights[0] == 2 && _heights[2] == 2;
        }

        // The first that may take its turn, so many places on each time. If none may, the first page shows.
        private int NextOf(int page, int step)
        {
            for (int tried = 0; tried < _screens; tried++)
            {
                page = (page + step) % _screens;
                if ((_resting >> page & 1) == 0 || page == _pinned)
                {
                    return page;
                }
            }

            return 0;
        }

        private long NextTurn()
        {
            if (_pinned >= 0)
            {
                return Page == _pinned ? Times.Never : _heldUntil;
            }

            if (_screens < 2 || (_resting != 0 && NextOf(Page, 1) == Page))
            {
                return Times.Never;
            }

            if ((_resting >> Page & 1) != 0)
            {
                return _heldUntil;
            }

            int seconds = Book.StayOf(Page);
            long stay = (seconds == PageBook.UsualStay ? RotationSeconds : seconds) * 1000L;
            if (stay == 0)
            {
                return Times.Never;
            }

            long scroll = _canvas.ScrollMilliseconds;
            long due = _since + (stay > scroll ? stay : scroll);
            return due > _heldUntil ? due : _heldUntil;
        }
    }
}
