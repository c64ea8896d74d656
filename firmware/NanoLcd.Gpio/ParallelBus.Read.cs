using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    // Reading. R/W is high only while the data pins are inputs, so the two sides never drive the bus together.
    public sealed partial class ParallelBus
    {
        private const int PullUpMicroseconds = 20;

        private bool _reading;

        /// <inheritdoc/>
        public override int StatusLatencyMicroseconds => _pacing.MicrosecondsFor((2 * _data.Length) + 2) + _pacing.OverrunMicroseconds;

        /// <inheritdoc/>
        public override int ReadStatus(int controller)
        {
            TurnToRead();
            SelectRam(false);
            _pacing.WaitForSetup();

            // A KS0070B needs a moment between the fall of its busy flag and the next write.
            _pacing.OwesGap = true;
            return ReadByte(_enables[controller]);
        }

        /// <inheritdoc/>
        public override void Read(int controller, byte[] data, int offset, int count)
        {
            int turningCalls = _reading ? 0 : _data.Length + 1;
            TurnToRead();
            SelectRam(true);
            for (int i = 0; i < count; i++)
            {
                _pacing.AwaitRead(i == 0 ? turningCalls : 0);
                data[offset + i] = (byte)ReadByte(_enables[controller]);
            }

            if (!_pacing.Settle())
            {
                ReportOutrun();
            }
        }

        /// <inheritdoc/>
        public override LcdPins Sense(LcdPins low, LcdPins enable)
        {
            int shift = 8 - _data.Length;
            for (int i = 0; i < _data.Length; i++)
            {
                _data[i].SetPinMode(ModeFor(low, (LcdPins)(1 << (shift + i))));
            }

            _registerSelect.SetPinMode(ModeFor(low, LcdPins.RS));
            _readWrite.SetPinMode(ModeFor(low, LcdPins.RW));
            GpioPin? pulsed = enable == LcdPins.None ? null : _enables[enable switch { LcdPins.E => 0, LcdPins.E2 => 1, LcdPins.E3 => 2, _ => 3 }];
            SettleIfOwed();
            _pacing.AwaitRead(0);
            pulsed?.Toggle();
            Wait(PullUpMicroseconds);
            int high = (SampleData() << shift) | (IsHigh(_registerSelect) ? (int)LcdPins.RS : 0) | (IsHigh(_readWrite) ? (int)LcdPins.RW : 0);
            pulsed?.Toggle();
            _pacing.OwesGap = true;
            _pacing.WaitForSetup();

            _readWrite.SetPinMode(PinMode.Output);
            _registerSelect.SetPinMode(PinMode.Output);
            _ramSelected = false;
            SetDataMode(PinMode.Output);
            return (low | ~(LcdPins)high) & Wired & ~enable;
        }

        private static PinMode ModeFor(LcdPins low, LcdPins pin) => (low & pin) != 0 ? PinMode.Output : PinMode.InputPullUp;

        private static bool IsHigh(GpioPin pin) => (bool)pin.Read();

        private int ReadByte(GpioPin enable)
        {
            int first = ReadLines(enable);
            if (_eightBit)
            {
                return first;
            }

            _pacing.WaitForSetup();
            return (first << 4) | ReadLines(enable);
        }

        private int ReadLines(GpioPin enable)
        {
            _pacing.Raise(enable);
            int levels = SampleData();
            _pacing.Lower(enable);
            return levels;
        }

        private int SampleData()
        {
            int levels = 0;
            for (int i = 0; i < _data.Length; i++)
            {
                levels |= IsHigh(_data[i]) ? 1 << i : 0;
            }

            return levels;
        }

        private void TurnToRead()
        {
            if (!_reading)
            {
                // With pull-ups a missing module reads as busy, and not as whatever was last written.
                SetDataMode(PinMode.InputPullUp);
                _readWrite.Toggle();
            }
        }

        private void TurnToWrite()
        {
            if (_reading)
            {
                _readWrite.Toggle();
                SetDataMode(PinMode.Output);
            }
        }

        private void SetDataMode(PinMode mode)
        {
            for (int i = 0; i < _data.Length; i++)
            {
                _data[i].SetPinMode(mode);
            }

            // A change of mode leaves an output low.
            _upperLevels = _lowerLevels = 0;
            _reading = mode != PinMode.Output;
        }
    }
}
