using System;

namespace NanoLcd.Panel
{
    /// <summary>The latest alert, plain or a rule's, wrapped by word. The last row scrolls through whatever is left. Any key clears it.</summary>
    internal sealed class AlertView : View
    {
        private readonly RuleBook _rules;
        private readonly TextStore _store;
        private readonly Reading _reading;
        private readonly RowPainter _painter;
        private char[]? _text;
        private bool _plainIsOnTop;
        private bool _isHint;

        // A rule's alert with its fields filled in.
        private char[]? _filled;
        private Field? _field;
        private int _length;
        private int _drawnRule = -1;

        public AlertView(RuleBook rules, TextStore store, RowPainter painter)
        {
            _rules = rules;
            _store = store;
            _reading = painter.Reading;
            _painter = painter;
        }

        public bool IsUp => _text != null || _rules.Top >= 0;

        private bool ShowsRule => _rules.Top >= 0 && (_text == null || !_plainIsOnTop);

        /// <summary>Puts a text up, or takes every alert down if it is empty. Tells whether the text is another than before.</summary>
        public bool Show(char[] text)
        {
            bool differs = _text == null || _text.Length != text.Length || !Names.AreAlike(_text, 0, text, 0, text.Length);
            _text = text.Length > 0 ? text : null;
            _plainIsOnTop = true;
            _isHint = false;
            while (_text == null && _rules.Top >= 0)
            {
                _rules.DismissTop();
            }

            return differs;
        }

        /// <summary>Puts up a text that gives way to any alert, or takes it down if it is empty.</summary>
        public bool TryShowHint(char[] text)
        {
            if (_text != null && !_isHint)
            {
                return false;
            }

            _text = text.Length > 0 ? text : null;
            _plainIsOnTop = false;
            return _isHint = true;
        }

        /// <summary>Tells whether a rule has raised an alert since the last call, and puts that on top.</summary>
        public bool TakeRaised()
        {
            if (!_rules.HasRaised)
            {
                return false;
            }

            _rules.HasRaised = _plainIsOnTop = false;
            return true;
        }

        public override MenuItem? Press(Key key, long now)
        {
            if (ShowsRule)
            {
                _rules.DismissTop();
            }
            else
            {
                _text = null;
            }

            return null;
        }

        public override long Draw(Canvas canvas)
        {
            int rule = ShowsRule ? _rules.Top : -1;
            if (rule != _drawnRule)
            {
                _drawnRule = rule;
                canvas.Rewind();
                canvas.DrawsAll = true;
            }

            if (rule < 0)
            {
                DrawWrapped(canvas, _text!, _text!.Length);
                return long.MaxValue;
            }

            long expiry = Fill(_rules.AlertStartOf(rule), _rules.EndOf(rule), canvas.Now);
            canvas.DrawsAll = true;
            DrawWrapped(canvas, _filled!, _length);
            return expiry;
        }

        // Gives the time at which the first of its values goes stale.
        private long Fill(int at, int end, long now)
        {
            long expiry = long.MaxValue;
            _length = 0;
            _field ??= new Field();
            _filled ??= new char[end - at];
            while (at < end)
            {
                if (_store.Text[at] >= Field.RowBreak)
                {
                    Append(_store.Text, at++, 1);
                    continue;
                }

                at = _field.Unpack(_store.Text, at);
                if (_field.Kind != FieldKind.Fill)
                {
                    expiry = _reading.Take(_field.Value, now) && _reading.Expiry < expiry ? _reading.Expiry : expiry;
                    bool keepsDecimals = _field.Decimals != Reading.AsWritten || !_reading.IsNumber;
                    Drawers.Format(_reading, _field, keepsDecimals ? Reading.AnyDecimals : _reading.DecimalsWorthKeeping());
                    Append(_reading.Text, _reading.Start, _reading.Count);
                }
            }

            return expiry;
        }

        private void Append(char[] text, int start, int count)
        {
            const int Spare = 16;
            count = _length + count <= PanelLimits.Line ? count : 0;
            if (_length + count > _filled!.Length)
            {
                _filled = (char[])Arrays.Widen(_filled, new char[_length + count + Spare]);
            }

            Array.Copy(text, start, _filled, _length, count);
            if (count == 1 && text[start] == Field.RowBreak)
            {
                _filled[_length] = '|';
            }

            _length += count;
        }

        private void DrawWrapped(Canvas canvas, char[] text, int length)
        {
            int row = 0;
            for (int start = 0; start < length; row++)
            {
                bool takesTheRest = row == canvas.Rows - 1 || length - start <= canvas.Columns;
                int end = takesTheRest ? length : BreakAfter(text, start, canvas.Columns);
                if (canvas.IsDue(row))
                {
                    _painter.Paint(text, start, end, row, height: 1);
                }

                start = end;
                while (start < length && text[start] == ' ')
                {
                    start++;
                }
            }

            canvas.BlankFrom(row);
        }

        private static int BreakAfter(char[] text, int start, int columns)
        {
            int end = start + columns;
            while (end > start && text[end] != ' ')
            {
                end--;
            }

            return end > start ? end : start + columns;
        }
    }
}
