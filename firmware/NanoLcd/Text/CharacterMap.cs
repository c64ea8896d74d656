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
                bool isAllowed = slots.Allows(c);
                int slot = isAllowed ? slots.Acquire(c, _userDots[user]) : -1;
                if (slot >= 0)
                {
                    return slot;
                }

                FellShort = isAllowed;
                c = _userCharacters[(2 * user) + 1];
            }

            while (c != 0)
            {
                int code = KnownCodeOf(c, slots);
                char twin = code >= 0 ? c : Substitutes.Twin(c);
                if (code >= 0 || (twin != c && (code = KnownCodeOf(twin, slots)) >= 0))
                {
                    return code;
                }

                long dots = DotsToDraw(twin);
                if (dots != 0 && slots.Allows(twin))
                {
                    if ((code = slots.Acquire(twin, dots)) >= 0)
                    {
                        return code;
                    }

                    FellShort = true;
                }

                if ((code = LookAlikeInRom(c)) >= 0)
                {
                    return code;
                }

                c = PlainerOf(c, twin);
            }

            return '?';
        }

        /// <summary>Gives the character under which a cell would take a slot, or 0 if it takes none.</summary>
        public char WantOf(char c, out Need need)
        {
            need = Need.UsersOwn;
            if (UserIndexOf(c) >= 0)
            {
                return c;
            }

            for (char twin; c != 0 && !IsInRom(c) && !IsInRom(twin = Substitutes.Twin(c)); c = PlainerOf(c, twin))
            {
                if (DotsToDraw(twin) != 0)
                {
                    need = NeedOf(c);
                    return twin;
                }
            }

            return '\0';
        }

        // What stands in for a Cyrillic П would read as another letter for its Greek twin.
        private static char PlainerOf(char c, char twin) => Substitutes.Plainer(c == 'П' ? c : twin);

        private Need NeedOf(char c)
        {
            char twin = Substitutes.Twin(c);
            char letter = Accents.BaseOf(twin);

            // Without their marks, these are other letters of their own alphabets.
            if (c is 'Ї' or 'ї' or 'Й' or 'й' or 'Ў' or 'ў')
            {
                return Need.Great;
            }

            if (LookAlikeInRom(c) >= 0 || (letter != 0 && IsInRom(Substitutes.Twin(letter))))
            {
                return c == 'ß' ? Need.Spare : Need.Slight;
            }

            return letter != 0 ? NeedOf(letter) : Substitutes.NeedOf(twin);
        }

        // A character that the user has redrawn is not borrowed by its twins: its slot holds the user's dots.
        private long DotsToDraw(char c) => UserIndexOf(c) >= 0 ? 0 : DrawnGlyphs.Find(c, _rom.LowBaseline);

        private bool IsInRom(char c) => (int)c is >= FirstRaw + 0x10 and <= FirstRaw + 0xFF || RomCodeOf(c) >= 0;

        // A ROM that has only a β for ß has none: it reads as p.
        private int RomCodeOf(char c) => c == 'ß' && _rom.CodeOf('β') == _rom.CodeOf(c) ? -1 : _rom.CodeOf(c);

        private int LookAlikeInRom(char c)
        {
            char like = c == 'ß' ? c : Substitutes.CapitalOf(c);

            // In place of к, a small k is closer than K.
            if (like is '\0' or 'К')
            {
                return -1;
            }

            return _rom.CodeOf(like) is >= 0 and int code ? code : _rom.CodeOf(Substitutes.Twin(like));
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

            int code = slots.Ration == null || slots.Allows(c) ? slots.Find(c) : -1;
            if (code >= 0 && UserIndexOf(c) < 0)
            {
                return code;
            }

            code = RomCodeOf(c);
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
