using System;
using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>What follows the name in a field's source, divided by colons and in any order: its kind, format, size and range.</summary>
    internal static class FieldFormat
    {
        private const int MostDecimals = 9;

        public static void Parse(Field field, char[] source, int colon, int end, int columns)
        {
            field.Kind = FieldKind.Text;
            field.Format = Field.NoFormat;
            field.ArgumentStart = field.ArgumentEnd = 0;
            field.SetSize(0);
            bool hasSize = false;
            bool hasRange = false;
            while (colon < end)
            {
                int start = colon + 1;
                colon = Chars.IndexOf(source, ':', start, end);
                var part = new Words(source, start, colon);
                if (!hasSize && TrySize(field, source, part.Start, part.End, columns))
                {
                    hasSize = true;
                }
                else if (!hasRange && part.Rest.IndexOf("..") > 0 && TryRange(field, part))
                {
                    hasRange = true;
                }
                else if (!TryKind(field, part.Rest.ToLower()))
                {
                    ReadFormat(field, part, end);
                    colon = field.ArgumentEnd > colon ? field.ArgumentEnd : colon;
                }
            }

            if (hasRange && !field.IsGraph)
            {
                throw new ArgumentException("only a bar or a spark takes a range");
            }
        }

        /// <summary>Takes away what can have no effect on a field. Gives the refusal that this is due, or null if there was nothing.</summary>
        public static string? DropIdleOptions(Field field, bool isInAlert)
        {
            bool shapesNumber = field.Decimals != Reading.AsWritten || field.PadsWithZeros || field.ShowsSign;
            bool isAligned = field.StatedAlignment != Field.Unaligned;
            if (isInAlert && field.Kind == FieldKind.Spark)
            {
                field.Kind = FieldKind.Text;
                field.ArgumentEnd = field.ArgumentStart;
                return "a sparkline needs a page; in an alert, write {name} or {name:bar}";
            }

            if (field.Kind is not (FieldKind.Text or FieldKind.Big) && (shapesNumber || isAligned || field.Format != Field.NoFormat))
            {
                field.Format = Field.NoFormat;
                field.SetSize(field.Width);
                return "a bar or a spark takes only a width and a range, as in {load:bar:8:0..100}, and a fill only a width";
            }

            if (field.PadsWithZeros && (isAligned || field.Kind == FieldKind.Big))
            {
                field.SetSize(field.Width, field.StatedAlignment, field.Decimals);
                return "zeros fill the whole of a plain field, as in {h:02}; they go with no alignment, and not with big";
            }

            if (shapesNumber && field.Format != Field.NoFormat && !Formats.All()[field.Format].GivesNumber)
            {
                field.SetSize(field.Width, field.StatedAlignment);
                return "this format takes a width and an alignment, such as <8, but no decimals, zeros or sign";
            }

            return null;
        }

        /// <summary>Gives the format as it is written, from the array that the field was read from.</summary>
        public static string Describe(Field field, char[] layout)
        {
            string kind = field.Kind switch
            {
                FieldKind.Bar => ":bar",
                FieldKind.Spark => ":spark",
                FieldKind.Big => ":big",
                FieldKind.Fill => ":fill",
                _ => string.Empty,
            };
            string size = (Alignment)field.StatedAlignment switch { Alignment.Left => "<", Alignment.Right => ">", Alignment.Center => "^", _ => "" };
            size += (field.ShowsSign ? "+" : string.Empty) + (field.PadsWithZeros ? "0" : string.Empty);
            size += field.Width == 0 ? string.Empty : field.Width.ToString();
            size += field.Decimals == Reading.AsWritten ? string.Empty : "." + field.Decimals;

            // A format comes last, because a pattern runs to the brace.
            string last = Chars.ToText(layout, field.ArgumentStart, field.ArgumentEnd);
            last = field.Format == Field.NoFormat ? last : Formats.All()[field.Format].Describe(last);
            return kind + Part(size) + Part(last);
        }

        private static string Part(string text) => text.Length > 0 ? ":" + text : text;

        private static bool TryKind(Field field, string part)
        {
            FieldKind kind = part switch
            {
                "bar" => FieldKind.Bar,
                "spark" => FieldKind.Spark,
                "big" => FieldKind.Big,
                "fill" => FieldKind.Fill,
                _ => FieldKind.Text,
            };
            if (kind == FieldKind.Text || field.Kind != FieldKind.Text)
            {
                return false;
            }

            field.Kind = kind;
            return true;
        }

        private static void ReadFormat(Field field, Words part, int fieldEnd)
        {
            Format[] formats = Formats.All();
            string words = string.Empty;
            for (int format = 0; format < formats.Length; format++)
            {
                Words argument = part.Copy();
                if (field.Format == Field.NoFormat && formats[format].TryRead(argument, fieldEnd))
                {
                    field.Format = format;
                    field.ArgumentStart = argument.Start;
                    field.ArgumentEnd = argument.End;
                    return;
                }

                words += ", " + formats[format].Word;
            }

            Formats.RefuseLeftOut(part);
            bool isRange = part.Rest.IndexOf("..") >= 0;
            string advice = isRange ? "a range is two different numbers, such as 0..1000" : "use a width, and one of bar, spark, big" + words;
            throw new ArgumentException(Chars.Quote(part.Rest.ToLower()) + " is no format: " + advice);
        }

        private static bool TryRange(Field field, Words part)
        {
            if (!NumberRange.TryRead(part.Text, part.Start, part.End, new Number(), out _, out _))
            {
                return false;
            }

            field.ArgumentStart = part.Start;
            field.ArgumentEnd = part.End;
            return true;
        }

        // An alignment, a plus sign, a width, and a point with the decimals. Each may be left out, but an alignment needs its width.
        private static bool TrySize(Field field, char[] source, int index, int end, int columns)
        {
            int alignment = index == end ? Field.Unaligned : source[index] switch
            {
                '<' => (int)Alignment.Left,
                '^' => (int)Alignment.Center,
                '>' => (int)Alignment.Right,
                _ => Field.Unaligned,
            };
            index += alignment != Field.Unaligned ? 1 : 0;
            bool sign = index < end && source[index] == '+';
            index += sign ? 1 : 0;
            bool zeros = index < end && source[index] == '0';
            int width = ReadCount(source, ref index, end);
            int decimals = Reading.AsWritten;
            if (index + 1 < end && source[index] == '.' && Chars.IsDigit(source[++index]))
            {
                decimals = ReadCount(source, ref index, end);
                index += index < end && source[index] is 'f' or 'F' ? 1 : 0;
            }

            bool saysNothing = width < 0 && decimals < 0 && !sign;
            if (index < end || saysNothing || (width < 0 && alignment != Field.Unaligned))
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

            field.SetSize(width < 0 ? 0 : width, alignment, decimals, zeros, sign);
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
