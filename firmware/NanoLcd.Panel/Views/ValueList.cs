using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Draws the values by themselves, one a row, as they appear while there is no page.</summary>
    internal sealed class ValueList
    {
        private readonly Canvas _canvas;
        private readonly ValueTable _values;
        private readonly Reading _reading;
        private readonly byte[] _shown;
        private int _count;

        public ValueList(Canvas canvas, ValueTable values, Reading reading)
        {
            _canvas = canvas;
            _values = values;
            _reading = reading;
            _shown = new byte[canvas.Rows];
        }

        public int CountScreens()
        {
            int listed = 0;
            for (int value = 0; value < _values.Room; value++)
            {
                listed += _values.IsListed(value) ? 1 : 0;
            }

            return (listed + _canvas.Rows - 1) / _canvas.Rows;
        }

        public void Draw(int screen)
        {
            if (_canvas.DrawsAll)
            {
                Choose(skip: screen * _canvas.Rows);
                _canvas.BlankFrom(_count);
            }

            for (int row = 0; row < _count; row++)
            {
                if (_canvas.IsDue(row))
                {
                    _canvas.BeginRow(row);
                    DrawValue(_shown[row]);
                    _canvas.EndRow();
                }
            }
        }

        private void Choose(int skip)
        {
            _count = 0;
            for (int value = 0; value < _values.Room && _count < _shown.Length; value++)
            {
                if (_values.IsListed(value) && skip-- <= 0)
                {
                    _shown[_count++] = (byte)value;
                }
            }
        }

        private void DrawValue(int value)
        {
            Canvas canvas = _canvas;
            Reading reading = _reading;
            canvas.Take(reading, value);
            int nameStart = _values.Store.Start[value];
            int nameLength = _values.TextStartOf(value) - nameStart;
            int width = Canvas.LabelWidth(canvas.Columns, nameLength, reading.Count);
            if (nameLength + 1 + reading.Count > canvas.Columns)
            {
                width = MakeRoom(value, nameLength);
            }

            // With no cell for the name, there is none for the space after it either.
            int first = width > 0 ? width + 1 : 0;
            canvas.Put(canvas.Line, 0, width, _values.Store.Text, nameStart, nameLength, Alignment.Left);
            if (reading.Count > 0)
            {
                canvas.Put(canvas.Line, first, canvas.Columns - first, reading.Text, reading.Start, reading.Count, Alignment.Right);
            }
        }

        // Puts the value in hand as it will be shown, and gives the cells that are left for its name.
        private int MakeRoom(int value, int nameLength)
        {
            Reading reading = _reading;
            int columns = _canvas.Columns;
            int width = Canvas.LabelWidth(columns, nameLength, reading.Count);
            if (reading.IsNumber)
            {
                FitNumber(value, nameLength, columns - 1 - Canvas.LabelWidth(columns, nameLength, columns));
                return columns - 1 - reading.Count > 0 ? columns - 1 - reading.Count : 0;
            }

            if (reading.IsIndivisible && reading.Count <= columns)
            {
                return reading.Count < columns ? columns - 1 - reading.Count : 0;
            }

            if (reading.IsAbsent)
            {
                reading.TakeDashes();
                return Canvas.LabelWidth(columns, nameLength, reading.Count);
            }

            if (reading.Count >= columns - width && _values.HasChanged(value))
            {
                _canvas.RestartRow();
            }

            return width;
        }

        // First beside the whole name with modest decimals, then beside a part of it, and then in the whole row.
        private void FitNumber(int value, int nameLength, int besidePart)
        {
            Reading reading = _reading;
            int modest = reading.TryFit(_canvas.Columns, Reading.AsWritten, reading.DecimalsWorthKeeping()) ? reading.Count : besidePart;
            int besideWhole = _canvas.Columns - 1 - nameLength;
            int width = modest <= besideWhole ? besideWhole : modest < besidePart ? modest : besidePart;
            _canvas.Take(reading, value);
            if (reading.IsNumber && !reading.TryFit(width, Reading.AsWritten) && !reading.TryFit(_canvas.Columns, Reading.AsWritten, 0))
            {
                reading.TakeOverflow();
            }
        }
    }
}
