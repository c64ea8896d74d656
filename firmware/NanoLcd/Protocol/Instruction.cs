namespace NanoLcd
{
    /// <summary>Encodes and decodes the instruction register's eight instructions, and the status that it reads back.</summary>
    public static class Instruction
    {
        /// <summary>Fills DDRAM with spaces, undoes the shift and selects increment mode.</summary>
        public const int ClearDisplay = (int)InstructionKind.ClearDisplay;

        /// <summary>Selects DDRAM address 0 and undoes the shift.</summary>
        public const int ReturnHome = (int)InstructionKind.ReturnHome;

        /// <summary>The bit of a status read that is set while the controller works. The rest is the address counter.</summary>
        public const int BusyFlag = 0x80;

        // Flag bits, named as in the data sheets.
        private const int ID = 0x02, S = 0x01;
        private const int D = 0x04, CB = 0x03;
        private const int SC = 0x08, RL = 0x04;
        private const int DL = 0x10, N = 0x08, F = 0x04;

        /// <summary>Encodes where the cursor goes after each character, and whether the display moves instead.</summary>
        public static int EntryModeSet(Direction direction, bool shiftDisplay) =>
            (int)InstructionKind.EntryModeSet | (direction == Direction.Right ? ID : 0) | (shiftDisplay ? S : 0);

        /// <summary>Encodes whether the display is on, and the look of the cursor.</summary>
        public static int DisplayControl(bool displayOn, CursorStyle cursor) =>
            (int)InstructionKind.DisplayControl | (displayOn ? D : 0) | ((int)cursor & CB);

        /// <summary>Encodes a move of the cursor by one cell.</summary>
        public static int CursorShift(Direction direction) => (int)InstructionKind.Shift | (direction == Direction.Right ? RL : 0);

        /// <summary>Encodes a move of the whole display by one cell.</summary>
        public static int DisplayShift(Direction direction) => CursorShift(direction) | SC;

        /// <summary>Encodes the bus width, the number of lines and the font.</summary>
        public static int FunctionSet(bool eightBit, bool twoLines, Font font) =>
            (int)InstructionKind.FunctionSet | (eightBit ? DL : 0) | (twoLines ? N : 0) | (font == Font.Dots5x10 ? F : 0);

        /// <summary>Encodes a CGRAM address, 0 to 63.</summary>
        public static int SetCgramAddress(int address) => (int)InstructionKind.SetCgramAddress | (address & 0x3F);

        /// <summary>Encodes a DDRAM address, 0 to 127.</summary>
        public static int SetDdramAddress(int address) => (int)InstructionKind.SetDdramAddress | (address & 0x7F);

        /// <summary>Tells which instruction a byte is: its highest set bit decides.</summary>
        public static InstructionKind KindOf(int instruction)
        {
            int bit = 0x80;
            while (bit != 0 && (instruction & bit) == 0)
            {
                bit >>= 1;
            }

            return (InstructionKind)bit;
        }

        /// <summary>Decodes the address of either address instruction.</summary>
        public static int AddressOf(int instruction) => instruction - (int)KindOf(instruction);

        /// <summary>Decodes the direction of an entry mode or a shift.</summary>
        public static Direction DirectionOf(int instruction) =>
            (instruction & (KindOf(instruction) == InstructionKind.Shift ? RL : ID)) != 0 ? Direction.Right : Direction.Left;

        /// <summary>Decodes whether an entry mode or a shift moves the display.</summary>
        public static bool MovesDisplay(int instruction) => (instruction & (KindOf(instruction) == InstructionKind.Shift ? SC : S)) != 0;

        /// <summary>Decodes whether a display control turns the display on.</summary>
        public static bool TurnsDisplayOn(int instruction) => (instruction & D) != 0;

        /// <summary>Decodes the cursor of a display control.</summary>
        public static CursorStyle CursorOf(int instruction) => (CursorStyle)(instruction & CB);

        /// <summary>Decodes whether a function set selects the 8-bit bus.</summary>
        public static bool IsEightBit(int instruction) => (instruction & DL) != 0;

        /// <summary>Decodes whether a function set selects two lines.</summary>
        public static bool IsTwoLines(int instruction) => (instruction & N) != 0;

        /// <summary>Decodes the font of a function set. Two-line mode has only 5x8.</summary>
        public static Font FontOf(int instruction) => (instruction & (N | F)) == F ? Font.Dots5x10 : Font.Dots5x8;
    }
}
