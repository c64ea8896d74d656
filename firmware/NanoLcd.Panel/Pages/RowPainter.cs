using System;
using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Lays one row of a page out and draws it.</summary>
    /// <remarks>Text and fields with a width come first. Plain fields get their length, as far as it goes, and graphs and fills share the rest.</remarks>
    internal sealed class RowPainter
    {
        private readonly Canvas _canvas;
        private readonly RowFitter _fitter;
        private readonly Row _row = new();
        private char[]? _cells;
        private bool _wasTooLong;

        public RowPainter(Canvas canvas, Reading reading, Histories histories)
        {
            _canvas = canvas;
            Reading = reading;
            Value = new FieldValue(canvas, reading);
            Drawers = new Drawers(canvas, reading, Value, histories);
            _fitter = new RowFitter(_row, Field, Value, canvas, reading);
        }

        /// <summary>Whether a number that states no decimals shows only those worth keeping, as it does in a sentence.</summary>
        internal bool IsModest;

        internal readonly Reading Reading;
        internal readonly FieldValue Value;
        internal readonly Drawers Drawers;

        /// <summary>What it unpacks fields into. Between rows, others may too.</summary>
        internal readonly Field Field = new();

        /// <summary>Whether a row of a layout fits with nothing giving way.</summary>
        public bool Fits(char[] layout, int start, int end, int height)
        {
            Measure(layout, start, end, height, Reading.AnyDecimals);
            return _row.Excess <= 0;
        }

        /// <summary>Draws a row of a layout over so many rows of the glass.</summary>
        public void Paint(char[] layout, int start, int end, int glassRow, int height)
        {
            _canvas.BeginRow(glassRow);
            int digitRows = height > 1 && TryMeasureBig(layout, start, end, height) ? height : 1;
            if (digitRows == 1)
            {
                Measure(layout, start, end, 1, Reading.AnyDecimals);
            }

            _wasTooLong = _row.Excess > 0;
            int column = _wasTooLong && !_fitter.Fit(layout) ? -Scroll(_row.Excess) : 0;
            _row.Stretch();
            for (int line = 0; line < height; line++)
            {
                if (line > 0)
                {
                    _canvas.BeginRow(glassRow + line);
                }

                DrawLine(layout, column, line, digitRows);
                _canvas.EndRow();
            }
        }

        // Big digits that are too wide, even with no decimals, give way to plain ones.
        private bool TryMeasureBig(char[] layout, int start, int end, int height)
        {
            for (int most = Reading.AnyDecimals; most >= 0; most = Reading.FewerDecimals(most))
            {
                Measure(layout, start, end, height, most);
                if (_row.Excess <= 0)
                {
                    return true;
                }
            }

            return false;
        }

        private void Measure(char[] layout, int at, int end, int height, int mostDecimals)
        {
            _row.Begin(_canvas.Columns, end);
            bool mayTouch = false;
            while (at < end)
            {
                int next = Field.EndOfLiteral(layout, at, end);
                if (next > at)
                {
                    _row.Add(Part.Label, at, next - at);
                    mayTouch |= next < end && layout[next - 1] is >= '0' and <= '9';
                }
                else
                {
                    next = Field.Unpack(layout, at);
                    MeasureField(layout, at, isWithin: _row.Count > 0 && next < end, height, mostDecimals);
                    mayTouch |= next < end && layout[next] is < (char)FieldKind.Fill or (>= '0' and <= '9');
                }

                at = next;
            }

            if (mayTouch)
            {
                _fitter.Separate(layout);
            }
        }

        private void MeasureField(char[] layout, int at, bool isWithin, int height, int mostDecimals)
        {
            Field field = Field;
            if (field.Kind == FieldKind.Fill)
            {
                _row.Add(Part.Fill, at, field.Width == 0 && isWithin ? 1 : field.Width);
            }
            else if (field.Width != 0)
            {
                _row.Add(Part.Fixed, at, field.Width);
            }
            else if (field.IsGraph)
            {
                _row.Add(Part.Stretches, at, RowFitter.Least);
            }
            else
            {
                _row.Add(Part.FreeText, at, LengthOfValue(layout, height, mostDecimals));
            }
        }

        private int LengthOfValue(char[] layout, int height, int mostDecimals)
        {
            Reading reading = Reading;
            Value.Take(Field, layout);
            if (IsModest && mostDecimals == Reading.AnyDecimals && Field.Decimals == Reading.AsWritten && reading.IsNumber)
            {
                mostDecimals = reading.DecimalsWorthKeeping();
            }

            if (!Field.IsPlain || mostDecimals != Reading.AnyDecimals)
            {
                Value.Round(Field, mostDecimals);
            }

            if (Field.Kind == FieldKind.Big && height > 1 && reading.IsFresh)
            {
                return BigFont.Measure(reading.Text, reading.Start, reading.Count);
            }

            // One more than the glass has, so that a number that is longer than the row is still rounded by the fitter.
            return reading.Count <= _canvas.Columns ? reading.Count : _canvas.Columns + 1;
        }

        private int Scroll(int excess)
        {
            int steps = excess + (2 * Canvas.RestSteps);
            _canvas.Scrolls(steps);
            int moved = (_canvas.Step % steps) - Canvas.RestSteps;
            return moved < 0 ? 0 : moved > excess ? excess : moved;
        }

        private void DrawLine(char[] layout, int column, int line, int height)
        {
            Row row = _row;
            Canvas canvas = _canvas;
            bool fits = row.Excess <= 0;
            bool isWhole = line == 0 && !_wasTooLong;
            for (int i = 0, count = row.Count; i < count; i++)
            {
                int width = row.Widths[i];
                var part = (Part)row.Parts[i];
                if (row.Gaps != 0)
                {
                    column += (int)(row.Gaps >> i & 1);
                }

                if (part == Part.Label && isWhole)
                {
                    Array.Copy(layout, row.At[i], canvas.Line, column, width);
                }
                else if (part == Part.Label)
                {
                    DrawLabel(layout, i, column, line == 0 ? width : 0);
                }
                else if (part != Part.Fill)
                {
                    Field.Unpack(layout, row.At[i]);
                    if (fits)
                    {
                        Drawers.DrawField(Field, layout, canvas.Line, column, width, line, height);
                    }
                    else
                    {
                        Drawers.DrawField(Field, layout, BlankCells(), 0, width, line, height);
                        canvas.Copy(_cells!, 0, width, column);
                    }
                }

                column += width;
            }
        }

        // A label that has given way scrolls between its head and its tail, or else shows the words that fit.
        private void DrawLabel(char[] layout, int part, int column, int width)
        {
            int start = _row.At[part];
            int length = _row.LengthOf(part);
            if (width == length || width == 0)
            {
                _canvas.Copy(layout, start, width, column);
                return;
            }

            if (width < Labels.ScrollingWidth(_row, part, layout, moving: 1))
            {
                _canvas.Copy(layout, start, Labels.WholeWords(_row, part, layout, width), column);
                return;
            }

            int tail = Labels.TailOf(_row, part);
            int head = Labels.HeadOf(_row, part, layout);
            int body = width - head - tail;
            _canvas.Copy(layout, start, head, column);
            _canvas.Put(BlankCells(), 0, body, layout, start + head, length - head - tail, Alignment.Left);
            _canvas.Copy(_cells!, 0, body, column + head);
            _canvas.Copy(layout, start + length - tail, tail, column + width - tail);
        }

        private char[] BlankCells()
        {
            _cells ??= new char[_canvas.Columns + 1];
            Draw.Fill(_cells, 0, _cells.Length, ' ');
            return _cells;
        }
    }
}
