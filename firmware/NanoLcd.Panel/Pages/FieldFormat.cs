using System;

namespace NanoLcd.Panel
{
    /// <summary>What follows the name in a field's source: its kind and its width, divided by colons.</summary>
    internal static class FieldFormat
    {
        public static void Parse(Field field, char[] source, int colon, int end, int columns)
        {
            field.Kind = FieldKind.Text;
            field.Width = 0;
            while (colon < end)
            {
                int start = colon + 1;
                int partEnd = colon = Chars.IndexOf(source, ':', start, end);
                Chars.Trim(source, ref start, ref partEnd);
                string part = Chars.ToText(source, start, partEnd).ToLower();
                if (!TryKind(field, part) && !TryWidth(field, part, columns))
                {
                    throw new ArgumentException("'" + part + "' is no format: use a width, bar, spark or big");
                }
            }
        }

        private static bool TryKind(Field field, string part)
        {
            FieldKind kind = part switch { "bar" => FieldKind.Bar, "spark" => FieldKind.Spark, "big" => FieldKind.Big, _ => FieldKind.Text };
            if (kind == FieldKind.Text || field.Kind != FieldKind.Text)
            {
                return false;
            }

            field.Kind = kind;
            return true;
        }

        private static bool TryWidth(Field field, string part, int columns)
        {
            if (field.Width != 0 || part.Length is 0 or > 3 || !int.TryParse(part, out int width))
            {
                return false;
            }

            if (width < 1 || width > columns)
            {
                throw new ArgumentException("a field is 1 to " + columns + " cells wide, not " + width);
            }

            field.Width = width;
            return true;
        }
    }
}
