using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Draws pages, and the list of values that stands in while there are none.</summary>
    internal sealed class PageView
    {
        // A bar or a sparkline keeps this many cells however long the text beside it is.
        private const int LeastGraph = 2;
        private const int RestSteps = 3;

        private readonly Canvas _canvas;
        private readonly ValueTable _values;
        private readonly char[] _field;
        private readonly char[] _dashes = { '-', '-' };

        // The value in hand: its text, or the dashes.
        private char[] _text;
        private int _start;
        private int _count;

        public PageView(Canvas canvas, ValueTable values)
        {
            _canvas = canvas;
            _values = values;
            _field = new char[canvas.Columns];
            _text = _dashes;
        }

        /// <summary>Counts the screens that the list of values takes.</summary>
        public int CountListScreens()
        {
            int listed = 0;
            for (int value = 0; value < _values.End; value++)
            {
                listed += _values.IsListed(value) ? 1 : 0;
            }

            return (listed + _canvas.Rows - 1) / _canvas.Rows;
        }

        public void DrawList(int screen)
        {
            int skip = screen * _canvas.Rows;
            for (int value = 0; value < _values.End && _canvas.RowsLeft > 0; value++)
            {
                if (_values.IsListed(value) && skip-- <= 0)
                {
                    Take(value);
                    _canvas.PutPair(0, _values.EntryOf(value), _values.TextStartOf(value), _text, _start, _count);
                    _canvas.EndRow();
                }
            }
        }

        public void DrawPage(char[] page, int start)
        {
            while (start < page.Length)
            {
                int end = Names.IndexOf(page, Layout.RowBreak, start, page.Length);
                bool big = Names.IndexOf(page, (char)FieldKind.Big, start, end) < end && _canvas.RowsLeft >= 2;
                int height = !big ? 1 : _canvas.RowsLeft == 4 && end == page.Length ? 4 : 2;
                for (int line = 0; line < height; line++)
                {
                    DrawRow(page, start, end, line, height);
                    _canvas.EndRow();
                }

                start = end + 1;
            }
        }

        // Text and fields with a width come first. Plain fields get their length, as far as it goes, and graphs share the rest.
        private void DrawRow(char[] page, int start, int end, int line, int height)
        {
            int taken = 0;
            int graphs = 0;
            int plain = 0;
            for (int i = start; i < end; i++)
            {
                if (!Layout.IsField(page[i]))
                {
                    taken++;
                    continue;
                }

                int width = page[i + 2] - ' ';
                taken += width;
                graphs += width == 0 && IsGraph(page[i]) ? 1 : 0;
                plain += width == 0 && !IsGraph(page[i]) ? 1 : 0;
                i += Layout.FieldLength - 1;
            }

            // If even two cells for each field do not fit, the whole row scrolls.
            int room = _canvas.Columns - taken - (graphs * LeastGraph);
            int limit = _canvas.Columns;
            int wanted = Wanted(page, start, end, height, limit);
            if (wanted > room && height > 1 && Wanted(page, start, end, 1, limit) < wanted)
            {
                height = 1;
                wanted = Wanted(page, start, end, height, limit);
            }

            while (wanted > room && room >= 2 * plain && limit > 2)
            {
                wanted = Wanted(page, start, end, height, --limit);
            }

            int spare = room - wanted;
            int column = spare < 0 ? -ScrollBy(-spare) : 0;
            for (int i = start; i < end; i++)
            {
                if (!Layout.IsField(page[i]))
                {
                    _canvas.Copy(page, i, line == 0 ? 1 : 0, column++);
                    continue;
                }

                int width = page[i + 2] - ' ';
                if (width == 0 && IsGraph(page[i]))
                {
                    int share = spare > 0 ? spare / graphs-- : 0;
                    spare -= share;
                    width = LeastGraph + share;
                }

                width = width != 0 ? width : LengthOf(page, i, height, limit);
                DrawField(page, i, width, line, height);
                _canvas.Copy(_field, 0, width, column);
                column += width;
                i += Layout.FieldLength - 1;
            }
        }

        private static bool IsGraph(char kind) => (FieldKind)kind is FieldKind.Bar or FieldKind.Spark;

        private int ScrollBy(int excess)
        {
            int steps = excess + (2 * RestSteps);
            _canvas.Scrolls(steps);
            int moved = (_canvas.Step % steps) - RestSteps;
            return moved < 0 ? 0 : moved > excess ? excess : moved;
        }

        private int Wanted(char[] page, int start, int end, int height, int limit)
        {
            int wanted = 0;
            for (int i = start; i < end; i++)
            {
                wanted += Layout.IsField(page[i]) && page[i + 2] == ' ' && !IsGraph(page[i]) ? LengthOf(page, i, height, limit) : 0;
            }

            return wanted;
        }

        private int LengthOf(char[] page, int field, int height, int limit)
        {
            int length = Take(page[field + 1] - ' ') && page[field] == (char)FieldKind.Big && height > 1 ? BigFont.Measure(_text, _start, _count) : _count;

            // Big digits that are too wide must count as such, so that the row falls back to plain ones.
            return length > limit && length == _count ? limit : length;
        }

        private void DrawField(char[] page, int field, int width, int line, int height)
        {
            var kind = (FieldKind)page[field];
            int value = page[field + 1] - ' ';
            int unit = 0;
            bool fresh = Take(value);
            long number = fresh ? Numbers.Read(_text, _start, out unit) : Numbers.None;
            int big = fresh && kind == FieldKind.Big && height > 1 ? BigFont.Measure(_text, _start, _count) : int.MaxValue;
            Draw.Fill(_field, 0, width, ' ');
            if (big <= width)
            {
                BigFont.DrawLine(_field, width - big, _text, _start, _count, line, height);
            }
            else if (line > 0)
            {
                return;
            }
            else if (number != Numbers.None && kind == FieldKind.Bar)
            {
                const int Full = 100 * Numbers.One;
                Draw.Bar(_field, 0, width, number < 0 ? 0 : number > Full ? Full : (int)number, Full);
            }
            else if (number != Numbers.None && kind == FieldKind.Spark && _values.HistoryOf(value) is History history)
            {
                Draw.Sparkline(_field, 0, width, history.Samples, history.Count);
            }
            else if (page[field + 2] != ' ' && (number != Numbers.None ? unit - _start > width : !fresh && width == 1))
            {
                // Part of a number would read as another number.
                Draw.Fill(_field, 0, width, fresh ? Draw.Overflow : '-');
            }
            else
            {
                _canvas.Put(_field, 0, width, _text, _start, _count, page[field + 2] == ' ' ? Alignment.Left : Alignment.Right);
            }
        }

        /// <summary>Takes a value in hand, and tells whether it is current.</summary>
        private bool Take(int value)
        {
            long expiry = _values.ExpiryOf(value);
            bool fresh = _canvas.Now < expiry;
            _text = fresh ? _values.EntryOf(value) : _dashes;
            _start = fresh ? _values.TextStartOf(value) : 0;
            _count = _text.Length - _start;
            if (fresh)
            {
                _canvas.ChangesAt(expiry);
            }

            return fresh;
        }
    }
}
