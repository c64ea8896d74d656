using System;
using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Lays one row of a page out and draws it.</summary>
    /// <remarks>Text and fields with a width come first. Plain fields get their length, as far as it goes, and graphs share the rest.</remarks>
    internal sealed class RowPainter
    {
        // A graph, or text that scrolls, keeps this many cells however long the rest is.
        private const int Least = 2;

        private readonly Canvas _canvas;
        private readonly Reading _reading;
        private readonly Drawers _drawers;
        private readonly Field _field = new();
        private readonly Row _row = new();
        private char[]? _cells;

        public RowPainter(Canvas canvas, Reading reading, Histories histories)
        {
            _canvas = canvas;
            _reading = reading;
            _drawers = new Drawers(canvas, reading, histories);
        }

        /// <summary>Draws a row of a layout over so many rows of the glass.</summary>
        public void Paint(char[] layout, int start, int end, int glassRow, int height)
        {
            _canvas.BeginRow(glassRow);
            int digitRows = height;
            Measure(layout, start, end, digitRows);
            if (_row.Excess > 0 && height > 1)
            {
                // Big digits that are too wide give way to plain ones.
                digitRows = 1;
                Measure(layout, start, end, digitRows);
            }

            Fit();
            int column = _row.Excess > 0 ? -Scroll(_row.Excess) : 0;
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

        private void Measure(char[] layout, int at, int end, int height)
        {
            _row.Begin(_canvas.Columns);
            while (at < end)
            {
                int next = Field.EndOfLiteral(layout, at, end);
                if (next > at)
                {
                    _row.Add(Part.Label, at, next - at);
                }
                else
                {
                    next = _field.Unpack(layout, at);
                    MeasureField(at, height);
                }

                at = next;
            }
        }

        private void MeasureField(int at, int height)
        {
            Field field = _field;
            Reading reading = _reading;
            if (field.Width != 0 || field.IsGraph)
            {
                _row.Add(field.Width != 0 ? Part.Fixed : Part.Stretches, at, field.Width != 0 ? field.Width : Least);
                return;
            }

            _canvas.Take(reading, field.Value);
            if (field.Kind == FieldKind.Big && height > 1 && reading.IsFresh)
            {
                _row.Add(Part.Fixed, at, BigFont.Measure(reading.Text, reading.Start, reading.Count));
                return;
            }

            _row.Add(Part.FreeText, at, reading.Count < _canvas.Columns ? reading.Count : _canvas.Columns);
        }

        // If even two cells for each field do not fit, the whole row scrolls.
        private void Fit()
        {
            if (_row.Excess > 0 && _row.Slack(Part.FreeText, Least) >= _row.Excess)
            {
                _row.Narrow(Part.FreeText, Least);
            }

            if ((_row.Kinds & Part.Stretches) != 0)
            {
                _row.Stretch(Part.Stretches);
            }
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
            for (int i = 0, count = row.Count; i < count; i++)
            {
                int width = row.Widths[i];
                if (row.Parts[i] != (int)Part.Label)
                {
                    _field.Unpack(layout, row.At[i]);
                    canvas.Take(_reading, _field.Value);
                    if (fits)
                    {
                        _drawers.DrawField(_field, canvas.Line, column, width, line, height);
                    }
                    else
                    {
                        DrawClipped(column, width, line, height);
                    }
                }
                else if (line == 0 && fits)
                {
                    Array.Copy(layout, row.At[i], canvas.Line, column, width);
                }
                else if (line == 0)
                {
                    canvas.Copy(layout, row.At[i], width, column);
                }

                column += width;
            }
        }

        private void DrawClipped(int column, int width, int line, int height)
        {
            _cells ??= new char[_canvas.Columns];
            _canvas.Blank(_cells, 0, width);
            _drawers.DrawField(_field, _cells, 0, width, line, height);
            _canvas.Copy(_cells, 0, width, column);
        }
    }
}
