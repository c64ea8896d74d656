using System;

namespace NanoLcd.I2c
{
    /// <summary>A module behind an MCP23008, as on Adafruit's I2C backpack. The module is only written to.</summary>
    public sealed class Mcp23008Bus : BackpackBus
    {
        /// <summary>The address with no jumper bridged.</summary>
        public const int UsualAddress = 0x20;

        private const int Directions = 0x00, Configuration = 0x05, Port = 0x09;
        private const int AllOutputs = 0x00, StaysOnRegister = 0x20;

        private readonly byte[] _pair = new byte[2];

        /// <summary>Describes it on one of the board's I2C buses, with the arguments of a <see cref="BackpackBus"/>. The map is Adafruit's if left out.</summary>
        public Mcp23008Bus(int busId, int address = UsualAddress, BackpackMap? map = null, int kilohertz = 100, Clock? clock = null)
            : this(I2cTransfers.OpenerOf(busId, kilohertz), address, map, kilohertz, clock)
        {
        }

        /// <summary>Describes it on devices that the caller opens.</summary>
        public Mcp23008Bus(I2cOpener open, int address = UsualAddress, BackpackMap? map = null, int kilohertz = 100, Clock? clock = null)
            : base(open, address, map ?? BackpackMap.Adafruit, kilohertz, clock)
        {
            I2cChip.RequireAddress(address);
            if ((Wired & LcdPins.RW) != 0)
            {
                throw new ArgumentException("An MCP23008's outputs would fight a module that is read: ground R/W, and leave it out of the map.", nameof(map));
            }

            WriteThrough(Port);
        }

        /// <inheritdoc/>
        public override void RestoreAdapter()
        {
            // The port comes first, so that E is low when the pins become outputs.
            if (!TrySet(Port, RestingPort) || !TrySet(Configuration, StaysOnRegister) || !TrySet(Directions, AllOutputs))
            {
                throw Chip.NoAcknowledge();
            }
        }

        private protected override int TakeChip()
        {
            base.TakeChip();
            RestoreAdapter();
            return RestingPort;
        }

        private bool TrySet(int register, int value)
        {
            _pair[0] = (byte)register;
            _pair[1] = (byte)value;
            return Chip.TryWrite(_pair, 2);
        }
    }
}
