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
    }

    /// <summary>One field of a layout, and the only type that knows how a field is packed among the layout's cells.</summary>
    internal sealed class Field
    {
        public const char RowBreak = '\n';

        // The kind, and then the value's number and the format, each above the space.
        private const int PackedLength = 3;

        internal FieldKind Kind;
        internal int Value;

        /// <summary>The stated width, or 0.</summary>
        internal int Width;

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

        /// <summary>Reads the field at a place, and gives the place after it.</summary>
        public int Unpack(char[] layout, int at)
        {
            Kind = (FieldKind)layout[at];
            Value = layout[at + 1] - ' ';
            Width = layout[at + 2] - ' ';
            return at + PackedLength;
        }

        /// <summary>Writes the field at a place, and gives the place after it. It is never longer than its source.</summary>
        public int Pack(char[] layout, int at)
        {
            layout[at] = (char)Kind;
            layout[at + 1] = (char)(' ' + Value);
            layout[at + 2] = (char)(' ' + Width);
            return at + PackedLength;
        }

        /// <summary>Reads the next field, whatever its row, and moves past it. Returns false if there is none.</summary>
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
            return true;
        }
    }
}
