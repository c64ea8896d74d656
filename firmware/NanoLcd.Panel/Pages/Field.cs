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

        // The kind, and then the value's number and the format, each above the space. A range follows as its length and its text.
        private const int PackedLength = 3;
        private const int WidthMask = 0x7F, AlignmentShift = 7, DecimalsShift = 9, RangeBit = 1 << 13;

        private int _format;

        internal FieldKind Kind;
        internal int Value;

        /// <summary>The stated width, or 0.</summary>
        internal int Width;

        /// <summary>Where the text of its range lies in the array that it was read from. The two are equal if it has none.</summary>
        internal int RangeStart;

        internal int RangeEnd;

        /// <summary>The stated decimals, or <see cref="Reading.AsWritten"/>.</summary>
        public int Decimals => (_format >> DecimalsShift & 15) - 1;

        /// <summary>An <see cref="Widgets.Alignment"/>, or <see cref="Unaligned"/>.</summary>
        public int StatedAlignment => _format >> AlignmentShift & 3;

        public Alignment Alignment => StatedAlignment != Unaligned ? (Alignment)StatedAlignment : Width == 0 ? Alignment.Left : Alignment.Right;

        public bool WantsNumber => Kind != FieldKind.Text || Decimals != Reading.AsWritten;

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
            Kind = (FieldKind)layout[at];
            Value = layout[at + 1] - ' ';
            int format = _format = layout[at + 2] - ' ';
            Width = format & WidthMask;
            at += PackedLength;
            if (format < RangeBit)
            {
                return RangeStart = RangeEnd = at;
            }

            RangeStart = at + 1;
            return RangeEnd = RangeStart + layout[at] - ' ';
        }

        public void SetFormat(int width, int alignment, int decimals)
        {
            Width = width;
            _format = width | (alignment << AlignmentShift) | ((decimals + 1) << DecimalsShift);
        }

        /// <summary>Writes the field over its source, at or before that, and gives the place after it.</summary>
        public int Pack(char[] layout, int at)
        {
            int range = RangeEnd - RangeStart;
            int end = at + PackedLength;
            if (range > 0)
            {
                Array.Copy(layout, RangeStart, layout, end + 1, range);
                layout[end] = (char)(' ' + range);
                end += 1 + range;
            }

            layout[at] = (char)Kind;
            layout[at + 1] = (char)(' ' + Value);
            layout[at + 2] = (char)(' ' + (range > 0 ? _format | RangeBit : _format));
            return end;
        }

        /// <summary>Reads the next field that has a value, whatever its row, and moves past it. Returns false if there is none.</summary>
        public bool TryNext(char[] layout, ref int at, int end)
        {
            while (at < end && layout[at] >= RowBreak)
            {
                at++;
            }

            if (at == end)
            {
                return false;
            }

            at = Unpack(layout, at);
            return Kind != FieldKind.Fill || TryNext(layout, ref at, end);
        }
    }
}
