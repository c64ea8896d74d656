namespace NanoLcd
{
    /// <summary>Turns UTF-16 into cells: one character for each cell, with accents joined to their letters and controls dropped.</summary>
    internal sealed partial class CellDecoder
    {
        /// <summary>From <see cref="Decode"/>: <see cref="First"/> takes the place of the cell before.</summary>
        public const int Amends = -1;

        private const char ZeroWidthJoiner = '\u200D';

        private char _highSurrogate;

        // The cell that the last emoji made. While that is still the last cell, what follows may be a part of it.
        private char _emoji;
        private bool _isJoining;
        private bool _isHalfFlag;
        private bool _isDeferred;

        /// <summary>How far a terminal's escape sequence has got. Until it ends, plain ASCII too must go through <see cref="Decode"/>.</summary>
        internal int EscapeState;

        public char First { get; private set; }

        public char Second { get; private set; }

        /// <summary>Forgets what an unfinished text has left pending.</summary>
        public void Reset()
        {
            _highSurrogate = _emoji = '\0';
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
                case ZeroWidthJoiner:
                    _isJoining = previous != 0 && previous == _emoji;
                    return 0;
                case < ' ' or (>= '\u007F' and <= '\u009F'):
                case '\u00AD' or (>= '\u200B' and <= '\u200F') or (>= '\u2028' and <= '\u202E') or (>= '\u2060' and <= '\u206F'):
                case (>= '\uFE00' and <= '\uFE0F') or '\uFEFF':
                    return 0;
                case >= '\u0300' and <= '\u036F':
                    First = Accents.Compose(previous, c);
                    return previous == 0 ? 0 : Amends;
                case >= '\uD800' and <= '\uDBFF':
                    return BeginPair(c, previous);
                case >= '\uDC00' and <= '\uDFFF':
                    return EndPair(c, previous);
                case >= '←' and <= '\u2BFF':
                    return TakeSymbol(c, previous);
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
                        return c > '\u0482' && IsMark(c) ? 0 : 1;
                    }

                    First = Kana.HalfWidth(c);
                    Second = Kana.VoicingMark(c);
                    return Second == 0 ? 1 : 2;
            }
        }

        // Marks of other scripts, the later letters of a Hangul syllable, and those that enclose: none has a cell of its own.
        private static bool IsMark(char c) => c is (>= '\u0483' and <= '\u0489') or (>= '\u0591' and <= '\u05BD') or (>= '\u064B' and <= '\u065F')
            or (>= '\u0900' and <= '\u0903') or (>= '\u093E' and <= '\u094D') or '\u0E31' or (>= '\u0E34' and <= '\u0E3A') or (>= '\u0E47' and <= '\u0E4E')
            or (>= '\u1160' and <= '\u11FF') or (>= '\u1AB0' and <= '\u1AFF') or (>= '\u1DC0' and <= '\u1DFF') or (>= '\u20D0' and <= '\u20FF')
            or (>= '\uFE20' and <= '\uFE2F');

        private int TakeSymbol(char c, char previous)
        {
            bool joins = _isJoining && previous == _emoji;
            _emoji = joins ? _emoji : c;
            _isJoining = _isHalfFlag = false;
            return joins ? 0 : 1;
        }

        // The pair's cell is taken now, so that one that is never finished still makes one. After an emoji it may need none.
        private int BeginPair(char c, char previous)
        {
            _highSurrogate = c;
            _isDeferred = previous != 0 && previous == _emoji;
            First = CharacterRom.Unused;
            return _isDeferred ? 0 : 1;
        }

        private int EndPair(char c, char previous)
        {
            bool isPaired = _highSurrogate != 0 && previous == (_isDeferred ? _emoji : CharacterRom.Unused);
            int code = isPaired ? 0x10000 + ((_highSurrogate - 0xD800) << 10) + (c - 0xDC00) : 0;
            bool isFlag = code is >= 0x1F1E6 and <= 0x1F1FF;
            bool isToneOrTag = code is (>= 0x1F3FB and <= 0x1F3FF) or (>= 0xE0000 and <= 0xE01EF);
            bool joins = isPaired && _isDeferred && (_isJoining || isToneOrTag || (isFlag && _isHalfFlag));
            _highSurrogate = '\0';
            _isJoining = false;
            _isHalfFlag = isFlag && !joins;
            if (joins)
            {
                return 0;
            }

            First = Icons.FromEmoji(code);
            TellEmulator(code);
            _emoji = isPaired && First > '~' ? First : '\0';
            return isPaired && !_isDeferred ? Amends : 1;
        }

        // On a board this has no body, and the call is compiled away.
        partial void TellEmulator(int emoji);
    }
}
