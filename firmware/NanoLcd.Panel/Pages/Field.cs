using System;
using NanoLcd.Widgets;

namespace NanoLcd.Panel
{
    /// <summary>How a field shows its value. The kinds are control characters, which no cell of text can be.</summary>
    internal enum FieldKind
    {
        /// <summary>Not a field, but the layout's own text.</summary>
        Literal,
        Text,
        Bar,
        Spark,
        Big,

        /// <summary>Spare cells. It has no value.</summary>
        Fill,
    }

    /// <summary>One field of a layout, and the only type that knows how a field is packed among the layout's cells.</summary>
    internal sealed class Field
    {
        public const char RowBreak = '\n';

        /// <summary>In place of an alignment: to the right in a stated width, and else to the left.</summary>
        public const int Unaligned = 3;

        public const int NoFormat = -1;

        // The kind; then the value's number with the format, and the size, each above the space. An argument follows as its length and its text.
        private const int PackedLength = 3;
        private const int ValueMask = 0xFF, FormatShift = 8;
        private const int WidthMask = 0x7F, AlignmentShift = 7, DecimalsShift = 9, ArgumentBit = 1 << 13, ZerosBit = 1 << 14, SignBit = 1 << 15;

        private int _size;

        internal FieldKind Kind;
        internal int Value;

        /// <summary>Its place in <see cref="Formats"/>, or <see cref="NoFormat"/>.</summary>
        internal int Format;

        /// <summary>The stated width, or 0.</summary>
        internal int Width;

        /// <summary>Where its range, or its format's argument, lies in the array that it was read from. The two are equal if it has none.</summary>
        internal int ArgumentStart, ArgumentEnd;

        /// <summary>The stated decimals, or <see cref="Reading.AsWritten"/>.</summary>
        public int Decimals => (_size >> DecimalsShift & 15) - 1;

        /// <summary>An <see cref="Widgets.Alignment"/>, or <see cref="Unaligned"/>.</summary>
        public int StatedAlignment => _size >> AlignmentShift & 3;

        public Alignment Alignment
        {
            get
            {
                int stated = _size >> AlignmentShift & 3;
                if (stated != Unaligned)
                {
                    return (Alignment)stated;
                }

                return Width == 0 ? Alignment.Left : Alignment.Right;
            }
        }

        public bool PadsWithZeros => (_size & ZerosBit) != 0;

        public bool ShowsSign => (_size & SignBit) != 0;

        /// <summary>Whether it shows its value as that is, if it fits.</summary>
        public bool IsPlain => Kind == FieldKind.Text && _size < 1 << DecimalsShift && Format == NoFormat;

        public bool IsGraph => Kind is FieldKind.Bar or FieldKind.Spark;

        /// <summary>Gives the place of the next field or row break, or the end.</summary>
        public static int EndOfLiteral(char[] layout, int at, int end)
        {
            while (at < end && layout[at] > RowBreak)
            {
                at++;
            }

            return at;
        }

        /// <summary>Gives where the row that begins at a place ends, and whether it has big digits. It reads each field on the way.</summary>
        public int EndOfRow(char[] layout, int at, int end, out bool isBig)
        {
            isBig = false;
            while ((at = EndOfLiteral(layout, at, end)) < end && layout[at] != RowBreak)
            {
                at = Unpack(layout, at);
                isBig |= Kind == FieldKind.Big;
            }

            return at;
        }

        /// <summary>Reads the field at a place, and gives the place after it.</summary>
        public int Unpack(char[] layout, int at)
        {
            int subject = layout[at + 1] - ' ';
            int size = _size = layout[at + 2] - ' ';
            Kind = (FieldKind)layout[at];
            Value = subject & ValueMask;
            Format = (subject >> FormatShift) - 1;
            Width = size & WidthMask;
            at += PackedLength;
            if ((size & ArgumentBit) == 0)
            {
                return ArgumentStart = ArgumentEnd = at;
            }

            ArgumentStart = at + 1;
            return ArgumentEnd = ArgumentStart + layout[at] - ' ';
        }

        public void SetSize(int width, int alignment = Unaligned, int decimals = Reading.AsWritten, bool zeros = false, bool sign = false)
        {
            Width = width;
            _size = width | (alignment << AlignmentShift) | ((decimals + 1) << DecimalsShift);
            _size |= (zeros ? ZerosBit : 0) | (sign ? SignBit : 0);
        }

        /// <summary>Writes the field over its source, at or before that, and gives the place after it.</summary>
        public int Pack(char[] layout, int at)
        {
            int argument = ArgumentEnd - ArgumentStart;
            int end = at + PackedLength;
            if (argument > 0)
            {
                Array.Copy(layout, ArgumentStart, layout, end + 1, argument);
                layout[end] = (char)(' ' + argument);
                end += 1 + argument;
            }

            layout[at] = (char)Kind;
            layout[at + 1] = (char)(' ' + Value + ((Format + 1) << FormatShift));
            layout[at + 2] = (char)(' ' + (argument > 0 ? _size | ArgumentBit : _size));
            return end;
        }

        /// <summary>Reads the next field that has a value, whatever its row, and moves past it. Returns false if there is none.</summary>
        public bool TryNext(char[] layout, ref int at, int end)
        {
            while (at < end)
            {
                if (layout[at] >= RowBreak)
                {
                    at++;
                    continue;
                }

                at = Unpack(layout, at);
                if (Kind != FieldKind.Fill)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
