using System;

namespace NanoLcd.Panel
{
    /// <summary>Collects the bytes of one line, and decodes them. It grows with the longest line so far, up to the limit.</summary>
    internal sealed class LineBuffer
    {
        public const int UsualSize = 64;

        private ByteDecoder? _decoder;

        public LineBuffer(int size = UsualSize) => Text = new char[size];

        internal int Count;

        /// <summary>The bytes, one to an element, and after <see cref="Decode"/> the text.</summary>
        internal char[] Text;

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

        /// <summary>Gives back what it has grown by. Call it between lines.</summary>
        public void Shrink() => Text = Text.Length > UsualSize ? new char[UsualSize] : Text;

        /// <summary>Makes room for so many bytes, and tells whether they are within the limit and the heap.</summary>
        public bool TryHold(int size)
        {
            if (size <= Text.Length || size > PanelLimits.Line)
            {
                return size <= Text.Length;
            }

            try
            {
                Text = (char[])Arrays.Widen(Text, new char[size > PanelLimits.Line / 2 ? PanelLimits.Line : 2 * size]);
                return true;
            }
            catch (OutOfMemoryException)
            {
                return false;
            }
        }

        /// <summary>Takes bytes as long as they are printable ASCII and fit, which is nearly all, and gives where it stopped.</summary>
        public int AddPlain(byte[] bytes, int index, int end)
        {
            char[] text = Text;
            int shift = Count - index;
            if (end + shift > text.Length)
            {
                end = text.Length - shift;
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
            else if (Count == Text.Length && (IsDamaged || !TryHold(Count + 1)))
            {
                Overflowed = Count >= PanelLimits.Line;
                IsDamaged |= !Overflowed;
            }
            else if (value != 0)
            {
                Text[Count++] = (char)value;
                IsPlain &= value is >= ' ' and <= '~';
            }
        }

        /// <summary>Turns the bytes into text, once, and gives its length.</summary>
        public int Decode()
        {
            if (IsPlain)
            {
                return Count;
            }

            _decoder ??= new ByteDecoder();
            int length = 0;
            for (int i = 0; i <= Count; i++)
            {
                int made = i < Count ? _decoder.Take(Text[i]) : _decoder.Flush();
                for (int each = 0; each < made; each++)
                {
                    Text[length++] = _decoder.Made[each];
                }
            }

            return length;
        }
    }
}
