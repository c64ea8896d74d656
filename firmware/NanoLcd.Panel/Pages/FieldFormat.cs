using System;
using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>What follows the name in a field's source, divided by colons and in any order: its kind, its size and its range.</summary>
    internal static class FieldFormat
    {
        private const int MostDecimals = 9;

        public static void Parse(Field field, char[] source, int colon, int end, int columns)
        {
            field.Kind = FieldKind.Text;
            field.RangeStart = field.RangeEnd = 0;
            field.SetFormat(0, Field.Unaligned, Reading.AsWritten);
            bool hasSize = false;
            while (colon < end)
            {
                int start = colon + 1;
                int partEnd = colon = Chars.IndexOf(source, ':', start, end);
                Chars.Trim(source, ref start, ref partEnd);
                string part = Chars.ToText(source, start, partEnd).ToLower();
                if (TryKind(field, part) || TryRange(field, source, start, partEnd))
                {
                    continue;
                }

                if (hasSize || !TrySize(field, source, start, partEnd, columns))
                {
                    string advice = part.IndexOf("..") >= 0 ? "a range is two different numbers, such as 0..1000" : "use a width, bar, spark or big";
                    throw new ArgumentException(Chars.Quote(part) + " is no format: " + advice);
                }

                hasSize = true;
            }

            if (field.RangeEnd > field.RangeStart && !field.IsGraph)
            {
                throw new ArgumentException("only a bar or a spark takes a range");
            }
        }

        /// <summary>Gives the format as it is written, from the array that the field was read from.</summary>
        public static string Describe(Field field, char[] layout)
        {
            string kind = field.Kind switch { FieldKind.Bar => ":bar", FieldKind.Spark => ":spark", FieldKind.Big => ":big", FieldKind.Fill => ":fill", _ => "" };
            string size = field.StatedAlignment switch { (int)Alignment.Left => "<", (int)Alignment.Right => ">", Field.Unaligned => "", _ => "^" };
            size += (field.Width == 0 ? "" : field.Width.ToString()) + (field.Decimals == Reading.AsWritten ? "" : "." + field.Decimals);
            string range = Chars.ToText(layout, field.RangeStart, field.RangeEnd);
            return kind + (size.Length > 0 ? ":" + size : "") + (range.Length > 0 ? ":" + range : "");
        }

        private static bool TryKind(Field field, string part)
        {
            FieldKind kind = part switch { "bar" => FieldKind.Bar, "spark" => FieldKind.Spark, "big" => FieldKind.Big, "fill" => FieldKind.Fill, _ => FieldKind.Text };
            if (kind == FieldKind.Text || field.Kind != FieldKind.Text)
            {
                return false;
            }

            field.Kind = kind;
            return true;
        }

        private static bool TryRange(Field field, char[] source, int start, int end)
        {
            if (field.RangeEnd > field.RangeStart || !NumberRange.TryRead(source, start, end, new Number(), out _, out _))
            {
                return false;
            }

            field.RangeStart = start;
            field.RangeEnd = end;
            return true;
        }

        // An alignment, a width, and a point with the decimals. Each may be left out, but an alignment needs its width.
        private static bool TrySize(Field field, char[] source, int index, int end, int columns)
        {
            int alignment = index == end ? Field.Unaligned : source[index] switch
            {
                '<' => (int)Alignment.Left,
                '^' => (int)Alignment.Center,
                '>' => (int)Alignment.Right,
                _ => Field.Unaligned,
            };
            index += alignment != Field.Unaligned || (index < end && source[index] == '+') ? 1 : 0;
            int width = ReadCount(source, ref index, end);
            int decimals = Reading.AsWritten;
            if (index + 1 < end && source[index] == '.' && Chars.IsDigit(source[++index]))
            {
                decimals = ReadCount(source, ref index, end);
                index += index < end && source[index] is 'f' or 'F' ? 1 : 0;
            }

            if (index < end || (width < 0 && (decimals < 0 || alignment != Field.Unaligned)))
            {
                return false;
            }

            if (width == 0 || width > columns)
            {
                throw new ArgumentException("a field is 1 to " + columns + " cells wide, not " + width);
            }

            if (decimals > MostDecimals)
            {
                throw new ArgumentException("a field has at most " + MostDecimals + " decimals, not " + decimals);
            }

            field.SetFormat(width < 0 ? 0 : width, alignment, decimals);
            return true;
        }

        // Gives -1 if there is no digit.
        private static int ReadCount(char[] source, ref int index, int end)
        {
            const int MostDigits = 3;
            int count = -1;
            for (int last = index + MostDigits; index < end && index < last && Chars.IsDigit(source[index]); index++)
            {
                count = (count < 0 ? 0 : count * 10) + (source[index] - '0');
            }

            return count;
        }
    }
}
