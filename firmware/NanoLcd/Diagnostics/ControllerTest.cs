using System;

namespace NanoLcd.Diagnostics
{
    /// <summary>Tests the controllers through a driver: status, address counter and both RAMs.</summary>
    internal sealed class ControllerTest
    {
        private readonly Hd44780 _lcd;
        private readonly byte[] _written = new byte[Ddram.Size];
        private readonly byte[] _read = new byte[Ddram.Size];

        public ControllerTest(Hd44780 lcd) => _lcd = lcd;

        /// <summary>Gives the first thing that does not work, or null.</summary>
        public string? FindFailure()
        {
            try
            {
                _lcd.Initialize();
                _lcd.SetDisplay(false);
                string? failure = null;
                for (int controller = 0; controller < _lcd.Geometry.Controllers && failure == null; controller++)
                {
                    failure = !Counts(controller) ? "The address counter reads back wrong."
                        : !Holds(controller, cgram: false) ? "DDRAM does not hold what is written."
                        : !Holds(controller, cgram: true) ? "CGRAM does not hold what is written."
                        : null;
                }

                return failure;
            }
            catch (TimeoutException)
            {
                return "The busy flag never clears.";
            }
        }

        /// <summary>Finds by halves how long the busy flag stays up after Home. Gives 0 if it is never seen up.</summary>
        public int MeasureHomeMicroseconds()
        {
            int busy = 0;
            int ready = _lcd.Timing.ClearMicroseconds;
            if (!IsBusyAfterHome(0))
            {
                return 0;
            }

            while (ready - busy > 8)
            {
                int middle = (busy + ready) / 2;
                if (IsBusyAfterHome(middle))
                {
                    busy = middle;
                }
                else
                {
                    ready = middle;
                }
            }

            return ready + _lcd.Bus.StatusLatencyMicroseconds;
        }

        private bool IsBusyAfterHome(int microseconds)
        {
            _lcd.Bus.Write(0, Instruction.ReturnHome, _written, 0, 0);
            _lcd.Bus.Wait(microseconds);
            bool busy = (_lcd.Bus.ReadStatus(0) & Instruction.BusyFlag) != 0;
            _lcd.Link.WaitUntilReady(0);
            return busy;
        }

        // Each bit of the counter alone, and a step from there.
        private bool Counts(int controller)
        {
            for (int address = 1; address <= Ddram.SecondLine; address <<= 1)
            {
                _lcd.SetDdramAddress(address, controller);
                int set = _lcd.ReadAddress();
                _lcd.Write((byte)' ');
                if (set != address || _lcd.ReadAddress() != address + 1)
                {
                    return false;
                }
            }

            return true;
        }

        // A different byte in every cell, and then its inverse.
        private bool Holds(int controller, bool cgram)
        {
            int size = cgram ? 64 : Ddram.Size;
            int position = cgram ? Instruction.SetCgramAddress(0) : Instruction.SetDdramAddress(0);
            int wrong = 0;
            for (int inverse = 0; inverse <= 0xFF; inverse += 0xFF)
            {
                for (int i = 0; i < size; i++)
                {
                    _written[i] = (byte)(((i * 37) + (i / 32) + controller) ^ inverse);
                }

                _lcd.WriteAt(controller, position, _written, 0, size);
                _lcd.ReadAt(controller, position, _read, 0, size);
                for (int i = 0; i < size; i++)
                {
                    wrong |= _read[i] ^ _written[i];
                }
            }

            // Some clones do not store the three unused bits of a CGRAM row.
            return (wrong & (cgram ? 0x1F : 0xFF)) == 0;
        }
    }
}
