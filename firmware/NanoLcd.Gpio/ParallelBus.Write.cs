using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    // Writing. GpioPin.Toggle is eight times cheaper than Write and allocates nothing, so the bus remembers each level itself.
    public sealed partial class ParallelBus
    {
        private int _upperLevels;
        private int _lowerLevels;
        private bool _ramSelected;

        /// <inheritdoc/>
        public override void Strobe(int controller, int value)
        {
            TurnToWrite();
            SelectRam(false);
            PutData(value);
            SettleIfOwed();
            _pacing.AwaitWrite(0);
            _pacing.Pulse(_enables[controller]);
        }

        // For a host so fast that it must pad its strobes, and has time to spare for calls.
        private void WritePadded(GpioPin enable, int instruction, byte[] data, int index, int end)
        {
            bool isRun = end - index > (instruction == NoInstruction ? 1 : 0);
            if (instruction != NoInstruction)
            {
                SelectRam(false);
                SendPadded(enable, instruction);
            }

            for (; index < end; index++)
            {
                SelectRam(true);
                SendPadded(enable, data[index]);
            }

            if (isRun && !_pacing.Settle())
            {
                ReportOutrun();
            }
        }

        private void SendPadded(GpioPin enable, int value)
        {
            int changed = _upperLevels ^ (value >> 4 & 15);
            PutData(value);
            _pacing.AwaitWrite(changed);
            _pacing.Pulse(enable);
            if (!_eightBit)
            {
                PutData(value << 4);
                _pacing.WaitForSetup((value >> 4 ^ value) & 15);
                _pacing.Pulse(enable);
            }
        }

        private void SettleIfOwed()
        {
            if (_pacing.OwesGap)
            {
                _pacing.Settle();
            }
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
