using System;

namespace NanoLcd.Emulator
{
    /// <summary>One controller's registers and RAM, and what each instruction does to them. It knows nothing of pins or time.</summary>
    /// <remarks>Written in the firmware's subset of C#, so that the tests on a board can use it. Its setters are a back door for tests.</remarks>
    public sealed class ControllerModel
    {
        private const int Cells = 80;

        private int _fetched;

        /// <summary>Creates a controller that has just reset itself.</summary>
        public ControllerModel() => Reset();

        /// <summary>Display RAM by address. The gaps between the lines have bytes here too, which never show.</summary>
        public byte[] Ddram { get; } = new byte[128];

        /// <summary>Character generator RAM.</summary>
        public byte[] Cgram { get; } = new byte[64];

        /// <summary>The address counter.</summary>
        public int Address { get; set; }

        /// <summary>Whether the address counter points into CGRAM.</summary>
        public bool InCgram { get; set; }

        /// <summary>Where the address counter goes after each byte.</summary>
        public Direction Direction { get; set; }

        /// <summary>Whether a write to DDRAM shifts the display.</summary>
        public bool ShiftsOnWrite { get; set; }

        /// <summary>Whether the glass shows anything.</summary>
        public bool DisplayOn { get; set; }

        /// <summary>The look of the cursor.</summary>
        public CursorStyle Cursor { get; set; }

        /// <summary>Whether one strobe carries a whole byte.</summary>
        public bool IsEightBit { get; set; }

        /// <summary>Whether DDRAM is two lines.</summary>
        public bool IsTwoLines { get; set; }

        /// <summary>The cell size.</summary>
        public Font Font { get; set; }

        /// <summary>How many cells the display is shifted to the left, 0 to 79.</summary>
        public int Shift { get; set; }

        /// <summary>Whether a read now would give an old byte, because no address has been set since the last write.</summary>
        public bool ReadIsStale { get; private set; }

        /// <summary>Whether the address counter is outside DDRAM.</summary>
        public bool AddressIsInvalid => !InCgram && (IsTwoLines ? (Address & 0x3F) >= 0x28 : Address >= Cells);

        private byte[] Ram => InCgram ? Cgram : Ddram;

        /// <summary>Does what the internal reset does at power-on. It leaves CGRAM undefined, which here is a fixed jumble.</summary>
        public void Reset()
        {
            Scramble(new Random(0x44780));
            Execute(Instruction.ClearDisplay);
            ShiftsOnWrite = DisplayOn = IsTwoLines = false;
            IsEightBit = true;
            Cursor = CursorStyle.None;
            Font = Font.Dots5x8;
        }

        /// <summary>Fills both RAMs and every register with noise.</summary>
        public void Scramble(Random random)
        {
            ArgumentNullException.ThrowIfNull(random, nameof(random));
            random.NextBytes(Ddram);
            random.NextBytes(Cgram);
            Execute((int)InstructionKind.FunctionSet + random.Next(0x20));
            Execute((int)InstructionKind.DisplayControl + random.Next(8));
            Execute((int)InstructionKind.EntryModeSet + random.Next(4));
            Execute((int)InstructionKind.SetCgramAddress + random.Next(0xC0));
            Shift = random.Next(Cells);
        }

        /// <summary>Carries out an instruction. Returns false if it names an address that DDRAM lacks.</summary>
        public bool Execute(int instruction)
        {
            switch (Instruction.KindOf(instruction))
            {
                case InstructionKind.ClearDisplay:
                    for (int i = 0; i < Ddram.Length; i++)
                    {
                        Ddram[i] = (byte)' ';
                    }

                    Direction = Direction.Right;
                    GoHome();
                    break;
                case InstructionKind.ReturnHome:
                    GoHome();
                    break;
                case InstructionKind.EntryModeSet:
                    Direction = Instruction.DirectionOf(instruction);
                    ShiftsOnWrite = Instruction.MovesDisplay(instruction);
                    break;
                case InstructionKind.DisplayControl:
                    DisplayOn = Instruction.TurnsDisplayOn(instruction);
                    Cursor = Instruction.CursorOf(instruction);
                    break;
                case InstructionKind.Shift when Instruction.MovesDisplay(instruction):
                    ShiftBy(Instruction.DirectionOf(instruction) == Direction.Left ? 1 : -1);
                    break;
                case InstructionKind.Shift:
                    Step(Instruction.DirectionOf(instruction));
                    Fetch();
                    break;
                case InstructionKind.FunctionSet:
                    IsEightBit = Instruction.IsEightBit(instruction);
                    IsTwoLines = Instruction.IsTwoLines(instruction);
                    Font = Instruction.FontOf(instruction);
                    break;
                case InstructionKind.SetCgramAddress or InstructionKind.SetDdramAddress:
                    return Select(instruction);
            }

            return true;
        }

        /// <summary>Stores a byte at the address counter, and moves on.</summary>
        public void Write(int value)
        {
            Ram[Address] = (byte)value;
            _fetched = value;
            ReadIsStale = true;
            Step(Direction);
            if (ShiftsOnWrite && !InCgram)
            {
                ShiftBy(Direction == Direction.Right ? 1 : -1);
            }
        }

        /// <summary>Gives the byte that a read would put on the bus.</summary>
        public int Peek() => _fetched;

        /// <summary>Gives the fetched byte, moves on and fetches the next.</summary>
        public int Read()
        {
            int value = _fetched;
            Step(Direction);
            Fetch();
            return value;
        }

        /// <summary>Gives the address that a place in a line of the glass shows, or -1 if that line is not driven.</summary>
        public int AddressShownAt(int line, int place) =>
            IsTwoLines ? (line * 0x40) + ((place + Shift) % 0x28) : line == 0 ? (place + Shift) % Cells : -1;

        private bool Select(int instruction)
        {
            InCgram = Instruction.KindOf(instruction) == InstructionKind.SetCgramAddress;
            Address = Instruction.AddressOf(instruction);
            bool valid = !AddressIsInvalid;
            if (!valid && Address == 0x28)
            {
                Address = 0x40;
            }

            Fetch();
            return valid;
        }

        private void GoHome()
        {
            Address = Shift = 0;
            InCgram = false;
            ReadIsStale = true;
        }

        private void Fetch()
        {
            _fetched = Ram[Address];
            ReadIsStale = false;
        }

        private void ShiftBy(int cells) => Shift = (Shift + Cells + cells) % Cells;

        private void Step(Direction direction)
        {
            int last = IsTwoLines ? 0x67 : 0x4F;
            if (InCgram)
            {
                Address = (Address + (direction == Direction.Right ? 1 : -1)) & 0x3F;
            }
            else if (direction == Direction.Right)
            {
                Address = Address == last ? 0 : IsTwoLines && Address == 0x27 ? 0x40 : (Address + 1) & 0x7F;
            }
            else
            {
                Address = Address == 0 ? last : IsTwoLines && Address == 0x40 ? 0x27 : Address - 1;
            }
        }
    }
}
