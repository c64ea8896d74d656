using System;

namespace NanoLcd.Panel
{
    /// <summary>Collects one line, and decodes its bytes as they come. It grows with the longest line so far, up to the limit.</summary>
    internal sealed class LineBuffer
    {
        public const int UsualSize = 64;

        private ByteDecoder? _decoder;
        private int _count;
        private bool _isCut;

        public LineBuffer(int size = UsualSize) => Text = new char[size];

        internal char[] Text;

        /// <summary>How many bytes it has taken.</summary>
        internal int Bytes;

        /// <summary>Whether every character is a cell as it stands: printable ASCII, or a Latin letter or sign such as °.</summary>
        internal bool IsPlain = true;

        /// <summary>Whether some of its bytes never arrived.</summary>
        internal bool IsDamaged;

        public bool IsEmpty => Bytes == 0;

        /// <summary>Whether it is too long. A definition is counted in characters, so that whatever is listed can be sent back.</summary>
        public bool Overflowed => Bytes > PanelLimits.Line && (_isCut || !LineGrammar.BeginsDefinition(Text, _count));

        /// <summary>Why the line must not be carried out, or null.</summary>
        public string? Refusal
        {
            get
            {
                if (IsDamaged)
                {
                    return "input was lost, so this line is not carried out";
                }

                return Bytes > PanelLimits.Line && Overflowed ? "a line has at most " + PanelLimits.Line + " bytes" : null;
            }
        }

        public void Clear()
        {
            _decoder?.Forget();
            Bytes = _count = 0;
            IsPlain = true;
            IsDamaged = _isCut = false;
        }

        /// <summary>Gives back what it has grown by. Call it between lines.</summary>
        public void Shrink() => Text = new char[UsualSize];

        /// <summary>Takes bytes as long as they are printable ASCII and fit, which is nearly all, and gives where it stopped.</summary>
        public int AddPlain(byte[] bytes, int index, int end)
        {
            if (_decoder != null && _decoder.Held > 0)
            {
                return index;
            }

            char[] text = Text;
            int shift = _count - index;
            if (end + shift > text.Length)
            {
                end = text.Length - shift;
            }

            for (int value; index < end && (uint)((value = bytes[index]) - ' ') <= '~' - ' '; index++)
            {
                text[index + shift] = (char)value;
            }

            Bytes += index + shift - _count;
            _count = index + shift;
            return index;
        }

        public void Add(int value)
        {
            if (value is '\b' or 0x7F && !Overflowed)
            {
                TakeBack();
            }
            else if (value != 0)
            {
                Bytes += Bytes < int.MaxValue / 2 ? 1 : 0;
                _decoder ??= new ByteDecoder();
                Append(_decoder.Take(value));
            }
        }

        /// <summary>Says that the line has ended, and gives the length of its text.</summary>
        public int Decode()
        {
            if (_decoder != null && _decoder.Held > 0)
            {
                Append(_decoder.Flush());
            }

            return _count;
        }

        private void Append(int made)
        {
            for (int i = 0; i < made && (_count < Text.Length || TryGrow()); i++)
            {
                char c = _decoder!.Made[i];
                Text[_count++] = c;
                IsPlain &= c is (>= ' ' and <= '~') or (>= '¡' and <= 'ſ' and not '\u00AD');
            }
        }

        private bool TryGrow()
        {
            bool isLong = _count >= PanelLimits.Line;
            _isCut = _isCut || (isLong && (_count >= LineGrammar.LongestDefinition || !LineGrammar.BeginsDefinition(Text, _count)));
            if (IsDamaged || _isCut)
            {
                return false;
            }

            try
            {
                int size = _count < PanelLimits.Line / 4 ? 2 * (_count + 1) : PanelLimits.Line;
                Text = (char[])Arrays.Widen(Text, new char[isLong ? LineGrammar.LongestDefinition : size]);
                return true;
            }
            catch (OutOfMemoryException)
            {
                IsDamaged = true;
                return false;
            }
        }

        // Someone at a terminal takes a whole character back.
        private void TakeBack()
        {
            if (Decode() > 0)
            {
                bool isPair = _count > 1 && Text[_count - 1] is >= '\uDC00' and <= '\uDFFF';
                _count -= isPair ? 2 : 1;
                Bytes = _count;
            }
        }
    }
}
