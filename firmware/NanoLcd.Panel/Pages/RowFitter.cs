using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>Keeps a row's numbers apart, and makes room in one that is too long. The text gives way, and the numbers stay.</summary>
    internal sealed class RowFitter
    {
        /// <summary>A graph, or text that scrolls, keeps this many cells for as long as it can.</summary>
        public const int Least = 2;

        private const Part Numbers = Part.FreeNumber | Part.FixedNumber;
        private const Part Yielding = Part.FreeText | Part.Fixed | Part.Stretches;

        private readonly Row _row;
        private readonly Field _field;
        private readonly FieldValue _value;
        private readonly Canvas _canvas;
        private readonly Reading _reading;

        public RowFitter(Row row, Field field, FieldValue value, Canvas canvas, Reading reading)
        {
            _row = row;
            _field = field;
            _value = value;
            _canvas = canvas;
            _reading = reading;
        }

        /// <summary>Puts a blank cell wherever the digits of two parts could meet. It comes out of a field's padding, if there is any.</summary>
        public void Separate(char[] layout)
        {
            const int MostParts = 63;
            for (int right = 1; right < _row.Count && right < MostParts; right++)
            {
                if (!HasDigitAt(layout, right - 1, atEnd: true, out bool leftHasRoom) || !HasDigitAt(layout, right, atEnd: false, out bool rightHasRoom))
                {
                    continue;
                }

                _row.Gaps |= 1L << right;
                _row.Excess++;
                int giver = rightHasRoom && !(leftHasRoom && _field.Alignment == Alignment.Left) ? right : right - 1;
                if (leftHasRoom || rightHasRoom)
                {
                    _row.Resize(giver, _row.Widths[giver] - 1);
                }
            }
        }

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
            ScrollLabels(layout, Least);
            row.Narrow(Yielding, Least);
            Round(layout, isModest: false);
            if (row.Excess > 0)
            {
                row.Narrow(Part.Fill, 1);
                ScrollLabels(layout, 1);
                LeaveOutWords(layout, keepsUnits: true);
                row.Narrow(Yielding, 1);
                LeaveOutWords(layout, keepsUnits: false);
                LeaveOutText(layout);
                row.Narrow(Numbers, 1);
                GiveBackDecimals(layout);
            }

            return true;
        }

        // Zeros are there to join digits, as in 20{year:02}.
        private bool HasDigitAt(char[] layout, int part, bool atEnd, out bool hasRoom)
        {
            hasRoom = false;
            if (_row.Is(part, Part.Label))
            {
                return Chars.IsDigit(layout[_row.At[part] + (atEnd ? _row.LengthOf(part) - 1 : 0)]);
            }

            if (!_row.Is(part, Part.FreeText | Part.Fixed | Numbers) || !TakeText(layout, part) || (_field.PadsWithZeros && !atEnd))
            {
                return false;
            }

            _value.Round(_field, Reading.AnyDecimals);
            hasRoom = _reading.Count < _row.Widths[part] && _row.Is(part, Part.Fixed) && !_field.PadsWithZeros;
            if (_reading.Count == 0)
            {
                return false;
            }

            return atEnd ? Chars.IsDigit(_reading.Text[_reading.Start + _reading.Count - 1]) : _reading.HasNumber || _reading.IsIndivisible;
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

                if (!_reading.IsFresh || _reading.IsAbsent || _reading.IsNumber || _reading.IsIndivisible)
                {
                    hasNumber = true;
                    _row.Parts[part] = (byte)(_row.Is(part, Part.FreeText) ? Part.FreeNumber : Part.FixedNumber);
                }
                else
                {
                    hasNewTitle |= 2 * _reading.Count > _canvas.Columns && _reading.HasChanged(_field.Value);
                }
            }

            return hasNewTitle;
        }

        // Returns false for a graph.
        private bool TakeText(char[] layout, int part)
        {
            _field.Unpack(layout, _row.At[part]);
            _value.Take(_field, layout);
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
                    _row.Narrow(part, LeastWidth(isModest));
                    if (_row.Is(part, Part.FreeNumber))
                    {
                        GiveBackUnused(layout, part);
                    }
                }
            }
        }

        private int ModestDecimals() => _field.Decimals != Reading.AsWritten ? _field.Decimals : _reading.DecimalsWorthKeeping();

        private int LeastWidth(bool isModest)
        {
            Reading reading = _reading;
            if (!reading.IsNumber)
            {
                return reading.IsIndivisible && reading.Count <= _canvas.Columns ? reading.Count : Least;
            }

            if (_field.PadsWithZeros)
            {
                return _field.Width;
            }

            bool fits = reading.TryFit(_canvas.Columns, _field.Decimals, isModest ? ModestDecimals() : 0, dropsZeros: true);
            return fits || reading.Count <= _canvas.Columns ? reading.Count : 1;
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

        // So may leaving out a whole word.
        private void GiveBackDecimals(char[] layout)
        {
            for (int part = 0; part < _row.Count && _row.Excess < 0; part++)
            {
                if (!_row.Is(part, Numbers) || !TakeText(layout, part) || !_reading.IsNumber)
                {
                    continue;
                }

                int room = _row.Widths[part] - _row.Excess;
                room = _field.Width != 0 && _field.Width < room ? _field.Width : room;
                if (_reading.TryFit(room, _field.Decimals, ModestDecimals()) && _reading.Count > _row.Widths[part])
                {
                    _row.Resize(part, _reading.Count);
                }
            }
        }

        private void ScrollLabels(char[] layout, int moving)
        {
            for (int part = 0; part < _row.Count && _row.Excess > 0; part++)
            {
                if (_row.Is(part, Part.Label))
                {
                    _row.Narrow(part, Labels.ScrollingWidth(_row, part, layout, moving));
                }
            }
        }

        // But never the last cell between two numbers.
        private void LeaveOutText(char[] layout)
        {
            for (int part = 0; part < _row.Count && _row.Excess > 0; part++)
            {
                bool isWithin = part > 0 && part + 1 < _row.Count;
                if (_row.Is(part, Yielding) && !(isWithin && HasDigitAt(layout, part - 1, atEnd: true, out _)))
                {
                    _row.Narrow(part, 0);
                }
            }
        }

        private void LeaveOutWords(char[] layout, bool keepsUnits)
        {
            for (int part = 0; part < _row.Count && _row.Excess > 0; part++)
            {
                int tail = Labels.TailOf(_row, part);
                if (!_row.Is(part, Part.Label) || (part > 0 && _row.Widths[part] <= tail))
                {
                    continue;
                }

                int wanted = _row.Widths[part] - _row.Excess;
                int head = Labels.HeadOf(_row, part, layout);
                if (keepsUnits && wanted < head + tail)
                {
                    wanted = head + tail;
                }

                if (wanted < _row.Widths[part])
                {
                    int words = Labels.WholeWords(_row, part, layout, wanted);
                    _row.Resize(part, words == 0 && part == 0 ? 0 : words + tail);
                }
            }
        }
    }
}
