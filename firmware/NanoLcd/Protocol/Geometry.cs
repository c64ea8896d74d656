using System;

namespace NanoLcd
{
    /// <summary>The rows and columns of a module, and where each cell lies in the controller's RAM.</summary>
    public sealed class Geometry
    {
        private const int SplitColumn = 8;

        // Two bits for each 40x2 part: its controller.
        private int _order = 0b11_10_01_00;

        /// <summary>Describes a module: 8x1 to 40x1, 80x1, 8x2 to 40x2, 80x2, 16x4, 20x4, 40x4 or 80x4.</summary>
        /// <exception cref="ArgumentException">No module has that size.</exception>
        public Geometry(int columns, int rows)
        {
            bool exists = rows == 4
                ? columns == 16 || columns == 20 || columns == 40 || columns == 80
                : (rows == 1 || rows == 2) && ((columns >= 8 && columns <= 40) || columns == 80);
            if (!exists)
            {
                throw new ArgumentException("No module is " + columns + "x" + rows + ": sizes are 8x1 to 40x1, 80x1, 8x2 to 40x2, 80x2, 16x4, 20x4, 40x4 and 80x4.");
            }

            Columns = columns;
            Rows = rows;
        }

        /// <summary>16 columns by 2 rows.</summary>
        public static Geometry Lcd16x2 => new(16, 2);

        /// <summary>16 columns by 4 rows.</summary>
        public static Geometry Lcd16x4 => new(16, 4);

        /// <summary>20 columns by 4 rows.</summary>
        public static Geometry Lcd20x4 => new(20, 4);

        /// <summary>40 columns by 4 rows: two controllers, each with its own enable line.</summary>
        public static Geometry Lcd40x4 => new(40, 4);

        /// <summary>The common one-chip 16x1, which is addressed as 8x2.</summary>
        public static Geometry Lcd16x1Split => new(16, 1) { IsSplit = true };

        /// <summary>Cells in a row.</summary>
        public int Columns { get; }

        /// <summary>Rows on the glass.</summary>
        public int Rows { get; }

        /// <summary>Whether the right half of the one row is the controller's second line.</summary>
        public bool IsSplit { get; private set; }

        /// <summary>Controllers on the module: 1, or 2 on a 40x4 and an 80x2, or 4 on an 80x4.</summary>
        public int Controllers => ((Rows * Columns) + Ddram.Size - 1) / Ddram.Size;

        /// <summary>Whether the controller runs in two-line mode.</summary>
        public bool UsesTwoLines => Rows > 1 || IsSplit;

        /// <summary>Cells of a row that have consecutive addresses.</summary>
        internal int RunLength => IsSplit ? SplitColumn : IsTiled ? Ddram.LineLength : Columns;

        /// <summary>Whether two controllers lie side by side.</summary>
        internal bool IsTiled => Rows > 1 && Columns > Ddram.LineLength;

        /// <summary>Gives the controller, from 0, that shows the start of a row.</summary>
        public int ControllerOf(int row) => ControllerAt(0, row);

        /// <summary>Gives the controller, from 0, that shows a cell.</summary>
        public int ControllerAt(int column, int row) =>
            Rows * Columns <= Ddram.Size ? 0 : _order >> (2 * ((row / 2 * (Columns / Ddram.LineLength)) + (column / Ddram.LineLength))) & 3;

        /// <summary>Gives the same size with its controllers in another order.</summary>
        /// <param name="enables">For each 40x2 part in reading order, its enable line, from 1. At first they are 1, 2, 3, 4.</param>
        public Geometry WithOrder(params int[] enables)
        {
            ArgumentNullException.ThrowIfNull(enables, nameof(enables));
            var ordered = (Geometry)MemberwiseClone();
            int taken = ordered._order = 0;
            for (int tile = 0; tile < enables.Length && tile < Controllers; tile++)
            {
                taken |= enables[tile] >= 1 && enables[tile] <= Controllers ? 1 << (enables[tile] - 1) : 0;
                ordered._order |= (enables[tile] - 1) << (2 * tile);
            }

            if (enables.Length != Controllers || taken != (1 << Controllers) - 1)
            {
                throw new ArgumentException("The order for " + ToString() + " names each of the enable lines 1 to " + Controllers + " once.");
            }

            return ordered;
        }

        /// <summary>Gives the DDRAM address of a cell while the display is not shifted.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The position is off the glass.</exception>
        public int AddressOf(int column, int row)
        {
            RequireOnGlass(column, row);
            if (IsSplit && column >= SplitColumn)
            {
                return Ddram.SecondLine + column - SplitColumn;
            }

            return ((row & 1) * Ddram.SecondLine) + (row >= 2 && Controllers == 1 ? Columns : 0) + (Rows > 1 ? column % Ddram.LineLength : column);
        }

        /// <summary>Gives the size as <c>16x2</c> or <c>16x1-split</c>.</summary>
        public override string ToString() => Columns + "x" + Rows + (IsSplit ? "-split" : string.Empty);

        internal void RequireOnGlass(int column, int row)
        {
            if (column < 0 || column >= Columns || row < 0 || row >= Rows)
            {
                throw new ArgumentOutOfRangeException(
                    row < 0 || row >= Rows ? nameof(row) : nameof(column),
                    "Column " + column + ", row " + row + " is off the " + ToString() + " glass; both count from 0.");
            }
        }
    }
}
