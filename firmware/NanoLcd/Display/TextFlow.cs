using System;

namespace NanoLcd
{
    /// <summary>Lays a stream of text into a frame. All its state survives between calls, so text may arrive in any split.</summary>
    internal sealed class TextFlow
    {
        private const int TabWidth = 4;

        private readonly Frame _frame;
        private readonly CellDecoder _decoder = new();

        // The column may be one past the end: a full row wraps only when more text comes, so a line feed there skips no row.
        private int _column;
        private int _row;

        // Where this text began in the current row; word wrap moves nothing to the left of it.
        private int _start;
        private bool _clipping;
        private bool _cut;

        public TextFlow(Frame frame) => _frame = frame;

        /// <summary>Room for the text of any number.</summary>
        internal readonly char[] Scratch = new char[11];

        public Wrap Wrap { get; set; }

        public bool Scrolls { get; set; }

        public void MoveTo(int column, int row)
        {
            _column = _start = column;
            _row = row;
            _clipping = false;
            _decoder.EscapeState = Escapes.Outside;
        }

        /// <summary>Writes a character if it is the only one since the last flush, in every ROM and on the glass. Tells whether it did.</summary>
        public bool TryPutAlone(int column, int row, char c)
        {
            Frame frame = _frame;
            if ((uint)(c - ' ') > 'z' - ' ' || c == '\\' || frame.LoneCell >= 0 || (uint)column >= (uint)frame.Columns || (uint)row >= (uint)frame.Rows)
            {
                return false;
            }

            frame.Cells[frame.LoneCell = (row * frame.Columns) + column] = c;
            _start = column;
            _column = column + 1;
            _row = row;
            _clipping = false;
            return true;
        }

        /// <summary>Tells whether everything visible fitted.</summary>
        public bool Write(char[] text, int index, int end)
        {
            _cut = false;
            char[] cells = _frame.Cells;
            while (index < end)
            {
                if (_row < _frame.Rows && _decoder.EscapeState == Escapes.Outside)
                {
                    // Plain ASCII that fits the row, which is nearly all text, takes this loop alone.
                    int first = (_row * _frame.Columns) + _column;
                    int room = _frame.Columns - _column;
                    int stop = end - index < room ? end : index + room;
                    int cell = first;
                    for (char c; index < stop && (c = text[index]) >= ' ' && c < '\u007F'; index++)
                    {
                        cells[cell++] = c;
                    }

                    if (cell > first)
                    {
                        _column += cell - first;
                        _frame.Touch(_row, first, cell);
                    }
                }

                if (index < end)
                {
                    Write(text[index++]);
                }
            }

            return !_cut;
        }

        private void Write(char c)
        {
            switch (c)
            {
                case '\n' or '\u0085' or '\u2028' or '\u2029':
                    NextRow();
                    break;
                case '\r':
                    MoveTo(0, _row);
                    break;
                case '\t':
                    do
                    {
                        Put(' ');
                    }
                    while (_column % TabWidth != 0 && _column < _frame.Columns && _row < _frame.Rows);
                    break;
                default:
                    WriteVisible(c);
                    break;
            }
        }

        private void WriteVisible(char c)
        {
            int last = (_row * _frame.Columns) + _column - 1;
            bool follows = _column > _start && !_clipping && _row < _frame.Rows;
            int made = _decoder.Decode(c, follows ? _frame.Cells[last] : '\0');
            if (made == CellDecoder.Amends)
            {
                _frame.Cells[last] = _decoder.First;
                _frame.Touch(_row, last, last + 1);
            }
            else if (made > 0)
            {
                Put(_decoder.First);
                if (made == 2)
                {
                    Put(_decoder.Second);
                }
            }
        }

        private void Put(char c)
        {
            if (_column == _frame.Columns && !MakeRoom(c))
            {
                _clipping = true;
                _cut |= c != ' ';
                return;
            }

            if (_row == _frame.Rows && Scrolls)
            {
                ScrollUp();
            }

            if (_row >= _frame.Rows)
            {
                _cut |= c != ' ';
                return;
            }

            int cell = (_row * _frame.Columns) + _column++;
            _frame.Cells[cell] = c;
            _frame.Touch(_row, cell, cell + 1);
        }

        // At the end of a row: tells whether the character goes on a new one.
        private bool MakeRoom(char c)
        {
            if (Wrap == Wrap.Clip || (Wrap == Wrap.Word && c == ' '))
            {
                return false;
            }

            // The last row keeps the start of a word that has nowhere to go.
            bool carries = Wrap == Wrap.Word && !_clipping && (Scrolls || _row + 1 < _frame.Rows);
            int length = carries ? UnfinishedWordLength() : 0;
            NextRow();
            if (length > 0)
            {
                if (_row == _frame.Rows)
                {
                    ScrollUp();
                }

                int rowStart = _row * _frame.Columns;
                if (rowStart == 0)
                {
                    return true;
                }

                for (int i = 0; i < length; i++)
                {
                    Put(_frame.Cells[rowStart - length + i]);
                    _frame.Cells[rowStart - length + i] = ' ';
                }

                _frame.Touch(_row - 1, rowStart - length, rowStart);
            }

            return true;
        }

        private int UnfinishedWordLength()
        {
            int rowStart = _row * _frame.Columns;
            for (int column = _frame.Columns - 1; column >= _start; column--)
            {
                if (_frame.Cells[rowStart + column] == ' ')
                {
                    return _frame.Columns - 1 - column;
                }
            }

            return 0;
        }

        // Scrolling waits for text on the new row, so a log whose lines end in a line feed uses every row.
        private void NextRow()
        {
            if (_row == _frame.Rows && Scrolls)
            {
                ScrollUp();
            }

            MoveTo(0, _row < _frame.Rows ? _row + 1 : _row);
        }

        private void ScrollUp()
        {
            char[] cells = _frame.Cells;
            int kept = cells.Length - _frame.Columns;
            Array.Copy(cells, _frame.Columns, cells, 0, kept);
            for (int i = kept; i < cells.Length; i++)
            {
                cells[i] = ' ';
            }

            _frame.TouchAll();
            _row--;
        }
    }
}
