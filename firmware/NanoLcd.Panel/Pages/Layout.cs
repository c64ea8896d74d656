using System;

namespace NanoLcd.Panel
{
    /// <summary>Compiles a page's layout into cells of text, row breaks and fields.</summary>
    internal sealed class Layout
    {
        public const char RowBreak = '\n';
        public const int FieldLength = 3;

        private readonly ValueTable _values;
        private readonly int _columns;
        private readonly char[] _source;

        public Layout(string source, ValueTable values, int columns)
        {
            _values = values;
            _columns = columns;
            _source = Cells.From(source);
            Compiled = new char[_source.Length];
        }

        /// <summary>The result, in its first <see cref="Length"/> elements. No field's source is shorter than its compiled form.</summary>
        public char[] Compiled { get; }

        public int Length { get; private set; }

        public static bool IsField(char c) => c < RowBreak;

        public void Compile(int glassRows)
        {
            for (int i = 0; i < _source.Length; i++)
            {
                char c = _source[i];
                if (c is '{' or '}' && i + 1 < _source.Length && _source[i + 1] == c)
                {
                    Compiled[Length++] = _source[++i];
                }
                else if (c == '{')
                {
                    int end = Names.IndexOf(_source, '}', i, _source.Length);
                    AddField(i + 1, end < _source.Length ? end : throw new ArgumentException("a { has no }; write {{ for a brace"));
                    i = end;
                }
                else
                {
                    Compiled[Length++] = c == '}' ? throw new ArgumentException("a } has no {; write }} for a brace") : c == '|' ? RowBreak : c;
                }
            }

            CheckHeight(glassRows);
        }

        private void AddField(int start, int end)
        {
            int colon = Names.IndexOf(_source, ':', start, end);
            char[] name = Names.Trim(_source, start, colon);
            if (name.Length == 1 && name[0] == '|' && colon == end)
            {
                Compiled[Length++] = '|';
                return;
            }

            Names.Checked(name);
            FieldKind kind = FieldKind.Text;
            int width = 0;
            while (colon < end)
            {
                start = colon + 1;
                colon = Names.IndexOf(_source, ':', start, end);
                string format = new string(Names.Trim(_source, start, colon)).ToLower();
                if (kind == FieldKind.Text && format is "bar" or "spark" or "big")
                {
                    kind = format == "bar" ? FieldKind.Bar : format == "spark" ? FieldKind.Spark : FieldKind.Big;
                }
                else if (width != 0 || format.Length is 0 or > 3 || !int.TryParse(format, out width))
                {
                    throw new ArgumentException("'" + format + "' is no format: use a width, bar, spark or big");
                }
                else if (width < 1 || width > _columns)
                {
                    throw new ArgumentException("a field is 1 to " + _columns + " cells wide, not " + width);
                }
            }

            int value = _values.Reserve(name);
            if (kind == FieldKind.Spark)
            {
                _values.KeepHistoryOf(value);
            }

            Compiled[Length++] = (char)kind;
            Compiled[Length++] = (char)(' ' + value);
            Compiled[Length++] = (char)(' ' + width);
        }

        private void CheckHeight(int glassRows)
        {
            // A field's number and width are stored above the space, so this never takes them for breaks.
            while (Length > 0 && Compiled[Length - 1] == RowBreak)
            {
                Length--;
            }

            int rows = 1;
            bool rowIsBig = false;
            for (int i = 0; i < Length; i++)
            {
                rowIsBig |= Compiled[i] == (char)FieldKind.Big;
                if (Compiled[i] == RowBreak)
                {
                    rows += rowIsBig ? 2 : 1;
                    rowIsBig = false;
                }
            }

            if (rows > glassRows)
            {
                throw new ArgumentException("the page needs " + rows + " rows, and the display has " + glassRows);
            }
        }
    }
}
