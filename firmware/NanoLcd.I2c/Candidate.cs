namespace NanoLcd.I2c
{
    /// <summary>What a chip at a backpack's address has shown itself to be.</summary>
    internal enum ChipKind
    {
        Untested,

        /// <summary>A port with a module that answers.</summary>
        Display,

        /// <summary>A port with something else on it, or with a module that cannot be read.</summary>
        Port,

        /// <summary>No PCF8574, such as an MCP23008.</summary>
        Registers,
    }

    /// <summary>A chip that the search has come across, and the ways to tell what it is.</summary>
    internal sealed class Candidate
    {
        // Whole rounds of an MCP23008's 11 registers and an MCP23017's 22, so that their pointers end where they began.
        private const int RegisterRound = 22;

        private readonly BackpackMap _map;
        private bool _disturbed;

        public Candidate(I2cChip chip, BackpackMap map, int port)
        {
            Chip = chip;
            _map = map;
            Port = port;
        }

        public I2cChip Chip { get; }

        /// <summary>The port as it was first read.</summary>
        public int Port { get; }

        public ChipKind Kind { get; set; }

        /// <summary>Whether it is never to be written to again.</summary>
        public bool IsRejected { get; private set; }

        /// <summary>How much the first reading looked like a display's: 2 for a cold one, 1 for one that has been driven, else 0.</summary>
        public int Likeness
        {
            get
            {
                // From power-on every output is high, which tells a module to put a character, mostly a space, on the data lines.
                LcdPins high = _map.ToPins(Port);
                const LcdPins Reading = LcdPins.RS | LcdPins.RW | LcdPins.E;
                if ((high & Reading) == Reading && (high & LcdPins.Data4) != LcdPins.Data4)
                {
                    return 2;
                }

                return (high & LcdPins.E) == 0 && Port != 0 ? 1 : 0;
            }
        }

        /// <summary>Tells by reading alone whether the chip goes through registers, where a PCF8574 would repeat its port.</summary>
        public bool ReadsAsRegisters()
        {
            byte[] first = new byte[RegisterRound];
            byte[] second = new byte[RegisterRound];
            if (!Chip.TryRead(first) || !Chip.TryRead(second))
            {
                throw Chip.NoAcknowledge();
            }

            // Inputs that change would not do so in the same way twice.
            bool varies = false;
            bool repeats = true;
            for (int i = 0; i < RegisterRound; i++)
            {
                varies |= first[i] != first[0];
                repeats &= first[i] == second[i];
            }

            return varies && repeats;
        }

        /// <summary>Asks for a module's status, which changes nothing in one, whatever its state. It takes about 2 ms.</summary>
        /// <remarks>Each transfer is one byte, which a chip with registers takes for a pointer and nothing more.</remarks>
        public void Test(int light)
        {
            int data = _map.ToPort(LcdPins.Data4);
            int enables = _map.EnableMask | _map.Enable2Mask;
            int idle = data | _map.ReadWriteMask | light;

            // E goes low alone, so that RS and R/W keep their hold time.
            if (!_disturbed)
            {
                _disturbed = true;
                Chip.Write((Port | data) & ~enables);
            }

            Chip.Write(idle);
            int resting = Chip.Read();
            if ((resting & data) == 0 || (resting & enables) == enables)
            {
                Kind = ChipKind.Registers;
                return;
            }

            // Twice, to keep a 4-bit module's phase. One half of a status or the other has a low bit.
            int answer = resting;
            for (int half = 0; half < 2 && _map.ReadWriteMask != 0; half++)
            {
                Chip.Write(idle | _map.EnableMask);
                answer &= Chip.Read();
                Chip.Write(idle);
            }

            Kind = (answer & data) != (resting & data) ? ChipKind.Display : ChipKind.Port;
        }

        /// <summary>Notes that the bus is about to drive the chip.</summary>
        public void Take() => _disturbed = true;

        public void Restore()
        {
            if (_disturbed && Kind != ChipKind.Registers && !Chip.IsBlind)
            {
                Chip.Write(Port);
            }

            _disturbed = false;
        }

        public void Reject()
        {
            Restore();
            IsRejected = true;
            Chip.Close();
        }
    }
}
