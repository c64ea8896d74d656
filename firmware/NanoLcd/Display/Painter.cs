namespace NanoLcd
{
    /// <summary>Brings the glass into line with a frame, by the fewest bytes, and remembers the codes that it sent.</summary>
    /// <remarks>A segment is a run of cells with consecutive addresses: a row, or half of a split or tiled one.</remarks>
    internal sealed class Painter
    {
        // No frame holds this character, so a cell marked with it is looked at again.
        private const char Undecided = '\uFFFF';

        private readonly Hd44780 _lcd;
        private readonly Frame _frame;
        private readonly CharacterMap _map;
        private readonly char[] _painted;
        private readonly int _length;

        // For each segment, in address order, so that one may run on from the last with no new address.
        private readonly int[] _firstCells;

        // For each segment, in reading order: what to add to a cell's index to get the instruction that selects it.
        private readonly int[] _origins;
        private readonly byte[] _controllers;
        private bool _slotsTouched;

        public Painter(Hd44780 lcd, Frame frame, CharacterMap map)
        {
            Geometry geometry = lcd.Geometry;
            _lcd = lcd;
            _frame = frame;
            _map = map;
            _painted = new char[frame.Cells.Length];
            Codes = new byte[frame.Cells.Length];
            Slots = new GlyphSlots[geometry.Controllers];
            for (int controller = 0; controller < Slots.Length; controller++)
            {
                Slots[controller] = new GlyphSlots(lcd, controller);
            }

            _length = geometry.RunLength;
            _firstCells = new int[Codes.Length / _length];
            _origins = new int[_firstCells.Length];
            _controllers = new byte[_firstCells.Length];
            bool interleaved = geometry.Rows == 4 && geometry.Controllers == 1;
            for (int segment = 0; segment < _firstCells.Length; segment++)
            {
                int first = _length * (interleaved && segment is 1 or 2 ? 3 - segment : segment);
                _firstCells[segment] = first;
                int position = Instruction.SetDdramAddress(geometry.AddressOf(first % frame.Columns, first / frame.Columns));
                _origins[first / _length] = position - first;
                _controllers[first / _length] = (byte)geometry.ControllerAt(first % frame.Columns, first / frame.Columns);
            }

            AssumeBlank();
        }

        /// <summary>The code that each cell of the glass should hold.</summary>
        internal readonly byte[] Codes;

        internal readonly GlyphSlots[] Slots;

        public int Segments => _firstCells.Length;

        public int SegmentLength => _length;

        public int FirstCellOf(int segment) => _firstCells[segment];

        public int ControllerOf(int segment) => _controllers[_firstCells[segment] / _length];

        public int PositionOf(int segment) => _origins[_firstCells[segment] / _length] + _firstCells[segment];

        /// <summary>Call after the display has been cleared.</summary>
        public void AssumeBlank()
        {
            for (int i = 0; i < _painted.Length; i++)
            {
                _painted[i] = ' ';
                Codes[i] = (byte)' ';
            }

            foreach (GlyphSlots slots in Slots)
            {
                slots.Reset();
            }

            _frame.TouchAll();
        }

        /// <summary>Has every cell that is not plain ASCII chosen afresh, because a character's picture has changed.</summary>
        public void Reconsider()
        {
            for (int i = 0; i < _painted.Length; i++)
            {
                if (_painted[i] is > 'z' or '\\')
                {
                    _painted[i] = Undecided;
                }
            }

            foreach (GlyphSlots slots in Slots)
            {
                slots.Forget();
            }

            _frame.TouchAll();
        }

        public void Paint()
        {
            Frame frame = _frame;
            int cell = frame.LoneCell;
            if (cell >= 0)
            {
                // With no glyph coming or going, one cell needs none of the bookkeeping.
                frame.LoneCell = -1;
                char code = frame.Cells[cell];
                byte[] codes = Codes;
                int shown = codes[cell];
                if (frame.DirtyRows == 0 && shown >= GlyphSlots.Codes && shown != code)
                {
                    _painted[cell] = code;
                    codes[cell] = (byte)code;
                    int segment = cell / _length;
                    _lcd.WriteAt(_controllers[segment], _origins[segment] + cell, codes, cell, 1);
                    return;
                }

                frame.Touch(cell / frame.Columns, cell, cell + 1);
            }

            if (frame.DirtyRows != 0)
            {
                PaintRows();
            }
        }

        private void PaintRows()
        {
            // A glyph that found no slot shows its stand-in. If that round took the last cell off some slot, the next one uses it.
            Frame frame = _frame;
            for (int rows = frame.DirtyRows; rows != 0; rows = frame.DirtyRows)
            {
                frame.DirtyRows = 0;
                for (int segment = 0; rows != 0; segment++)
                {
                    int first = _firstCells[segment];
                    int row = first / frame.Columns;
                    if ((rows >> row & 1) != 0)
                    {
                        int from = frame.DirtyFrom[row];
                        int to = frame.DirtyTo[row];
                        int end = first + _length;
                        PaintCells(from > first ? from : first, to < end ? to : end, first / _length);
                        if (to <= end)
                        {
                            rows ^= 1 << row;
                        }
                    }
                }

                if (_slotsTouched)
                {
                    EndRound();
                }
            }
        }

        private void EndRound()
        {
            _slotsTouched = false;
            foreach (GlyphSlots slots in Slots)
            {
                if (slots.EndRound())
                {
                    _frame.TouchAll();
                }
                else if (slots.Starved || slots.Ration != null)
                {
                    Ration(slots);
                }
            }
        }

        // The cells that lose a slot get their stand-ins in the next round, and those that win it their glyphs in the one after.
        private void Ration(GlyphSlots slots)
        {
            var rationing = new Rationing(_map);
            for (int segment = 0; segment < _firstCells.Length; segment++)
            {
                if (Slots[ControllerOf(segment)] == slots)
                {
                    rationing.Count(_frame.Cells, _firstCells[segment], _firstCells[segment] + _length);
                }
            }

            string? ration = rationing.Choose(slots.Capacity);
            if (ration != slots.Ration)
            {
                slots.Ration = ration;
                slots.Starved = false;
                Reconsider();
            }
        }

        // The cells lie in one segment, which is numbered in reading order.
        private void PaintCells(int cell, int end, int segment)
        {
            int controller = _controllers[segment];
            int origin = _origins[segment];
            char[] wanted = _frame.Cells;
            char[] painted = _painted;
            byte[] codes = Codes;
            int runStart = 0;
            int runEnd = -2;
            for (; cell < end; cell++)
            {
                if (wanted[cell] == painted[cell])
                {
                    continue;
                }

                // Every ROM has ASCII up to z, except the backslash.
                int code = wanted[cell];
                painted[cell] = (char)code;
                if (code > 'z' || code == '\\' || codes[cell] < GlyphSlots.Codes)
                {
                    code = Choose(cell, code, Slots[controller]);
                }

                if (code == codes[cell])
                {
                    continue;
                }

                // Sending one unchanged cell again costs no more than an address would, and less on a backpack.
                codes[cell] = (byte)code;
                if (cell - runEnd > 1)
                {
                    if (runEnd >= 0)
                    {
                        _lcd.WriteAt(controller, origin + runStart, codes, runStart, runEnd - runStart);
                    }

                    runStart = cell;
                }

                runEnd = cell + 1;
            }

            if (runEnd >= 0)
            {
                _lcd.WriteAt(controller, origin + runStart, codes, runStart, runEnd - runStart);
            }
        }

        private int Choose(int cell, int character, GlyphSlots slots)
        {
            int code = character;
            if ((character > 'z' || character == '\\') && (code = slots.Recall(character)) < 0)
            {
                code = LookUp(cell, character, slots);
            }

            int shown = Codes[cell];
            if (shown < GlyphSlots.Codes)
            {
                slots.Uses[shown]--;
            }

            if (code < GlyphSlots.Codes)
            {
                slots.Uses[code]++;
            }

            _slotsTouched = true;
            return code;
        }

        private int LookUp(int cell, int character, GlyphSlots slots)
        {
            int code = _map.CodeOf((char)character, slots);
            if (_map.FellShort)
            {
                _painted[cell] = Undecided;
                slots.Starved = true;
            }
            else if (code < GlyphSlots.Codes)
            {
                slots.Remember(character, code);
            }

            return code;
        }
    }
}
