namespace NanoLcd.Panel
{
    /// <summary>Writes a compiled layout as a line has it.</summary>
    internal static class LayoutText
    {
        public static string Of(ValueTable values, int at, int end)
        {
            char[] layout = values.Store.Text;
            var field = new Field();

            // A line is trimmed, so a space at either end needs something beside it that shows nothing.
            string text = at < end && layout[at] > Field.RowBreak && Chars.IsSpace(layout[at]) ? "\u200B" : string.Empty;
            bool endsBare = at == end;
            while (at < end)
            {
                int start = at;
                while (at < end && layout[at] > Field.RowBreak && layout[at] is not ('{' or '}' or '|'))
                {
                    at++;
                }

                endsBare = at > start && Chars.IsSpace(layout[at - 1]);
                if (at > start)
                {
                    text += Chars.ToText(layout, start, at);
                }
                else if (layout[at] >= Field.RowBreak)
                {
                    text += layout[at++] switch { '{' => "{{", '}' => "}}", '|' => "{|}", _ => "|" };
                }
                else
                {
                    at = field.Unpack(layout, at);
                    text += "{" + (field.Kind == FieldKind.Fill ? string.Empty : values.NameOf(field.Value)) + FieldFormat.Describe(field, layout) + "}";
                }
            }

            return endsBare ? text + "|" : text;
        }
    }
}
