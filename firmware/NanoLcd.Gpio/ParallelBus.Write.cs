using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    // The hot path. GpioPin.Toggle is eight times cheaper than Write and allocates nothing, so the bus remembers each level itself.
    public sealed partial class ParallelBus
    {
        private readonly byte[] _instruction = new byte[1];
        private GpioPin _d4 = null!;
        private GpioPin _d5 = null!;
        private GpioPin _d6 = null!;
        private GpioPin _d7 = null!;
        private int _upperLevels;
        private int _lowerLevels;
        private bool _ramSelected;

        /// <inheritdoc/>
        public override void Strobe(int controller, int value)
        {
            TurnToWrite();
            SelectRam(false);
            PutData(value);
            _pacing.WaitForExecution();
            _pacing.Pulse(_enables[controller]);
        }

        /// <inheritdoc/>
        public override void Write(int controller, int instruction, byte[] data, int offset, int count)
        {
            if (_reading)
            {
                TurnToWrite();
            }

            if (instruction != NoInstruction)
            {
                SelectRam(false);
                _instruction[0] = (byte)instruction;
                Send(_enables[controller], _instruction, 0, 1);
            }

            if (count > 0)
            {
                SelectRam(true);
                Send(_enables[controller], data, offset, offset + count);
            }
        }

        // Unrolled by hand: a call or a turn of a loop for each nibble would cost as much as its pin changes.
        private void Send(GpioPin enable, byte[] data, int index, int end)
        {
            int[] turnsBefore = _pacing.TurnsBeforeByte;
            Clock clock = Clock;
            bool padded = _pacing.IsPadded;
            int levels = _upperLevels;
            while (index < end)
            {
                // The lines are set while the controller still executes the byte before.
                int value = data[index++];
                int changed = levels ^ (value >> 4);
                if ((changed & 1) != 0) { _d4.Toggle(); }
                if ((changed & 2) != 0) { _d5.Toggle(); }
                if ((changed & 4) != 0) { _d6.Toggle(); }
                if ((changed & 8) != 0) { _d7.Toggle(); }
                if (_eightBit)
                {
                    int turns = turnsBefore[changed] - _pacing.TurnsSpentOn[_lowerLevels ^ (value & 15)];
                    levels = value >> 4;
                    _lowerLevels = PutNibble(0, _lowerLevels, value & 15);
                    clock.Spin(turns > 0 ? turns : 0);
                }
                else
                {
                    if (turnsBefore[changed] != 0) { clock.Spin(turnsBefore[changed]); }
                    if (padded) { _pacing.Pulse(enable); } else { enable.Toggle(); enable.Toggle(); }
                    levels = value & 15;
                    changed = levels ^ (value >> 4);
                    if ((changed & 1) != 0) { _d4.Toggle(); }
                    if ((changed & 2) != 0) { _d5.Toggle(); }
                    if ((changed & 4) != 0) { _d6.Toggle(); }
                    if ((changed & 8) != 0) { _d7.Toggle(); }
                }

                if (padded) { _pacing.Pulse(enable); } else { enable.Toggle(); enable.Toggle(); }
            }

            _upperLevels = levels;
        }

        private void PutData(int value)
        {
            _upperLevels = PutNibble(_data.Length - 4, _upperLevels, value >> 4 & 15);
            if (_eightBit)
            {
                _lowerLevels = PutNibble(0, _lowerLevels, value & 15);
            }
        }

        private int PutNibble(int first, int levels, int nibble)
        {
            int changed = levels ^ nibble;
            if ((changed & 1) != 0) { _data[first].Toggle(); }
            if ((changed & 2) != 0) { _data[first + 1].Toggle(); }
            if ((changed & 4) != 0) { _data[first + 2].Toggle(); }
            if ((changed & 8) != 0) { _data[first + 3].Toggle(); }
            return nibble;
        }

        private void SelectRam(bool ram)
        {
            if (ram != _ramSelected)
            {
                _registerSelect.Toggle();
                _ramSelected = ram;
            }
        }
    }
}
