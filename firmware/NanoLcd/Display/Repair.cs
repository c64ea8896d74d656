namespace NanoLcd
{
    /// <summary>Goes round everything that a controller holds, a small step at a time, and puts it right.</summary>
    /// <remarks>
    /// A pass has a step for each controller's registers, each CGRAM slot and each segment. An upset just after the first step is
    /// only gone at the end of the next pass, so a pass takes a little under half of the promised time.
    /// </remarks>
    internal sealed class Repair
    {
        private const int PassPercent = 45;

        private readonly Hd44780 _lcd;
        private readonly Painter _painter;
        private readonly SteadyTime _time;
        private readonly int _controllers;
        private readonly int _steps;
        private readonly byte[]? _readBack;
        private long _lastTick;

        // Elapsed milliseconds times the number of steps; a step is due for each pass length of it.
        private long _credit;
        private int _step;
        private int _answering;
        private bool _counted;

        public Repair(Hd44780 lcd, Painter painter)
        {
            _lcd = lcd;
            _painter = painter;
            _time = new SteadyTime(lcd.Bus.Clock);
            _controllers = lcd.Geometry.Controllers;
            _steps = (_controllers * (1 + GlyphSlots.Codes)) + painter.Segments;
            _readBack = (lcd.Bus.Wired & LcdPins.RW) != 0 ? new byte[painter.SegmentLength > 16 ? painter.SegmentLength : 16] : null;
            Restart();
        }

        /// <summary>The time within which an upset is gone; 0 turns repair off. A field, because every tick reads it.</summary>
        internal int Milliseconds = 2000;

        public bool Verifies { get; set; } = true;

        public int Upsets { get; private set; }

        /// <summary>Whether a controller that should read back does not.</summary>
        public bool Silent => Reads && _answering != (1 << _controllers) - 1;

        private bool Reads => Verifies && _lcd.Bus.CanRead;

        /// <summary>Call after start-up.</summary>
        public void Restart()
        {
            _step = 0;
            _counted = false;
            _answering = _lcd.Link.Answers ? (1 << _controllers) - 1 : 0;
        }

        /// <summary>Gives the steps that have come due, at most a whole pass.</summary>
        public int TakeDueSteps()
        {
            long now = _time.Read();
            long pass = Milliseconds * (long)PassPercent / 100;
            _credit += (now - _lastTick) * _steps;
            _lastTick = now;
            if (pass == 0 || _credit >= pass * _steps)
            {
                _credit = 0;
                return pass == 0 ? 0 : _steps;
            }

            int due = (int)(_credit / pass);
            _credit -= due * pass;
            return due;
        }

        /// <summary>Counts steps off without taking them, and tells whether a new pass began.</summary>
        public bool Skip(int steps)
        {
            _step += steps;
            bool began = _step >= _steps;
            _step %= _steps;
            return began;
        }

        /// <summary>Goes back to the start of a pass, and gives its steps.</summary>
        public int BeginPass()
        {
            _step = 0;
            return _steps;
        }

        /// <summary>Takes steps. Stops and returns false if the bus has moved to another chip.</summary>
        public bool Run(int steps)
        {
            for (; steps > 0; steps--)
            {
                int step = _step;
                _step = (step + 1) % _steps;
                _counted &= step != 0;
                if (step == 0 && _lcd.Bus.LookAgain())
                {
                    return false;
                }

                if (step == 0)
                {
                    _lcd.Bus.RestoreAdapter();
                }

                int slot = step - _controllers;
                int segment = slot - (_controllers * GlyphSlots.Codes);
                if (slot < 0)
                {
                    RestoreRegisters(step);
                }
                else if (segment < 0)
                {
                    RestoreSlot(slot / GlyphSlots.Codes, slot % GlyphSlots.Codes);
                }
                else
                {
                    int first = _painter.FirstCellOf(segment);
                    Restore(_painter.ControllerOf(segment), _painter.PositionOf(segment), _painter.Codes, first, _painter.SegmentLength);
                }
            }

            return true;
        }

        /// <summary>Counts an upset, once for each pass however much it damaged.</summary>
        public void CountUpset()
        {
            Upsets += _counted ? 0 : 1;
            _counted = true;
        }

        private void RestoreRegisters(int controller)
        {
            ControllerLink link = _lcd.Link;
            int bit = 1 << controller;
            bool reads = Reads;
            link.Answers = false;
            bool answers = reads && link.Echoes(controller);
            if (!answers)
            {
                link.Resynchronize(controller);
                answers = reads && link.Echoes(controller);
                if (reads && (answers || (_answering & bit) != 0))
                {
                    CountUpset();
                }
            }

            _answering = answers ? _answering | bit : _answering & ~bit;
            _lcd.RestoreRegisters(controller);
        }

        private void RestoreSlot(int controller, int code)
        {
            byte[]? rows = _painter.Slots[controller].RowsOf(code);
            if (rows != null)
            {
                Restore(controller, Instruction.SetCgramAddress(8 * code), rows, 0, rows.Length);
            }
        }

        private void Restore(int controller, int position, byte[] expected, int offset, int count)
        {
            if (Reads && (_answering >> controller & 1) != 0)
            {
                _lcd.ReadAt(controller, position, _readBack!, 0, count);

                // Some clones do not store the three unused bits of a CGRAM row.
                int mask = position < (int)InstructionKind.SetDdramAddress ? 0x1F : 0xFF;
                int same = 0;
                while (same < count && (_readBack![same] & mask) == expected[offset + same])
                {
                    same++;
                }

                if (same == count)
                {
                    return;
                }

                CountUpset();
            }

            _lcd.WriteAt(controller, position, expected, offset, count);
        }
    }
}
