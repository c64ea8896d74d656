using System;

namespace NanoLcd
{
    /// <summary>Chooses the code for a character: the user's glyph, the ROM's or a twin's, a drawn one, a plainer one, or '?'.</summary>
    internal sealed class CharacterMap
    {
        /// <summary>Code 0 of the private-use range that stands for raw ROM codes.</summary>
        public const int FirstRaw = 0xF700;

        private const int MostUserGlyphs = 64;
        private const int CacheSize = 16;

        private readonly CharacterRom _rom;

        // Searching a ROM's table costs as much as sending three characters, so recent finds are kept.
        private readonly char[] _cached = new char[CacheSize];
        private readonly byte[] _cachedCodes = new byte[CacheSize];

        // Two characters for each user glyph: its own and its fallback.
        private char[] _userCharacters = new char[0];
        private long[] _userDots = new long[0];

        public CharacterMap(CharacterRom rom) => _rom = rom;

        /// <summary>Set by <see cref="CodeOf"/>: the character needed a slot and none was free.</summary>
        internal bool FellShort;

        public void Define(char character, long dots, char fallback)
        {
            int index = UserIndexOf(character);
            if (index < 0)
            {
                index = _userDots.Length;
                if (index == MostUserGlyphs)
                {
                    throw new InvalidOperationException("A screen holds at most " + MostUserGlyphs + " glyphs of your own.");
                }

                char[] characters = new char[(2 * index) + 2];
                long[] allDots = new long[index + 1];
                Array.Copy(_userCharacters, characters, 2 * index);
                Array.Copy(_userDots, allDots, index);
                _userCharacters = characters;
                _userDots = allDots;
            }

            _userCharacters[2 * index] = character;
            _userCharacters[(2 * index) + 1] = fallback;
            _userDots[index] = dots;
        }

        /// <summary>Gives the dots of a user's glyph, or -1.</summary>
        public long DotsOf(char character) => UserIndexOf(character) is >= 0 and int index ? _userDots[index] : -1;

        public void Remove(char character)
        {
            int index = UserIndexOf(character);
            if (index < 0)
            {
                return;
            }

            // The last one takes its place.
            int last = _userDots.Length - 1;
            Array.Copy(_userCharacters, 2 * last, _userCharacters, 2 * index, 2);
            _userDots[index] = _userDots[last];
            long[] dots = new long[last];
            Array.Copy(_userDots, dots, last);
            _userDots = dots;
        }

        public int CodeOf(char c, GlyphSlots slots)
        {
            FellShort = false;
            if (_cached[c % CacheSize] == c && _userDots.Length == 0)
            {
                return _cachedCodes[c % CacheSize];
            }

            int user = UserIndexOf(c);
            if (user >= 0)
            {
                int slot = slots.Acquire(c, _userDots[user]);
                if (slot >= 0)
                {
                    return slot;
                }

                FellShort = true;
                c = _userCharacters[(2 * user) + 1];
            }

            for (; c != 0; c = Substitutes.Plainer(c))
            {
                int code = KnownCodeOf(c, slots);
                if (code >= 0)
                {
                    return code;
                }

                char twin = Substitutes.Twin(c);
                code = twin == c ? -1 : KnownCodeOf(twin, slots);
                if (code >= 0)
                {
                    return code;
                }

                // A character that the user has redrawn is not borrowed by its twins: its slot holds the user's dots.
                c = twin;
                long dots = UserIndexOf(c) >= 0 ? 0 : DrawnGlyphs.Find(c, _rom.LowBaseline);
                if (dots != 0)
                {
                    code = slots.Acquire(c, dots);
                    if (code >= 0)
                    {
                        return code;
                    }

                    FellShort = true;
                }
            }

            return '?';
        }

        private int KnownCodeOf(char c, GlyphSlots slots)
        {
            int entry = c % CacheSize;
            if (_cached[entry] == c)
            {
                return _cachedCodes[entry];
            }

            if (c is >= (char)(FirstRaw + 0x10) and <= (char)(FirstRaw + 0xFF))
            {
                return c - FirstRaw;
            }

            int code = slots.Find(c);
            if (code >= 0 && UserIndexOf(c) < 0)
            {
                return code;
            }

            code = _rom.CodeOf(c);
            if (code >= 0)
            {
                _cached[entry] = c;
                _cachedCodes[entry] = (byte)code;
            }

            return code;
        }

        private int UserIndexOf(char c)
        {
            int index = _userDots.Length - 1;
            while (index >= 0 && _userCharacters[2 * index] != c)
            {
                index--;
            }

            return index;
        }
    }
}
