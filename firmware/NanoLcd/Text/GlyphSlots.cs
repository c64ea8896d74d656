using System;

namespace NanoLcd
{
    /// <summary>Hands out one controller's CGRAM. A slot is named by the character code that shows it.</summary>
    internal sealed class GlyphSlots
    {
        public const int Codes = 8;

        private const int Recents = 16;
        private const char FirstPrivate = '\uE000';

        private readonly Hd44780 _lcd;
        private readonly int _controller;

        // A 5x10 glyph takes the room of two.
        private readonly int _stride;
        private readonly char[] _characters = new char[Codes];
        private readonly long[] _dots = new long[Codes];
        private readonly byte[] _rows;

        // Slots that a cell on the glass may show: those in use when this round of sending began, and those given out since.
        private int _held;
        private int _next;

        // For the low bits of a character, the slot that it was last drawn from. A graph redraws dozens of cells from a few slots.
        private readonly byte[] _recent = new byte[Recents];

        public GlyphSlots(Hd44780 lcd, int controller)
        {
            _lcd = lcd;
            _controller = controller;
            _stride = lcd.Font == Font.Dots5x10 ? 2 : 1;
            _rows = new byte[8 * _stride];
        }

        /// <summary>How many cells show each slot. The painter keeps the count.</summary>
        internal readonly byte[] Uses = new byte[Codes];

        /// <summary>Whether some cell shows a stand-in for want of a slot.</summary>
        internal bool Starved;

        /// <summary>While more characters want a slot than there are, those that may have one, in order of their codes. Else null.</summary>
        internal string? Ration;

        public int Capacity => Codes / _stride;

        public bool Allows(char character) => Ration == null || Ration.IndexOf(character) >= 0;

        /// <summary>Gives the slot that <see cref="Remember"/> noted for a character, if that is still in it, and else -1.</summary>
        public int Recall(int character)
        {
            int code = _recent[character % Recents] - 1;
            if (code < 0 || _characters[code] != character)
            {
                return -1;
            }

            _held |= 1 << code;
            return code;
        }

        public void Remember(int character, int code) => _recent[character % Recents] = (byte)(code + 1);

        /// <summary>Call when a character's picture has changed.</summary>
        public void Forget() => Array.Clear(_recent, 0, Recents);

        /// <summary>Takes a character's name off its slot. Cells that show the slot keep it until they are painted again.</summary>
        public void Disown(char character)
        {
            for (int code = 0; code < Codes; code++)
            {
                _characters[code] = _characters[code] == character ? '\uFFFF' : _characters[code];
            }
        }

        public int Find(char character)
        {
            for (int code = 0; code < Codes; code += _stride)
            {
                if (_characters[code] == character)
                {
                    _held |= 1 << code;
                    return code;
                }
            }

            return -1;
        }

        /// <summary>Gives the slot that holds these dots, loading them if need be, or -1 if every slot is on show.</summary>
        public int Acquire(char character, long dots)
        {
            int code = Find(character);
            if (code >= 0 && _dots[code] == dots)
            {
                return code;
            }

            code = code >= 0 ? code : FindFree(character >= FirstPrivate ? character % Codes / _stride * _stride : _next);
            if (code >= 0)
            {
                _characters[code] = character;
                _dots[code] = dots;
                _held |= 1 << code;
                _next = (code + _stride) % Codes;
                byte[] rows = RowsOf(code)!;
                _lcd.WriteAt(_controller, Instruction.SetCgramAddress(8 * code), rows, 0, rows.Length);
            }

            return code;
        }

        /// <summary>Call when the glass shows all that was sent. Tells whether a starved cell could now have a slot.</summary>
        public bool EndRound()
        {
            byte[] uses = Uses;
            int held = 0;
            for (int code = 0; code < Codes; code++)
            {
                if (uses[code] != 0)
                {
                    held |= 1 << code;
                }
            }

            _held = held;
            bool retry = Starved && FindFree(0) >= 0;
            Starved &= !retry;
            return retry;
        }

        /// <summary>Gives a slot's rows in a shared buffer, or null if it was never loaded.</summary>
        public byte[]? RowsOf(int code)
        {
            if (_characters[code] == 0)
            {
                return null;
            }

            long dots = _dots[code];
            for (int row = 7; row >= 0; row--)
            {
                _rows[row] = (byte)(dots & 0x1F);
                dots >>= 8;
            }

            return _rows;
        }

        public void Reset()
        {
            for (int code = 0; code < Codes; code++)
            {
                _characters[code] = '\0';
                Uses[code] = 0;
            }

            _held = _next = 0;
            Starved = false;
            Ration = null;
        }

        // Slots go in rotation, so that a glyph that has just left the glass stays loaded for as long as it can.
        // Private-use characters start from a slot of their own, so that a set of eight lands in order.
        private int FindFree(int first)
        {
            for (int i = 0; i < Codes; i += _stride)
            {
                int code = (first + i) % Codes;
                if ((_held >> code & 1) == 0)
                {
                    return code;
                }
            }

            return -1;
        }
    }
}
