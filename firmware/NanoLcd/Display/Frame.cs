namespace NanoLcd
{
    /// <summary>What the application wants shown: a character for each cell, row by row, and the part of each row that it has touched.</summary>
    /// <remarks>Its state is in fields because on the interpreter a property is a call.</remarks>
    internal sealed class Frame
    {
        internal readonly int Columns;
        internal readonly int Rows;
        internal readonly char[] Cells;

        // Indices into Cells. They hold for the rows that have their bit in DirtyRows.
        internal readonly int[] DirtyFrom;
        internal readonly int[] DirtyTo;
        internal int DirtyRows;

        // A cell outside those spans that was given a character of every ROM, or -1. One changed digit needs no more.
        internal int LoneCell = -1;

        public Frame(int columns, int rows)
        {
            Columns = columns;
            Rows = rows;
            Cells = new char[columns * rows];
            DirtyFrom = new int[rows];
            DirtyTo = new int[rows];
            Clear();
        }

        public void Clear()
        {
            for (int i = Cells.Length - 1; i >= 0; i--)
            {
                Cells[i] = ' ';
            }

            TouchAll();
        }

        public void Touch(int row, int from, int to)
        {
            if ((DirtyRows >> row & 1) == 0)
            {
                DirtyRows |= 1 << row;
                DirtyFrom[row] = from;
                DirtyTo[row] = to;
                return;
            }

            if (from < DirtyFrom[row])
            {
                DirtyFrom[row] = from;
            }

            if (to > DirtyTo[row])
            {
                DirtyTo[row] = to;
            }
        }

        public void TouchAll()
        {
            for (int row = 0; row < Rows; row++)
            {
                Touch(row, row * Columns, (row + 1) * Columns);
            }
        }
    }
}
