namespace NanoLcd.Panel
{
    /// <summary>Collects the bytes of one line in fixed memory, and decodes them.</summary>
    internal sealed class LineBuffer
    {
        // What Windows-1252 has at 0x80 to 0x9F; from 0xA0 it is Unicode.
        private const string Windows1252 = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

        private readonly byte[] _bytes = new byte[PanelLimits.Line];
        private int _count;

        public bool Overflowed { get; private set; }

        public bool IsEmpty => _count == 0;

        public void Clear()
        {
            _count = 0;
            Overflowed = false;
        }

        public void Add(int value)
        {
            if (value is '\b' or 0x7F && !Overflowed)
            {
                // Someone at a terminal takes a whole character back.
                while (_count > 0 && (_bytes[--_count] & 0xC0) == 0x80)
                {
                }
            }
            else if (_count == _bytes.Length)
            {
                Overflowed = true;
            }
            else if (value != 0)
            {
                _bytes[_count++] = (byte)value;
            }
        }

        /// <summary>Gives the line without the space around it. A byte that begins no UTF-8 sequence is read as Windows-1252.</summary>
        public char[] Decode()
        {
            char[] text = new char[_count];
            int length = 0;
            for (int i = 0; i < _count; i++)
            {
                int code = _bytes[i];
                if (code >= 0x80)
                {
                    int following = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : 1;
                    int decoded = DecodeSequence(i, following);
                    i += decoded < 0 ? 0 : following;
                    code = decoded >= 0 ? decoded : code < 0xA0 ? Windows1252[code - 0x80] : code;
                }

                if (code > 0xFFFF)
                {
                    text[length++] = (char)(0xD800 + ((code - 0x10000) >> 10));
                    code = 0xDC00 + (code & 0x3FF);
                }

                text[length++] = (char)code;
            }

            return Names.Trim(text, 0, length);
        }

        private int DecodeSequence(int first, int following)
        {
            if (_bytes[first] is < 0xC2 or > 0xF4 || first + following >= _count)
            {
                return -1;
            }

            int code = _bytes[first] & (0x3F >> following);
            for (int i = first + 1; i <= first + following; i++)
            {
                if ((_bytes[i] & 0xC0) != 0x80)
                {
                    return -1;
                }

                code = (code << 6) | (_bytes[i] & 0x3F);
            }

            bool overlong = code < (following == 3 ? 0x10000 : following == 2 ? 0x800 : 0x80);
            return overlong || code is > 0x10FFFF or (>= 0xD800 and <= 0xDFFF) ? -1 : code;
        }
    }
}
