namespace NanoLcd
{
    /// <summary>Turns bytes into text as they come: UTF-8, and any byte that is no part of a UTF-8 sequence as Windows-1252.</summary>
    internal sealed class ByteDecoder
    {
        // What Windows-1252 has at 0x80 to 0x9F; from 0xA0 it is Unicode.
        private const string Windows1252 = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

        private readonly byte[] _held = new byte[4];

        /// <summary>The bytes of an unfinished sequence.</summary>
        internal int Held;

        /// <summary>What the last call made. No more characters are ever made than bytes were taken.</summary>
        internal readonly char[] Made = new char[4];

        /// <summary>Tells UTF-16 by a byte-order mark, or an ASCII character beside a zero. Gives 0 if it is little-endian, 8 if big, and else -1.</summary>
        public static int Utf16ShiftOf(int first, int second)
        {
            if ((first == 0xFF && second == 0xFE) || (first is >= '\t' and < 0x7F && second == 0))
            {
                return 0;
            }

            return (first == 0xFE && second == 0xFF) || (first == 0 && second is >= '\t' and < 0x7F) ? 8 : -1;
        }

        /// <summary>Takes a byte, and gives the number of characters made.</summary>
        public int Take(int value)
        {
            if (Held > 0 && (value & 0xC0) == 0x80)
            {
                _held[Held++] = (byte)value;
                return Held < (_held[0] >= 0xF0 ? 4 : _held[0] >= 0xE0 ? 3 : 2) ? 0 : Complete();
            }

            int made = Held > 0 ? Flush() : 0;
            if (value is >= 0xC2 and <= 0xF4)
            {
                _held[Held++] = (byte)value;
                return made;
            }

            Made[made] = FromWindows1252(value);
            return made + 1;
        }

        public void Forget() => Held = 0;

        /// <summary>Gives up on an unfinished sequence, and gives the number of characters made.</summary>
        public int Flush()
        {
            int made = Held;
            for (int i = 0; i < made; i++)
            {
                Made[i] = FromWindows1252(_held[i]);
            }

            Held = 0;
            return made;
        }

        private static char FromWindows1252(int value) => value is >= 0x80 and < 0xA0 ? Windows1252[value - 0x80] : (char)value;

        private int Complete()
        {
            int code = _held[0] & (0x7F >> Held);
            for (int i = 1; i < Held; i++)
            {
                code = (code << 6) | (_held[i] & 0x3F);
            }

            bool isOverlong = code < (Held == 4 ? 0x10000 : Held == 3 ? 0x800 : 0x80);
            if (isOverlong || code is > 0x10FFFF or (>= 0xD800 and <= 0xDFFF))
            {
                return Flush();
            }

            Held = 0;
            if (code <= 0xFFFF)
            {
                Made[0] = (char)code;
                return 1;
            }

            Made[0] = (char)(0xD800 + ((code - 0x10000) >> 10));
            Made[1] = (char)(0xDC00 + (code & 0x3FF));
            return 2;
        }
    }
}
