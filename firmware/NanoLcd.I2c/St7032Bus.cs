using System;

namespace NanoLcd.I2c
{
    /// <summary>An ST7032, as in the AQM0802 and AQM1602. It is blank until its contrast is set, which start-up and repair do.</summary>
    public sealed class St7032Bus : ControlByteBus
    {
        private const int FunctionSetMask = 0xE0, ExtendedSet = 0x01;
        private const int Oscillator = 0x14, ContrastLow = 0x70, ContrastHigh = 0x50, Booster = 0x04, Follower = 0x6C;
        private const int HighestContrast = 63;
        private const int SettleMicroseconds = 200_000;

        private readonly bool _boosts;
        private int _percent = UsualContrast;
        private int _functionSet;

        /// <summary>Describes it on one of the board's I2C buses, whose pins must already be mapped. Nothing is sent yet.</summary>
        /// <param name="busId">The bus, from 1.</param>
        /// <param name="address">The address.</param>
        /// <param name="boosts">Whether its voltage booster is on, as a 3.3 V supply needs. Turn it off at 5 V.</param>
        /// <param name="kilohertz">100, or 400. All devices on a bus share one speed.</param>
        /// <param name="clock">The clock to run on, if not the system's.</param>
        public St7032Bus(int busId, int address = UsualAddress, bool boosts = true, int kilohertz = 100, Clock? clock = null)
            : this(I2cTransfers.OpenerOf(busId, kilohertz), address, boosts, kilohertz, clock)
        {
        }

        /// <summary>Describes it on devices that the caller opens.</summary>
        public St7032Bus(I2cOpener open, int address = UsualAddress, bool boosts = true, int kilohertz = 100, Clock? clock = null)
            : base(open, address, longestRun: 40, kilohertz, clock) => _boosts = boosts;

        /// <inheritdoc/>
        public override bool HasContrast => true;

        /// <inheritdoc/>
        public override void Open(ModuleTiming timing)
        {
            _functionSet = 0;
            base.Open(timing);
        }

        /// <summary>Each function set also sends the registers that only its extended instruction set reaches.</summary>
        public override void Write(int controller, int instruction, byte[] data, int offset, int count)
        {
            if ((instruction & FunctionSetMask) != (int)InstructionKind.FunctionSet)
            {
                base.Write(controller, instruction, data, offset, count);
                return;
            }

            bool isStarting = _functionSet == 0;
            _functionSet = instruction;
            SendRegisters(isStarting);
        }

        /// <inheritdoc/>
        public override void SetContrast(int percent)
        {
            if (percent is < 0 or > 100)
            {
                throw new ArgumentOutOfRangeException(nameof(percent), "The contrast is 0 to 100, not " + percent + ".");
            }

            bool changes = percent != _percent;
            _percent = percent;
            if (changes && _functionSet != 0)
            {
                SendRegisters(isStarting: false);
            }
        }

        private void SendRegisters(bool isStarting)
        {
            int contrast = ((_percent * HighestContrast) + 50) / 100;
            Send(_functionSet | ExtendedSet);
            Send(Oscillator);
            Send(ContrastLow | (contrast & 15));
            Send(ContrastHigh | (_boosts ? Booster : 0) | (contrast >> 4));
            Send(Follower);
            if (isStarting)
            {
                Wait(SettleMicroseconds);
            }

            Send(_functionSet);
        }
    }
}
