using System;

namespace NanoLcd.Panel
{
    /// <summary>Compiles the source of a layout into cells of text, row breaks and fields. It reserves the values that it names.</summary>
    internal static class Layout
    {
        /// <summary>Puts the result in the place of the source, which is never shorter.</summary>
        public static void Compile(Words layout, ValueTable values, int columns, bool isAlert = false)
        {
            layout.ToCells();
            char[] text = layout.Text;
            var field = new Field();
            int end = layout.Start;
            for (int at = layout.Start; at < layout.End; at++)
            {
                char c = text[at];
                if (c is '{' or '}' && at + 1 < layout.End && text[at + 1] == c)
                {
                    text[end++] = text[++at];
                }
                else if (c == '}')
                {
                    throw new ArgumentException("a } has no {; write }} for a brace");
                }
                else if (c != '{')
                {
                    text[end++] = c == '|' ? Field.RowBreak : c;
                }
                else
                {
                    Words inside = Inside(layout, ref at);
                    if (inside.Length == 1 && text[inside.Start] == '|')
                    {
                        text[end++] = '|';
                        continue;
                    }

                    int colon = Chars.IndexOf(text, ':', inside.Start, at);
                    FieldFormat.Parse(field, text, colon, at, columns);
                    if (FieldFormat.DropIdleOptions(field, isAlert) is string refusal && !layout.IsStored)
                    {
                        throw new ArgumentException(refusal);
                    }

                    field.Value = ValueOf(field, new Words(text, inside.Start, colon), values);
                    end = field.Pack(text, end);
                }
            }

            while (end > layout.Start && text[end - 1] == Field.RowBreak)
            {
                end--;
            }

            layout.End = end;
        }

        /// <summary>Marks the values that a compiled layout shows, and those of its sparklines as such.</summary>
        public static void Mark(ValueTable values, char[] layout, int at, int end, ValueFlags flag)
        {
            var field = new Field();
            while (field.TryNext(layout, ref at, end))
            {
                values.Mark(field.Value, field.Kind == FieldKind.Spark ? flag | ValueFlags.Sparkline : flag);
            }
        }

        // Moves from an opening brace to its closing one.
        private static Words Inside(Words layout, ref int at)
        {
            int start = at + 1;
            at = Chars.IndexOf(layout.Text, '}', start, layout.End);
            if (at == layout.End)
            {
                throw new ArgumentException("a { has no }; write {{ for a brace");
            }

            return new Words(layout.Text, start, at);
        }

        private static int ValueOf(Field field, Words name, ValueTable values)
        {
            if (field.Kind != FieldKind.Fill)
            {
                return values.Reserve(name.Text, name.Start, name.End);
            }

            return name.IsEmpty ? 0 : throw new ArgumentException("a fill has no name: write {:fill}");
        }
    }
}
