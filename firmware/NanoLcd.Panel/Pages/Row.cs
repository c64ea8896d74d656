using System;

namespace NanoLcd.Panel
{
    /// <summary>What a part of a row is, for the purpose of sharing out cells.</summary>
    [Flags]
    internal enum Part : byte
    {
        None = 0,

        /// <summary>Text of the layout's own.</summary>
        Label = 1,

        /// <summary>A field as long as its text.</summary>
        FreeText = 2,

        /// <summary>A field with a stated width, or big digits.</summary>
        Fixed = 4,

        /// <summary>A graph that takes a share of the spare cells.</summary>
        Stretches = 8,

        /// <summary>Blank cells, which take a share too.</summary>
        Fill = 16,

        /// <summary>Once a row has proved too long: a field as long as its number, its time or its dashes.</summary>
        FreeNumber = 32,

        /// <summary>Likewise, one with a stated width.</summary>
        FixedNumber = 64,
    }

    /// <summary>The parts of the row that is being drawn, and the cells that each gets. One serves every row in turn.</summary>
    internal sealed class Row
    {
        private const int FirstCapacity = 8;
        private const Part Stretching = Part.Stretches | Part.Fill;

        private int _stretchers;

        internal int Count;
        internal byte[] Parts = new byte[FirstCapacity];

        /// <summary>Where each part begins in the layout.</summary>
        internal ushort[] At = new ushort[FirstCapacity];

        internal ushort[] Widths = new ushort[FirstCapacity];

        /// <summary>The cells that the parts take beyond those of the glass; negative if there are some to spare.</summary>
        internal int Excess;

        /// <summary>A bit for each part that has a blank cell before it, to keep its digits from those of its neighbour.</summary>
        internal long Gaps;

        /// <summary>Where the row ends in the layout.</summary>
        internal int End;

        public void Begin(int columns, int end)
        {
            End = end;
            Count = 0;
            Gaps = 0;
            _stretchers = 0;
            Excess = -columns;
        }

        public void Add(Part part, int at, int width)
        {
            int index = Count++;
            if (index == Parts.Length)
            {
                Grow(index);
            }

            Parts[index] = (byte)part;
            At[index] = (ushort)at;
            Widths[index] = (ushort)width;
            _stretchers += (part & Stretching) != 0 ? 1 : 0;
            Excess += width;
        }

        /// <summary>Gives the cells that narrowing could free.</summary>
        public int Slack(Part kinds, int least)
        {
            int slack = 0;
            for (int i = 0; i < Count; i++)
            {
                slack += (Parts[i] & (int)kinds) != 0 && Widths[i] > least ? Widths[i] - least : 0;
            }

            return slack;
        }

        /// <summary>Takes cells from the widest parts of some kinds, until the row fits or they are all down to their least.</summary>
        public void Narrow(Part kinds, int least)
        {
            for (int widest; Excess > 0 && (widest = Widest(kinds, least)) >= 0;)
            {
                Resize(widest, Widths[widest] - 1);
            }
        }

        /// <summary>Takes cells from one part, until the row fits or it is down to its least.</summary>
        public void Narrow(int part, int least)
        {
            if (Excess > 0 && Widths[part] > least)
            {
                Resize(part, Widths[part] - Excess > least ? Widths[part] - Excess : least);
            }
        }

        public int LengthOf(int label) => (label + 1 < Count ? At[label + 1] : End) - At[label];

        public bool Is(int part, Part kinds) => (Parts[part] & (int)kinds) != 0;

        /// <summary>Shares the spare cells among the graphs and fills. The later ones get what does not divide.</summary>
        public void Stretch()
        {
            int takers = _stretchers;
            for (int i = 0; takers > 0 && Excess < 0; i++)
            {
                if ((Parts[i] & (int)Stretching) != 0)
                {
                    Resize(i, Widths[i] + (-Excess / takers--));
                }
            }
        }

        public void Resize(int part, int width)
        {
            Excess += width - Widths[part];
            Widths[part] = (ushort)width;
        }

        public int Widest(Part kinds, int least)
        {
            int widest = -1;
            for (int i = 0; i < Count; i++)
            {
                if ((Parts[i] & (int)kinds) != 0 && Widths[i] > least)
                {
                    least = Widths[i];
                    widest = i;
                }
            }

            return widest;
        }

        private void Grow(int count)
        {
            At = (ushort[])Arrays.Widen(At, new ushort[2 * count]);
            Widths = (ushort[])Arrays.Widen(Widths, new ushort[2 * count]);
            Parts = (byte[])Arrays.Widen(Parts, new byte[2 * count]);
        }
    }
}
