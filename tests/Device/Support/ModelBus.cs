using NanoLcd.Emulator;

namespace NanoLcd.DeviceTests
{
    /// <summary>A 4-bit bus straight into the controller model, strobe by strobe, with no pins.</summary>
    internal sealed class ModelBus : LcdBus
    {
        private readonly ModelClock _clock;

        public ModelBus(ModelClock clock, bool canRead)
            : base(clock, LcdPins.RS | LcdPins.E | LcdPins.Data4 | (canRead ? LcdPins.RW : LcdPins.None)) => _clock = clock;

        public ControllerModel Model { get; } = new();

        public NibbleLatch Latch { get; } = new();

        public int Strobes { get; set; }

        /// <summary>While it is not null, each written nibble is added as a hexadecimal digit.</summary>
        public string? Nibbles { get; set; }

        public bool IsLit { get; private set; } = true;

        public override void Open(ModuleTiming timing) => Wait(timing.PowerOnMilliseconds * 1000);

        public override void Strobe(int controller, int value) => Pulse(LcdPins.None, value >> 4);

        public override void Write(int controller, int instruction, byte[] data, int offset, int count)
        {
            if (instruction != NoInstruction)
            {
                Exchange(LcdPins.None, instruction);
            }

            for (int i = 0; i < count; i++)
            {
                Exchange(LcdPins.RS, data[offset + i]);
            }
        }

        public override int ReadStatus(int controller) => Exchange(LcdPins.RW, 0xFF);

        public override void Read(int controller, byte[] data, int offset, int count)
        {
            for (int i = 0; i < count; i++)
            {
                data[offset + i] = (byte)Exchange(LcdPins.RS | LcdPins.RW, 0xFF);
            }
        }

        public override void Wait(int microseconds) => _clock.Microseconds += microseconds;

        public override void SetBacklight(bool lit) => IsLit = lit;

        public override LcdPins Sense(LcdPins low, LcdPins enable) => (low | LcdPins.E) & ~enable;

        private int Exchange(LcdPins select, int value) => (Pulse(select, value >> 4) << 4) | Pulse(select, value & 15);

        private int Pulse(LcdPins select, int nibble)
        {
            bool ram = (select & LcdPins.RS) != 0;
            bool reads = (select & LcdPins.RW) != 0;
            Strobes++;
            if (Nibbles != null && !reads)
            {
                Nibbles += nibble.ToString("X1");
            }

            // D0 to D3 are not wired, and float high.
            LcdPins levels = select | (LcdPins)((nibble << 4) | 15);
            int output = (ram ? Model.Peek() : Model.Address) >> (!Model.IsEightBit && Latch.IsSecond(levels) ? 0 : 4);
            int value = Latch.Strobe(levels, Model.IsEightBit);
            if (value != NibbleLatch.Incomplete && ram && reads)
            {
                Model.Read();
            }
            else if (value != NibbleLatch.Incomplete && ram)
            {
                Model.Write(value);
            }
            else if (value != NibbleLatch.Incomplete && !reads)
            {
                Model.Execute(value);
            }

            return output & 15;
        }
    }
}
