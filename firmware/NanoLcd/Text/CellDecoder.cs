namespace NanoLcd
{
    /// <summary>Turns UTF-16 into cells: one character for each cell, with accents joined to their letters and controls dropped.</summary>
    internal sealed class CellDecoder
    {
        /// <summary>From <see cref="Decode"/>: <see cref="First"/> takes the place of the cell before.</summary>
        public const int Amends = -1;

        private char _highSurrogate;

        /// <summary>How far a terminal's escape sequence has got. Until it ends, plain ASCII too must go through <see cref="Decode"/>.</summary>
        internal int EscapeState;

        public char First { get; private set; }

        public char Second { get; private set; }

        /// <summary>Forgets what an unfinished text has left pending.</summary>
        public void Reset()
        {
            _highSurrogate = '\0';
            EscapeState = Escapes.Outside;
        }

        /// <summary>Gives the number of new cells, 0 to 2, or <see cref="Amends"/>.</summary>
        /// <param name="c">The next code unit.</param>
        /// <param name="previous">The cell that this text made last, or 0.</param>
        public int Decode(char c, char previous)
        {
            if ((EscapeState != Escapes.Outside || c <= '\u009F') && Escapes.Swallow(ref EscapeState, c))
            {
                return 0;
            }

            First = c;
            switch (c)
            {
                case < ' ' or (>= '\u007F' and <= '\u009F'):
                case '\u00AD' or (>= '\u200B' and <= '\u200F') or (>= '\u2028' and <= '\u202E') or (>= '\u2060' and <= '\u206F'):
                case (>= '\uFE00' and <= '\uFE0F') or '\uFEFF':
                    return 0;
                case >= '\u0300' and <= '\u036F':
                    First = Accents.Compose(previous, c);
                    return previous == 0 ? 0 : Amends;
                case >= '\uD800' and <= '\uDBFF':
                    // The pair's cell is taken now, so a pair that is split across calls, or never finished, still makes one.
                    _highSurrogate = c;
                    First = CharacterRom.Unused;
                    return 1;
                case >= '\uDC00' and <= '\uDFFF':
                    bool paired = _highSurrogate != 0 && previous == CharacterRom.Unused;
                    First = paired ? Icons.FromEmoji(0x10000 + ((_highSurrogate - 0xD800) << 10) + (c - 0xDC00)) : CharacterRom.Unused;
                    _highSurrogate = '\0';
                    return paired ? Amends : 1;
                case '\u3099' or '゛':
                    First = Kana.Dakuten;
                    return 1;
                case '\u309A' or '゜':
                    First = Kana.Handakuten;
                    return 1;
                case >= '\uFFFE':
                    First = CharacterRom.Unused;
                    return 1;
                default:
                    if (!Kana.IsFullWidth(c))
                    {
                        return 1;
                    }

                    First = Kana.HalfWidth(c);
                    Second = Kana.VoicingMark(c);
                    return Second == 0 ? 1 : 2;
            }
        }
    }
}
