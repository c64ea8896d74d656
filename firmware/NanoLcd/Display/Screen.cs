using System;

namespace NanoLcd
{
    /// <summary>
    /// A display as a grid of text. Writing changes a frame buffer, <see cref="Flush"/> sends what differs, and <see cref="Tick"/>
    /// also repairs the display. Every member is safe from several threads, and none throws because of the display: see <see cref="Problem"/>.
    /// </summary>
    public sealed partial class Screen : IDisposable
    {
        private readonly object _gate;
        private readonly Geometry _geometry;
        private readonly Frame _frame;
        private readonly CharacterMap _map;

        // Made at the first text. A panel writes only cells, and does without.
        private TextFlow? _flow;

        /// <summary>Starts the display, blank. The screen owns the driver and disposes it.</summary>
        /// <param name="lcd">The driver. The screen takes over its RAM, entry mode and shift.</param>
        /// <param name="rom">The module's font ROM; <see cref="CharacterRom.A00"/> if left out.</param>
        public Screen(Hd44780 lcd, CharacterRom? rom = null)
        {
            ArgumentNullException.ThrowIfNull(lcd, nameof(lcd));
            _lcd = lcd;
            _gate = lcd.SyncRoot;
            _geometry = lcd.Geometry;
            _frame = new Frame(_geometry.Columns, _geometry.Rows);
            _map = new CharacterMap(rom ?? CharacterRom.A00);
            _painter = new Painter(lcd, _frame, _map);
            _repair = new Repair(lcd, _painter);
            lcd.Link.ChooseRom(rom ?? CharacterRom.A00);
            TellEmulator();
            lock (_gate)
            {
                Connect();
            }
        }

        /// <summary>Cells in a row.</summary>
        public int Columns => _frame.Columns;

        /// <summary>Rows on the glass.</summary>
        public int Rows => _frame.Rows;

        /// <summary>The clock of the display's bus.</summary>
        public Clock Clock => _lcd.Bus.Clock;

        /// <summary>Lock this to have several writes reach the glass together.</summary>
        public object SyncRoot => _gate;

        /// <summary>What happens at the end of a row; <see cref="Wrap.Character"/> at first.</summary>
        public Wrap Wrap
        {
            get => _flow == null ? Wrap.Character : _flow.Wrap;
            set => MakeFlow().Wrap = value;
        }

        /// <summary>Whether text past the last row scrolls the rest up, as in a terminal. At first it is cut off.</summary>
        public bool Scrolls
        {
            get => _flow != null && _flow.Scrolls;
            set => MakeFlow().Scrolls = value;
        }

        /// <summary>Blanks the frame buffer and goes to the top left.</summary>
        public void Clear()
        {
            lock (_gate)
            {
                _frame.Clear();
                _flow?.MoveTo(0, 0);
            }
        }

        /// <summary>Writes text from a position, counting from 0. Returns false if some of it was cut off.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The position is off the glass.</exception>
        public bool Write(int column, int row, string text)
        {
            Require.Present(text);
            char[] characters = text.ToCharArray();
            lock (_gate)
            {
                return WriteAt(column, row, characters, 0, characters.Length);
            }
        }

        /// <summary>Writes part of an array from a position, without allocating. Returns false if some of it was cut off.</summary>
        public bool Write(int column, int row, char[] text, int offset, int count)
        {
            Require.Slice(text, offset, count);
            lock (_gate)
            {
                return WriteAt(column, row, text, offset, count);
            }
        }

        /// <summary>Writes one character at a position, without allocating.</summary>
        public bool Write(int column, int row, char character)
        {
            lock (_gate)
            {
                return (_flow ?? MakeFlow()).TryPutAlone(column, row, character) || WriteAt(column, row, character);
            }
        }

        /// <summary>Writes a number from a position, without allocating. For one that changes, a number field leaves no old digits.</summary>
        public bool Write(int column, int row, int number)
        {
            lock (_gate)
            {
                if ((uint)number <= 9 && (_flow ?? MakeFlow()).TryPutAlone(column, row, (char)('0' + number)))
                {
                    return true;
                }

                char[] digits = (_flow ?? MakeFlow()).Scratch;
                int start = Widgets.Digits.Format(number, 0, digits);
                return WriteAt(column, row, digits, start, digits.Length - start);
            }
        }

        /// <summary>Goes on from where the last write ended. Returns false if some of the text was cut off.</summary>
        public bool Write(string text)
        {
            Require.Present(text);
            char[] characters = text.ToCharArray();
            return Write(characters, 0, characters.Length);
        }

        /// <summary>Goes on from where the last write ended, without allocating. Returns false if some of the text was cut off.</summary>
        public bool Write(char[] text, int offset, int count)
        {
            Require.Slice(text, offset, count);
            lock (_gate)
            {
                return (_flow ?? MakeFlow()).Write(text, offset, offset + count);
            }
        }

        /// <summary>Replaces cells within one row with some from <see cref="Cells.From"/> or a widget's drawing. It is the quickest way to write.</summary>
        /// <exception cref="ArgumentOutOfRangeException">Some of them would be off the glass.</exception>
        public void WriteCells(int column, int row, char[] cells, int offset, int count)
        {
            Require.Slice(cells, offset, count);
            if ((column | row) < 0 || column + count > _frame.Columns || row >= _frame.Rows)
            {
                _geometry.RequireOnGlass(column, row);
                _geometry.RequireOnGlass(column + count - 1, row);
            }

            int first = (row * _frame.Columns) + column;
            lock (_gate)
            {
                Array.Copy(cells, offset, _frame.Cells, first, count);
                _frame.Touch(row, first, first + count);
            }
        }

        /// <summary>Gives a character a picture of your own, or a new one. It takes a CGRAM slot only while it is on the glass.</summary>
        /// <param name="character">The character to write for it: a symbol such as ☂, or one of U+E000 to U+E6F7.</param>
        /// <param name="rows">Up to 8 rows from the top, bit 4 leftmost.</param>
        /// <param name="fallback">What to show when all the slots are taken.</param>
        public void DefineGlyph(char character, byte[] rows, char fallback = '?')
        {
            Require.Present(rows);
            Require.InRange(rows.Length, 1, 8, "The number of rows");
            var decoder = new CellDecoder();
            if (character <= '~' || decoder.Decode(character, '\0') != 1 || decoder.First != character)
            {
                throw new ArgumentException(
                    "U+" + ((int)character).ToString("X4") + " cannot be redrawn; use a symbol outside ASCII, or U+E000 to U+E6F7.", nameof(character));
            }

            long dots = 0;
            for (int row = 0; row < 8; row++)
            {
                dots = (dots << 8) | (row < rows.Length ? rows[row] & 0x1FL : 0);
            }

            lock (_gate)
            {
                _map.Define(character, dots, fallback);
                _painter.Reconsider();
            }
        }

        /// <summary>Gives the eight rows that <see cref="DefineGlyph"/> gave a character, or null if it has no picture of your own.</summary>
        public byte[]? GetGlyph(char character)
        {
            lock (_gate)
            {
                long dots = _map.DotsOf(character);
                byte[]? rows = dots < 0 ? null : new byte[8];
                for (int row = 7; rows != null && row >= 0; row--, dots >>= 8)
                {
                    rows[row] = (byte)dots;
                }

                return rows;
            }
        }

        /// <summary>Gives a character its usual picture again.</summary>
        public void RemoveGlyph(char character)
        {
            lock (_gate)
            {
                _map.Remove(character);
                foreach (GlyphSlots slots in _painter.Slots)
                {
                    slots.Disown(character);
                }

                _painter.Reconsider();
            }
        }

        /// <summary>Disposes the driver. The display keeps its picture.</summary>
        public void Dispose()
        {
            lock (_gate)
            {
                _disposed = true;
                _onlyPaints = false;
                _lcd.Dispose();
            }
        }

        internal void RequireOnGlass(int column, int row) => _geometry.RequireOnGlass(column, row);

        private TextFlow MakeFlow()
        {
            lock (_gate)
            {
                return _flow ??= new TextFlow(_frame);
            }
        }

        private bool WriteAt(int column, int row, char character)
        {
            char[] alone = _flow!.Scratch;
            alone[0] = character;
            return WriteAt(column, row, alone, 0, 1);
        }

        // The caller holds the gate.
        private bool WriteAt(int column, int row, char[] text, int offset, int count)
        {
            if ((column | row) < 0 || column >= _frame.Columns || row >= _frame.Rows)
            {
                _geometry.RequireOnGlass(column, row);
            }

            TextFlow flow = _flow ?? MakeFlow();
            flow.MoveTo(column, row);
            return flow.Write(text, offset, offset + count);
        }

        // On a board this has no body, and the call is compiled away.
        partial void TellEmulator();
    }
}
