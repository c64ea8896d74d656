using System;
using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Draws the value in hand as each kind of field, into blank cells.</summary>
    internal sealed class Drawers
    {
        private readonly Canvas _canvas;
        private readonly Reading _reading;
        private readonly FieldValue _value;
        private readonly Histories _histories;

        public Drawers(Canvas canvas, Reading reading, FieldValue value, Histories histories)
        {
            _canvas = canvas;
            _reading = reading;
            _value = value;
            _histories = histories;
        }

        /// <summary>Whether big digits leave a gap above them, because another row of them is there.</summary>
        internal bool IsStacked;

        /// <summary>Draws one line of a field that is so many rows tall.</summary>
        public void DrawField(Field field, char[] layout, char[] cells, int offset, int width, int line, int height)
        {
            _value.Take(field, layout);
            bool drawn = field.Kind switch
            {
                FieldKind.Big => height > 1 && TryBig(field, layout, cells, offset, width, line, height),
                FieldKind.Bar => line == 0 && TryBar(field, layout, cells, offset, width),
                FieldKind.Spark => line == 0 && TrySpark(field, layout, cells, offset, width),
                _ => false,
            };
            if (!drawn && line == 0)
            {
                DrawText(field, cells, offset, width);
            }
        }

        // Big digits lose their decimals before they give way to plain ones.
        private bool TryBig(Field field, char[] layout, char[] cells, int offset, int width, int line, int height)
        {
            Reading reading = _reading;
            for (int most = Reading.AnyDecimals; most >= 0; most = Reading.FewerDecimals(most))
            {
                _value.Round(field, most);
                int spare = width - BigFont.Measure(reading.Text, reading.Start, reading.Count);
                if (reading.IsFresh && spare >= 0)
                {
                    int before = field.StatedAlignment == Field.Unaligned ? spare : Canvas.Before(spare, field.Alignment);
                    BigFont.DrawLine(cells, offset + before, reading.Text, reading.Start, reading.Count, line, height, IsStacked);
                    return true;
                }

                _value.Take(field, layout);
            }

            return false;
        }

        private bool TryBar(Field field, char[] layout, char[] cells, int offset, int width)
        {
            if (!_reading.HasNumber)
            {
                return false;
            }

            double number = _reading.Number.Value;
            if (!TryRange(field, layout, out double empty, out double full))
            {
                empty = 0;
                full = 100;
            }

            Graphs.DrawBar(cells, offset, width, number, empty, full);
            return true;
        }

        private bool TrySpark(Field field, char[] layout, char[] cells, int offset, int width)
        {
            if (!_reading.HasNumber || !_histories.TryFind(field.Value, width, out int start, out int end))
            {
                return false;
            }

            bool findsRange = !TryRange(field, layout, out double bottom, out double top);
            if (findsRange)
            {
                Graphs.FindRange(_histories.Samples, start, end, out bottom, out top);
            }

            Graphs.DrawSpark(cells, offset + width, _histories.Samples, start, end, bottom, top, holdsAll: findsRange);
            return true;
        }

        private bool TryRange(Field field, char[] layout, out double from, out double to)
        {
            from = to = 0;
            return field.ArgumentEnd > field.ArgumentStart
                && NumberRange.TryRead(layout, field.ArgumentStart, field.ArgumentEnd, _reading.Number, out from, out to);
        }

        private void DrawText(Field field, char[] cells, int offset, int width)
        {
            Reading reading = _reading;
            bool isPlain = field.IsPlain;
            if ((reading.Count > width || !isPlain) && !TryFit(field, width))
            {
                // Part of a number would read as another number.
                Draw.Fill(cells, offset, width, reading.IsFresh ? Draw.Overflow : '-');
                return;
            }

            _canvas.Put(cells, offset, width, reading.Text, reading.Start, reading.Count, field.Alignment);
            if (!isPlain && field.PadsWithZeros && reading.IsNumber)
            {
                // The signs move to the front.
                int signs = reading.Number.DigitsStart - reading.Start;
                Array.Copy(reading.Text, reading.Start, cells, offset, signs);
                Draw.Fill(cells, offset + signs, width - reading.Count, '0');
            }
        }

        // Returns false for a number, a time or dashes that do not fit. Text can always scroll.
        private bool TryFit(Field field, int width)
        {
            Reading reading = _reading;
            if (reading.IsNumber)
            {
                // Without its zeros, the 05 of 7:05 would read as another time.
                return (width >= field.Width || !field.PadsWithZeros) && reading.TryFit(width, field.Decimals);
            }

            if (reading.IsIndivisible)
            {
                return reading.Count <= width;
            }

            if (reading.IsAbsent)
            {
                reading.TakeDashes();
            }
            else if (reading.Count > width && _reading.HasChanged(field.Value))
            {
                _canvas.RestartRow();
            }

            return reading.IsFresh || reading.Count <= width;
        }
    }
}
