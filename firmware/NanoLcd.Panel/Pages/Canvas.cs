using System;
using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Builds the screen a row at a time, and knows of each row what it shows, how far it has scrolled, and when it is next due.</summary>
    /// <remarks>Its state is in fields, because on the interpreter a property is a call.</remarks>
    internal sealed class Canvas
    {
        public const int StepMilliseconds = 400;

        /// <summary>How long scrolling text rests at either end.</summary>
        public const int RestSteps = 3;

        private readonly Screen _screen;
        private readonly char[] _blank;
        private readonly long[] _dueAt;
        private readonly long[] _uses;
        private readonly long[] _scrollingSince;
        private readonly int[] _scrollSteps;
        private long _changes;
        private int _row;

        public Canvas(Screen screen)
        {
            _screen = screen;
            Columns = screen.Columns;
            Rows = screen.Rows;
            Line = new char[Columns];
            _blank = new char[Columns];
            Draw.Fill(_blank, 0, Columns, ' ');
            _dueAt = new long[Rows];
            _uses = new long[Rows];
            _scrollingSince = new long[Rows];
            _scrollSteps = new int[Rows];
        }

        internal readonly int Columns;
        internal readonly int Rows;

        /// <summary>The row being built.</summary>
        internal readonly char[] Line;

        internal long Now;

        /// <summary>Whether every row is drawn this time.</summary>
        internal bool DrawsAll;

        public bool HasChanges => _changes != 0;

        /// <summary>Steps since the row being built began to scroll.</summary>
        public int Step => (int)((Now - _scrollingSince[_row]) / StepMilliseconds & int.MaxValue);

        /// <summary>How long the longest scrolling text takes to pass once; 0 if nothing scrolls.</summary>
        public int ScrollMilliseconds
        {
            get
            {
                int most = 0;
                foreach (int steps in _scrollSteps)
                {
                    most = steps > most ? steps : most;
                }

                return most * StepMilliseconds;
            }
        }

        /// <summary>When some row will change by itself.</summary>
        public long NextChange
        {
            get
            {
                long next = long.MaxValue;
                foreach (long due in _dueAt)
                {
                    next = due < next ? due : next;
                }

                return next;
            }
        }

        /// <summary>Has scrolling text start from its beginning at the next drawing.</summary>
        public void Rewind() => Array.Clear(_scrollSteps, 0, Rows);

        /// <summary>The changes are a bit for each value that has changed: its number, modulo 64.</summary>
        public void Begin(long now, bool drawsAll, long changes)
        {
            Now = now;
            DrawsAll = drawsAll;
            _changes = changes;
        }

        public bool IsDue(int row) => DrawsAll || (_uses[row] & _changes) != 0 || Now >= _dueAt[row];

        /// <summary>Starts a row, blank.</summary>
        public void BeginRow(int row)
        {
            _row = row;
            if (_scrollSteps[row] == 0)
            {
                _scrollingSince[row] = Now;
            }

            _scrollSteps[row] = 0;
            _uses[row] = 0;
            _dueAt[row] = long.MaxValue;
            Array.Copy(_blank, Line, Columns);
        }

        public void EndRow() => _screen.WriteCells(0, _row, Line, 0, Columns);

        /// <summary>Blanks the rows from one on, if all are being drawn.</summary>
        public void BlankFrom(int row)
        {
            for (; DrawsAll && row < Rows; row++)
            {
                BeginRow(row);
                EndRow();
            }
        }

        /// <summary>Takes a value in hand, and notes that the row depends on it.</summary>
        public void Take(Reading reading, int value)
        {
            _uses[_row] |= 1L << value;
            if (reading.Take(value, Now) && reading.Expiry < _dueAt[_row])
            {
                _dueAt[_row] = reading.Expiry;
            }
        }

        /// <summary>Notes that the row will change by itself at a time.</summary>
        public void DueBy(long time) => _dueAt[_row] = Times.Earlier(_dueAt[_row], time);

        /// <summary>Notes that the row scrolls, and takes so many steps to pass once.</summary>
        public void Scrolls(int steps)
        {
            long nextStep = Now + StepMilliseconds - ((Now - _scrollingSince[_row]) % StepMilliseconds);
            _scrollSteps[_row] = steps > _scrollSteps[_row] ? steps : _scrollSteps[_row];
            DueBy(nextStep);
        }

        /// <summary>Has the row scroll from its beginning, because its text is new.</summary>
        public void RestartRow() => _scrollingSince[_row] = Now;

        /// <summary>Gives the spare cells that go before a text.</summary>
        public static int Before(int spare, Alignment alignment) => alignment == Alignment.Left ? 0 : alignment == Alignment.Right ? spare : spare / 2;

        /// <summary>Puts a text in some blank cells: aligned if it fits, and else scrolling.</summary>
        public void Put(char[] cells, int offset, int width, char[] text, int start, int count, Alignment alignment)
        {
            int spare = width - count;
            if (spare >= 0)
            {
                Array.Copy(text, start, cells, offset + Before(spare, alignment), count);
            }
            else if (width > 0)
            {
                Draw.Marquee(cells, offset, width, text, start, count, Step);
                Scrolls((2 * RestSteps) - spare);
            }
        }

        /// <summary>Gives the cells that a label gets beside a value. The value has first call on the room.</summary>
        public static int LabelWidth(int room, int labelLength, int valueLength)
        {
            int least = labelLength < room / 4 ? labelLength : room / 4;
            int left = room - 1 - valueLength;
            return valueLength == 0 ? room : left > least ? left : least;
        }

        /// <summary>Copies the part of some cells that falls on the glass.</summary>
        public void Copy(char[] cells, int start, int count, int column)
        {
            int skipped = column < 0 ? -column : 0;
            count = (column + count > Columns ? Columns - column : count) - skipped;
            if (count > 0)
            {
                Array.Copy(cells, start + skipped, Line, column + skipped, count);
            }
        }
    }
}
