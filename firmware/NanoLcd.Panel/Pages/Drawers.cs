using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Draws the value in hand as each kind of field, into blank cells.</summary>
    internal sealed class Drawers
    {
        private readonly Canvas _canvas;
        private readonly Reading _reading;
        private readonly Histories _histories;

        public Drawers(Canvas canvas, Reading reading, Histories histories)
        {
            _canvas = canvas;
            _reading = reading;
            _histories = histories;
        }

        /// <summary>Draws one line of a field that is so many rows tall.</summary>
        public void DrawField(Field field, char[] cells, int offset, int width, int line, int height)
        {
            bool drawn = field.Kind switch
            {
                FieldKind.Big => height > 1 && TryBig(cells, offset, width, line, height),
                FieldKind.Bar => line == 0 && TryBar(cells, offset, width),
                FieldKind.Spark => line == 0 && TrySpark(field, cells, offset, width),
                _ => false,
            };
            if (!drawn && line == 0)
            {
                DrawText(field, cells, offset, width);
            }
        }

        private bool TryBig(char[] cells, int offset, int width, int line, int height)
        {
            Reading reading = _reading;
            int spare = width - BigFont.Measure(reading.Text, reading.Start, reading.Count);
            if (!reading.IsFresh || spare < 0)
            {
                return false;
            }

            BigFont.DrawLine(cells, offset + spare, reading.Text, reading.Start, reading.Count, line, height);
            return true;
        }

        private bool TryBar(char[] cells, int offset, int width)
        {
            const int Full = 100 * Numbers.One;
            long number = _reading.Number;
            if (number == Numbers.None)
            {
                return false;
            }

            Draw.Bar(cells, offset, width, number < 0 ? 0 : number > Full ? Full : (int)number, Full);
            return true;
        }

        private bool TrySpark(Field field, char[] cells, int offset, int width)
        {
            if (!_reading.HasNumber || _histories.Of(field.Value) is not History history)
            {
                return false;
            }

            Spark.Draw(cells, offset, width, history);
            return true;
        }

        private void DrawText(Field field, char[] cells, int offset, int width)
        {
            Reading reading = _reading;
            if (field.Width != 0 && reading.Count > width && (!reading.IsFresh || NumberLength() > width))
            {
                // Part of a number would read as another number.
                Draw.Fill(cells, offset, width, reading.IsFresh ? Draw.Overflow : '-');
                return;
            }

            _canvas.Put(cells, offset, width, reading.Text, reading.Start, reading.Count, field.Width == 0 ? Alignment.Left : Alignment.Right);
        }

        private int NumberLength() =>
            Numbers.Read(_reading.Text, _reading.Start, _reading.Start + _reading.Count, out int unit) == Numbers.None ? 0 : unit - _reading.Start;
    }
}
