using System;
using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Builds the screen a row at a time, scrolls what is too long, and notes when the picture will next change by itself.</summary>
    internal sealed class Canvas
    {
        public const int StepMilliseconds = 400;

        private readonly Screen _screen;
        private long _scrollingSince;
        private int _row;

        public Canvas(Screen screen)
        {
            _screen = screen;
            Columns = screen.Columns;
            Rows = screen.Rows;
            Line = new char[Columns];
        }

        public int Columns { get; }

        public int Rows { get; }

        /// <summary>The row being built.</summary>
        public char[] Line { get; }

        public int RowsLeft => Rows - _row;

        public long Now { get; private set; }

        /// <summary>Steps since scrolling began.</summary>
        public int Step { get; private set; }

        /// <summary>How long the longest scrolling text takes to pass once; 0 if nothing scrolls.</summary>
        public int ScrollMilliseconds { get; private set; }

        public long NextChange { get; private set; }

        /// <summary>Has scrolling text start from its beginning at the next drawing.</summary>
        public void Rewind() => ScrollMilliseconds = 0;

        public void Begin(long now)
        {
            _scrollingSince = ScrollMilliseconds == 0 ? now : _scrollingSince;
            Now = now;
            Step = (int)((now - _scrollingSince) / StepMilliseconds & int.MaxValue);
            ScrollMilliseconds = _row = 0;
            NextChange = long.MaxValue;
            Draw.Fill(Line, 0, Columns, ' ');
        }

        public void ChangesAt(long time) => NextChange = time < NextChange ? time : NextChange;

        public void Scrolls(int steps)
        {
            ScrollMilliseconds = steps * StepMilliseconds > ScrollMilliseconds ? steps * StepMilliseconds : ScrollMilliseconds;
            ChangesAt(Now + StepMilliseconds - ((Now - _scrollingSince) % StepMilliseconds));
        }

        /// <summary>Puts a text in some cells: aligned if it fits, and else scrolling.</summary>
        public void Put(char[] cells, int offset, int width, char[] text, int start, int count, Alignment alignment)
        {
            if (count <= width || width == 0)
            {
                Draw.Text(cells, offset, width, text, start, count, alignment);
                return;
            }

            Draw.Marquee(cells, offset, width, text, start, count, Step);
            Scrolls(count - width + 6);
        }

        /// <summary>Puts a label at the left of the row and a value at the right. The value has first call on the room.</summary>
        public void PutPair(int offset, char[] label, int labelLength, char[] value, int start, int count)
        {
            int room = Columns - offset;
            int least = labelLength < room / 4 ? labelLength : room / 4;
            int width = count == 0 ? room : room - 1 - count > least ? room - 1 - count : least;
            Put(Line, offset, width, label, 0, labelLength, Alignment.Left);
            if (count > 0)
            {
                Put(Line, offset + width + 1, room - width - 1, value, start, count, Alignment.Right);
            }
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

        public void EndRow()
        {
            _screen.Write(0, _row++, Line, 0, Columns);
            Draw.Fill(Line, 0, Columns, ' ');
        }

        public void End()
        {
            while (_row < Rows)
            {
                EndRow();
            }
        }
    }
}
