using System;

namespace NanoLcd.Panel
{
    /// <summary>An alert as rows of a page: a layout that is broken between words, wherever the glass ends.</summary>
    internal sealed class Prose
    {
        private readonly Canvas _canvas;
        private readonly RowPainter _painter;

        public Prose(Canvas canvas, RowPainter painter)
        {
            _canvas = canvas;
            _painter = painter;
        }

        /// <summary>When a value that has been filled in changes by itself.</summary>
        internal long ChangesAt = Times.Never;

        /// <summary>Copies a layout with the words of its text values in place of their fields, so that those wrap too.</summary>
        public char[] FillIn(char[] layout, int at, int end, out int length)
        {
            Field field = _painter.Field;
            Reading reading = _painter.Reading;
            char[] filled = new char[end - at];
            length = 0;
            while (at < end)
            {
                if (layout[at] >= Field.RowBreak)
                {
                    filled[length++] = layout[at] == Field.RowBreak ? '|' : layout[at];
                    at++;
                    continue;
                }

                int start = at;
                at = field.Unpack(layout, at);
                if (IsWords(field, layout) && filled.Length + reading.Count <= 2 * PanelLimits.Line)
                {
                    filled = (char[])Arrays.Widen(filled, new char[filled.Length + reading.Count]);
                    Array.Copy(reading.Text, reading.Start, filled, length, reading.Count);
                    length += reading.Count;
                    ChangesAt = Times.Earlier(ChangesAt, reading.Expiry);
                }
                else
                {
                    Array.Copy(layout, start, filled, length, at - start);
                    length += at - start;
                }
            }

            return filled;
        }

        /// <summary>Goes over the screenful that begins at a place, and gives where the next begins.</summary>
        public int Pass(char[] text, int at, int end, bool draws)
        {
            _painter.IsModest = true;
            _painter.Drawers.IsStacked = false;
            int row = 0;
            while (at < end && row < _canvas.Rows)
            {
                int rowEnd = EndOfRow(text, at, end);
                int height = HeightOf(text, at, rowEnd);
                if (row + height > _canvas.Rows)
                {
                    break;
                }

                if (draws)
                {
                    _painter.Paint(text, at, rowEnd, row, height);
                }

                row += height;
                at = SkipSpaces(text, rowEnd, end);
            }

            if (draws)
            {
                _canvas.BlankFrom(row);
            }

            return at;
        }

        private static int SkipSpaces(char[] text, int at, int end)
        {
            while (at < end && text[at] == ' ')
            {
                at++;
            }

            return at;
        }

        private bool IsWords(Field field, char[] layout)
        {
            if (field.Kind != FieldKind.Text || field.Width != 0)
            {
                return false;
            }

            Reading reading = _painter.Reading;
            _painter.Value.Take(field, layout);
            return reading.IsFresh && !reading.IsAbsent && !reading.IsNumber && !reading.IsIndivisible;
        }

        private int HeightOf(char[] text, int at, int end)
        {
            _painter.Field.EndOfRow(text, at, end, out bool isBig);
            return isBig && _canvas.Rows > 1 ? 2 : 1;
        }

        private int EndOfWord(char[] text, int at, int end)
        {
            at = SkipSpaces(text, at, end);
            while (at < end && text[at] != ' ')
            {
                at = text[at] < Field.RowBreak ? _painter.Field.Unpack(text, at) : at + 1;
            }

            return at;
        }

        private int EndOfRow(char[] text, int start, int end)
        {
            int fitting = start;
            int next = EndOfWord(text, start, end);
            while (fitting < end && _painter.Fits(text, start, next, HeightOf(text, start, next)))
            {
                fitting = next;
                next = EndOfWord(text, next, end);
            }

            if (fitting > start)
            {
                return fitting;
            }

            // One word is wider than the glass. If it has a number in it, the row's own ways keep that whole.
            bool canBreak = Field.EndOfLiteral(text, start, next) == next && !Chars.HasDigit(text, start, next);
            return canBreak ? start + _canvas.Columns : next;
        }
    }
}
