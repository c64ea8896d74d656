using System;

namespace NanoLcd.Panel
{
    /// <summary>Sets a value for each member of a JSON object: all of them, or none. It reads twice, first to check and then to set.</summary>
    internal sealed class JsonValues : JsonScanner
    {
        private readonly ValueTable _values;
        private readonly CellConverter _converter = new();
        private readonly char[] _name = new char[PanelLimits.Name];

        // The document. In the second reading each value is written over what has been read, from _first.
        private char[] _text = null!;
        private int _first;
        private int _length;
        private bool _sets;
        private DecimalMark _mark;
        private long _now;
        private int _newValues;
        private int _newCharacters;

        // For each known value, whether it would grow.
        private readonly bool[] _grows = new bool[ValueTable.Capacity];

        public JsonValues(ValueTable values) => _values = values;

        /// <summary>Carries out a document, which it overwrites.</summary>
        public void Set(char[] text, int start, int end, DecimalMark mark, long now)
        {
            _text = text;
            _first = start;
            _mark = mark;
            _now = now;
            _newValues = _newCharacters = 0;
            Array.Clear(_grows, 0, _grows.Length);
            Read(start, end, sets: false);
            if (_values.Store.Charged + _newCharacters > _values.Store.Limit)
            {
                OutdateGrown();
                throw _values.Store.Full();
            }

            _values.RequireRoom(_newCharacters, _newValues);
            Read(start, end, sets: true);
            _text = _name;
        }

        protected override void OnCharacter(char c)
        {
            // JSON's point is a decimal point, whatever the host's other numbers have.
            if (_sets)
            {
                _text[_first + _length++] = c == '.' && !IsString && _mark == DecimalMark.Comma ? ',' : c;
                return;
            }

            const char FirstKana = 'ぁ', LastKana = 'ヿ';
            _length += c is >= FirstKana and <= LastKana ? 2 : 1;
        }

        protected override void OnValue()
        {
            int start = 0;
            int end = CopyName();
            Chars.Trim(_name, ref start, ref end);
            if (_sets)
            {
                SetValue(start, end);
            }
            else
            {
                Count(start, end);
            }

            _length = 0;
        }

        // A list that has become shorter must not keep its old tail.
        protected override void OnListEnd(int count)
        {
            if (_sets && PathLength <= _name.Length)
            {
                _values.ForgetMembers(_name, CopyName(), count);
            }
        }

        private void Read(int start, int end, bool sets)
        {
            _sets = sets;
            _length = 0;
            Begin();
            for (int i = start; i < end; i++)
            {
                Take(_text[i]);
            }

            End();
        }

        // A key such as "switch:0" must not cost the whole document, so what no name may hold becomes _.
        private int CopyName()
        {
            if (PathLength > _name.Length)
            {
                throw new ArgumentException("a name has at most " + PanelLimits.Name + " characters, and " + Chars.Quote(Chars.ToText(Path, 0, _name.Length)) + " has more");
            }

            for (int i = 0; i < PathLength; i++)
            {
                _name[i] = Names.IsReserved(Path[i]) ? '_' : Path[i];
            }

            return _converter.ConvertInPlace(_name, 0, PathLength);
        }

        private void Count(int nameStart, int nameEnd)
        {
            Names.Check(_name, nameStart, nameEnd);
            if (_length > PanelLimits.Line)
            {
                throw new InvalidOperationException("a text has at most " + PanelLimits.Line + " characters");
            }

            int value = _values.Find(_name, nameStart, nameEnd);
            _values.RequireUnderived(value);
            bool isNew = value < 0 || _values.IsSystem(value);
            int growth = nameEnd - nameStart + _length - (isNew ? 0 : _values.Store.Length[value]);
            _newValues += isNew ? 1 : 0;
            _newCharacters += growth > 0 ? growth : 0;
            if (!isNew && growth > 0)
            {
                _grows[value] = true;
            }
        }

        private void OutdateGrown()
        {
            for (int value = 0; value < _grows.Length; value++)
            {
                if (_grows[value])
                {
                    _values.Outdate(value);
                }
            }
        }

        private void SetValue(int nameStart, int nameEnd)
        {
            if (IsNonNumber)
            {
                _values.Outdate(_values.Find(_name, nameStart, nameEnd));
                return;
            }

            char[] cells = _text;
            int start = _first;
            int end = start + _length;
            if (CellConverter.FitsInPlace(cells, start, end))
            {
                end = _converter.ConvertInPlace(cells, start, end);
            }
            else
            {
                cells = Cells.From(Chars.ToText(cells, start, end));
                start = 0;
                end = cells.Length;
            }

            Chars.Trim(cells, ref start, ref end);
            _values.Set(_name, nameStart, nameEnd, cells, start, end, _now);
        }
    }
}
