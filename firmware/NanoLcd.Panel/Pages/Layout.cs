using System;

namespace NanoLcd.Panel
{
    /// <summary>Compiles the source of a layout into cells of text, row breaks and fields. It reserves the values that it names.</summary>
    internal sealed class Layout
    {
        private readonly ValueTable _values;
        private readonly int _columns;
        private readonly char[] _source;
        private readonly Field _field = new();

        /// <param name="source">The layout as it is written.</param>
        /// <param name="values">The values.</param>
        /// <param name="columns">The width of the glass.</param>
        /// <param name="offset">How much to leave free before the result, for its owner.</param>
        public Layout(string source, ValueTable values, int columns, int offset)
        {
            _values = values;
            _columns = columns;
            _source = Cells.From(source);
            Compiled = new char[offset + _source.Length];
            End = offset;
        }

        public char[] Compiled { get; }

        /// <summary>Where the result ends.</summary>
        public int End { get; private set; }

        public void Compile()
        {
            int start = End;
            for (int i = 0; i < _source.Length; i++)
            {
                char c = _source[i];
                if (c is '{' or '}' && i + 1 < _source.Length && _source[i + 1] == c)
                {
                    Compiled[End++] = _source[++i];
                }
                else if (c == '{')
                {
                    i = AddField(i + 1);
                }
                else if (c == '}')
                {
                    throw new ArgumentException("a } has no {; write }} for a brace");
                }
                else
                {
                    Compiled[End++] = c == '|' ? Field.RowBreak : c;
                }
            }

            while (End > start && Compiled[End - 1] == Field.RowBreak)
            {
                End--;
            }
        }

        // Gives the place of the closing brace.
        private int AddField(int start)
        {
            int brace = Chars.IndexOf(_source, '}', start, _source.Length);
            if (brace == _source.Length)
            {
                throw new ArgumentException("a { has no }; write {{ for a brace");
            }

            int colon = Chars.IndexOf(_source, ':', start, brace);
            int nameEnd = colon;
            Chars.Trim(_source, ref start, ref nameEnd);
            if (nameEnd - start == 1 && _source[start] == '|' && colon == brace)
            {
                Compiled[End++] = '|';
                return brace;
            }

            FieldFormat.Parse(_field, _source, colon, brace, _columns);
            if (_field.Kind == FieldKind.Fill && nameEnd > start)
            {
                throw new ArgumentException("a fill has no name: write {:fill}");
            }

            _field.Value = _field.Kind == FieldKind.Fill ? 0 : _values.Reserve(_source, start, nameEnd);
            End = _field.Pack(Compiled, End, _source);
            return brace;
        }
    }
}
