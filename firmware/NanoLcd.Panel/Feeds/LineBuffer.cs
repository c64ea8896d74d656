namespace NanoLcd.Panel
{
    /// <summary>Collects the bytes of one line in fixed memory, and decodes them.</summary>
    internal sealed class LineBuffer
    {
        // What Windows-1252 has at 0x80 to 0x9F; from 0xA0 it is Unicode.
        private const string Windows1252 = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

        internal int Count;

        /// <summary>The bytes, one to an element, and after <see cref="Decode"/> the text.</summary>
        internal readonly char[] Text = new char[PanelLimits.Line];

        /// <summary>Whether every byte is printable ASCII.</summary>
        internal bool IsPlain = true;

        internal bool Overflowed;

        /// <summary>Whether some of its bytes never arrived.</summary>
        internal bool IsDamaged;

        public bool IsEmpty => Count == 0;

        /// <summary>Why the line must not be carried out, or null.</summary>
        public string? Refusal
        {
            get
            {
                if (IsDamaged)
                {
                    return "input was lost, so this line is not carried out";
                }

                return Overflowed ? "a line has at most " + PanelLimits.Line + " bytes" : null;
            }
        }

        public void Clear()
        {
            Count = 0;
            IsPlain = true;
            Overflowed = IsDamaged = false;
        }

        /// <summary>Takes bytes as long as they are printable ASCII and fit, which is nearly all, and gives where it stopped.</summary>
        public int AddPlain(byte[] bytes, int index, int end)
        {
            char[] text = Text;
            int shift = Count - index;
            if (end + shift > PanelLimits.Line)
            {
                end = PanelLimits.Line - shift;
            }

            for (int value; index < end && (uint)((value = bytes[index]) - ' ') <= '~' - ' '; index++)
            {
                text[index + shift] = (char)value;
            }

            Count = index + shift;
            return index;
        }

        public void Add(int value)
        {
            if (value is '\b' or 0x7F && !Overflowed)
            {
                // Someone at a terminal takes a whole character back.
                while (Count > 0 && (Text[--Count] & 0xC0) == 0x80)
                {
                }
            }
            else if (Count == Text.Length)
            {
                Overflowed = true;
            }
            else if (value != 0)
            {
                Text[Count++] = (char)value;
                IsPlain &= value is >= ' ' and <= '~';
            }
        }

        /// <summary>Turns the bytes into text, once, and gives its length. A byte that begins no UTF-8 sequence is read as Windows-1252.</summary>
        public int Decode()
        {
            if (IsPlain)
            {
                return Count;
            }

            int length = 0;
            for (int i = 0; i < Count; i++)
            {
                int code = Text[i];
                if (code >= 0x80)
                {
                    int following = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : 1;
                    int decoded = DecodeSequence(i, following);
                    i += decoded < 0 ? 0 : following;
                    code = decoded >= 0 ? decoded : FromWindows1252(code);
                }

                if (code > 0xFFFF)
                {
                    Text[length++] = (char)(0xD800 + ((code - 0x10000) >> 10));
                    code = 0xDC00 + (code & 0x3FF);
                }

                Text[length++] = (char)code;
            }

            return length;
        }

        private static int FromWindows1252(int code) => code < 0xA0 ? Windows1252[code - 0x80] : code;

        private int DecodeSequence(int first, int following)
        {
            if ((int)Text[first] is < 0xC2 or > 0xF4 || first + following >= Count)
            {
                return -1;
            }

            int code = Text[first] & (0x3F >> following);
            for (int i = first + 1; i <= first + following; i++)
            {
                if ((Text[i] & 0xC0) != 0x80)
                {
                    return -1;
                }

                code = (code << 6) | (Text[i] & 0x3F);
            }

            bool overlong = code < (following == 3 ? 0x10000 : following == 2 ? 0x800 : 0x80);
            return overlong || code is > 0x10FFFF or (>= 0xD800 and <= 0xDFFF) ? -1 : code;
        }
    }
}
