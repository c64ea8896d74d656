using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    // The hot path, unrolled by hand. A call for each nibble would cost as much as its pin changes, and testing the four bits
    // one by one a tenth of a frame.
    public sealed partial class ParallelBus
    {
        private GpioPin _d4 = null!;
        private GpioPin _d5 = null!;
        private GpioPin _d6 = null!;
        private GpioPin _d7 = null!;

        /// <inheritdoc/>
        public override void Write(int controller, int instruction, byte[] data, int offset, int count)
        {
            if (_reading)
            {
                TurnToWrite();
            }

            // Only data in a run may follow a counted gap: were an address lost, the run would land on other cells.
            StrobePacing pacing = _pacing;
            if (pacing.OwesGap && (instruction != NoInstruction || count == 1))
            {
                pacing.Settle();
            }

            GpioPin enable = _enables[controller];
            int end = offset + count;
            if (!pacing.IsBare)
            {
                WritePadded(enable, instruction, data, offset, end);
                return;
            }

            int value = (byte)instruction;
            bool waits = false;
            if (instruction != NoInstruction)
            {
                if (_ramSelected) { _registerSelect.Toggle(); _ramSelected = false; }
            }
            else if (count-- > 0)
            {
                SelectRam(true);
                waits = pacing.OwesGap;
                value = data[offset++];
            }
            else
            {
                return;
            }

            // From here, count is the bytes that follow the first.
            int levels = _upperLevels;
            while (true)
            {
                // The lines are set while the controller still executes the byte before.
                int upper = value >> 4;
                int changed = levels ^ upper;
                switch (changed)
                {
                    case 1: _d4.Toggle(); break;
                    case 2: _d5.Toggle(); break;
                    case 3: _d4.Toggle(); _d5.Toggle(); break;
                    case 4: _d6.Toggle(); break;
                    case 5: _d4.Toggle(); _d6.Toggle(); break;
                    case 6: _d5.Toggle(); _d6.Toggle(); break;
                    case 7: _d4.Toggle(); _d5.Toggle(); _d6.Toggle(); break;
                    case 8: _d7.Toggle(); break;
                    case 9: _d4.Toggle(); _d7.Toggle(); break;
                    case 10: _d5.Toggle(); _d7.Toggle(); break;
                    case 11: _d4.Toggle(); _d5.Toggle(); _d7.Toggle(); break;
                    case 12: _d6.Toggle(); _d7.Toggle(); break;
                    case 13: _d4.Toggle(); _d6.Toggle(); _d7.Toggle(); break;
                    case 14: _d5.Toggle(); _d6.Toggle(); _d7.Toggle(); break;
                    case 15: _d4.Toggle(); _d5.Toggle(); _d6.Toggle(); _d7.Toggle(); break;
                }

                if (_eightBit)
                {
                    int turns = pacing.TurnsBeforeByte[changed] - pacing.TurnsSpentOn[_lowerLevels ^ (value & 15)];
                    levels = upper;
                    _lowerLevels = PutNibble(0, _lowerLevels, value & 15);
                    if (waits) { _clock.Spin(turns > 0 ? turns : 0); }
                }
                else
                {
                    if (waits) { _clock.Spin(pacing.TurnsBeforeByte[changed]); }
                    enable.Toggle();
                    enable.Toggle();
                    levels = value & 15;
                    switch (levels ^ upper)
                    {
                        case 1: _d4.Toggle(); break;
                        case 2: _d5.Toggle(); break;
                        case 3: _d4.Toggle(); _d5.Toggle(); break;
                        case 4: _d6.Toggle(); break;
                        case 5: _d4.Toggle(); _d6.Toggle(); break;
                        case 6: _d5.Toggle(); _d6.Toggle(); break;
                        case 7: _d4.Toggle(); _d5.Toggle(); _d6.Toggle(); break;
                        case 8: _d7.Toggle(); break;
                        case 9: _d4.Toggle(); _d7.Toggle(); break;
                        case 10: _d5.Toggle(); _d7.Toggle(); break;
                        case 11: _d4.Toggle(); _d5.Toggle(); _d7.Toggle(); break;
                        case 12: _d6.Toggle(); _d7.Toggle(); break;
                        case 13: _d4.Toggle(); _d6.Toggle(); _d7.Toggle(); break;
                        case 14: _d5.Toggle(); _d6.Toggle(); _d7.Toggle(); break;
                        case 15: _d4.Toggle(); _d5.Toggle(); _d6.Toggle(); _d7.Toggle(); break;
                    }
                }

                enable.Toggle();
                enable.Toggle();
                if (offset == end) { break; }
                if (!_ramSelected) { _registerSelect.Toggle(); _ramSelected = true; }
                value = data[offset++];
                waits = true;
            }

            _upperLevels = levels;
            if (count == 0)
            {
                pacing.OwesGap = true;
            }
            else if (!pacing.Settle())
            {
                ReportOutrun();
            }
        }
    }
}
