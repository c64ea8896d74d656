namespace NanoLcd
{
    /// <summary>The address map of display RAM: 80 cells, as one line from 0x00 or as two from 0x00 and 0x40.</summary>
    internal static class Ddram
    {
        public const int Size = 80;
        public const int LineLength = 40;
        public const int SecondLine = 0x40;

        public static bool IsValid(int address, bool twoLines) =>
            address >= 0 && (twoLines ? address < 0x80 && (address & 0x3F) < LineLength : address < Size);

        /// <summary>Moves a valid address by <paramref name="steps"/> cells either way, as the address counter does.</summary>
        public static int Advance(int address, int steps, bool twoLines)
        {
            const int Gap = SecondLine - LineLength;
            int cell = ((twoLines && address >= SecondLine ? address - Gap : address) + steps) % Size;
            if (cell < 0)
            {
                cell += Size;
            }

            return twoLines && cell >= LineLength ? cell + Gap : cell;
        }
    }
}
