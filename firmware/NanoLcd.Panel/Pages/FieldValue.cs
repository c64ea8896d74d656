namespace NanoLcd.Panel
{
    /// <summary>Takes a field's value in hand, as its format and its sign make it.</summary>
    internal sealed class FieldValue
    {
        private readonly Canvas _canvas;
        private readonly Reading _reading;

        // Made for the first field that has a format.
        private Format[]? _formats;
        private Words? _argument;

        public FieldValue(Canvas canvas, Reading reading)
        {
            _canvas = canvas;
            _reading = reading;
        }

        /// <summary>Also notes that the row being built depends on it.</summary>
        public void Take(Field field, char[] layout)
        {
            _canvas.Take(_reading, field.Value);
            if (!field.IsPlain && _reading.IsFresh)
            {
                Shape(field, layout);
            }
        }

        /// <summary>Rounds the value in hand as a field would have it, given all the room that it wants.</summary>
        public void Round(Field field, int mostDecimals)
        {
            if (_reading.IsNumber)
            {
                _reading.TryFit(PanelLimits.Line, field.Decimals, mostDecimals);
            }
            else if (!field.IsPlain && _reading.IsAbsent)
            {
                _reading.TakeDashes();
            }
        }

        private void Shape(Field field, char[] layout)
        {
            Reading reading = _reading;
            reading.TakesAnyUnit = field.Decimals != Reading.AsWritten;
            if (field.Format != Field.NoFormat)
            {
                _formats ??= Formats.All();
                _argument ??= new Words(string.Empty);
                _argument.Text = layout;
                _argument.Start = field.ArgumentStart;
                _argument.End = field.ArgumentEnd;
                if (!_formats[field.Format].TryApply(reading, _argument))
                {
                    reading.TakeDashes();
                }

                _canvas.DueBy(reading.Expiry);
            }

            if (field.ShowsSign && reading.IsNumber && !reading.Number.IsNegative && reading.Text[reading.Start] != '+')
            {
                reading.Replace("+" + reading.ToString());
            }
        }
    }
}
