namespace NanoLcd.Panel
{
    /// <summary>Makes room in a row that is too long. The text gives way, and the numbers stay.</summary>
    internal sealed class RowFitter
    {
        /// <summary>A graph, or text that scrolls, keeps this many cells for as long as it can.</summary>
        public const int Least = 2;

        private const Part Numbers = Part.FreeNumber | Part.FixedNumber;
        private const Part Yielding = Part.FreeText | Part.Fixed | Part.Stretches;
        private const int LongestUnit = 4;

        private readonly Row _row;
        private readonly Field _field;
        private readonly Canvas _canvas;
        private readonly Reading _reading;
        private readonly ValueTable _values;

        public RowFitter(Row row, Field field, Canvas canvas, Reading reading, ValueTable values)
        {
            _row = row;
            _field = field;
            _canvas = canvas;
            _reading = reading;
            _values = values;
        }

        /// <summary>Gives the characters at the start of a label that stay put beside the field before it: a unit, or else one.</summary>
        public static int HeadOf(Row row, int label, char[] layout)
        {
            int start = row.At[label];
            int end = start + row.LengthOf(label) - TailOf(row, label);
            if (label == 0 || end == start)
            {
                return 0;
            }

            int space = Chars.IndexOf(layout, ' ', start + 1, end);
            return space - start > LongestUnit ? 1 : space < end ? space + 1 - start : end - start;
        }

        /// <summary>Gives the characters at the end of a label that stay put, so that no digit of it ever meets the next field.</summary>
        public static int TailOf(Row row, int label) => label + 1 < row.Count ? 1 : 0;

        /// <summary>Narrows the parts. Returns false if the row has no number and is still too long, so that it scrolls as a whole.</summary>
        public bool Fit(char[] layout)
        {
            Row row = _row;
            bool hasNewTitle = Classify(layout, out bool hasNumber);
            if (!hasNumber && row.Slack(Part.FreeText, Least) < row.Excess)
            {
                if (hasNewTitle)
                {
                    _canvas.RestartRow();
                }

                return false;
            }

            // Each step takes only what is still needed.
            Round(layout, isModest: true);
            row.Narrow(Part.FreeText, Least);
            NarrowLabels(layout, Least);
            row.Narrow(Yielding, Least);
            Round(layout, isModest: false);
            NarrowLabels(layout, 0);
            row.Narrow(Yielding, 0);
            for (int part = 0; part < row.Count && row.Excess > 0; part++)
            {
                if (row.Is(part, Part.Label))
                {
                    row.Narrow(part, part > 0 ? TailOf(row, part) : 0);
                }
            }

            row.Narrow(Numbers, 1);
            return true;
        }

        // Finds the numbers, and tells whether a long text has just been replaced.
        private bool Classify(char[] layout, out bool hasNumber)
        {
            bool hasNewTitle = hasNumber = false;
            for (int part = 0; part < _row.Count; part++)
            {
                if (!_row.Is(part, Part.FreeText | Part.Fixed) || !TakeText(layout, part))
                {
                    continue;
                }

                bool isFree = _row.Is(part, Part.FreeText);
                if (!_reading.IsFresh || _reading.IsAbsent || _reading.IsNumber)
                {
                    hasNumber = true;
                    _row.Parts[part] = (byte)(isFree ? Part.FreeNumber : Part.FixedNumber);
                }
                else
                {
                    hasNewTitle |= 2 * _reading.Count > _canvas.Columns && _values.HasChanged(_field.Value);
                }
            }

            return hasNewTitle;
        }

        // Returns false for a graph.
        private bool TakeText(char[] layout, int part)
        {
            _field.Unpack(layout, _row.At[part]);
            _canvas.Take(_reading, _field.Value);
            return !_field.IsGraph;
        }

        // From the right, each number gives up its padding and then its decimals, down to a modest number of them or to none.
        private void Round(char[] layout, bool isModest)
        {
            for (int part = _row.Count - 1; part >= 0 && _row.Excess > 0; part--)
            {
                if (_row.Is(part, Numbers))
                {
                    TakeText(layout, part);
                    int least = LeastWidth(isModest);
                    _row.Narrow(part, least);
                    if (_row.Is(part, Part.FreeNumber))
                    {
                        GiveBackUnused(layout, part);
                    }
                }
            }
        }

        private int LeastWidth(bool isModest)
        {
            Reading reading = _reading;
            if (!reading.IsNumber)
            {
                return Least;
            }

            int modest = _field.Decimals != Reading.AsWritten ? _field.Decimals : reading.DecimalsWorthKeeping();
            return reading.TryFit(_canvas.Columns, _field.Decimals, isModest ? modest : 0, dropsZeros: true) || reading.Count <= _canvas.Columns
                ? reading.Count
                : 1;
        }

        // Rounding drops trailing zeros, which may free more than was asked for.
        private void GiveBackUnused(char[] layout, int part)
        {
            TakeText(layout, part);
            int width = _row.Widths[part];
            if (!_reading.IsNumber)
            {
                _row.Resize(part, _reading.Count <= width ? _reading.Count : Least);
            }
            else if (_reading.TryFit(width, _field.Decimals))
            {
                _row.Resize(part, _reading.Count);
            }
        }

        private void NarrowLabels(char[] layout, int leastScrolling)
        {
            for (int part = 0; part < _row.Count && _row.Excess > 0; part++)
            {
                if (_row.Is(part, Part.Label))
                {
                    _row.Narrow(part, HeadOf(_row, part, layout) + leastScrolling + TailOf(_row, part));
                }
            }
        }
    }
}
