using System;

namespace NanoLcd.Panel
{
    /// <summary>All the text that a panel keeps, as numbered entries in one array. On the device an array of its own would cost each entry 40 bytes.</summary>
    /// <remarks>
    /// The gaps between entries are zeros, so a value that comes and goes in length is rewritten in place. Any change may move
    /// every entry: read <see cref="Text"/> and <see cref="Start"/> afresh. They are fields, because on the interpreter a property is a call.
    /// </remarks>
    internal sealed class TextStore
    {
        // The values come first, each under its own number.
        private const int Entries = ValueTable.Capacity + PanelLimits.Pages + PanelLimits.Rules + PanelLimits.BoundItems + PanelLimits.Bindings;

        // Before its text, an entry has its number plus one.
        private const int Header = 1;
        private const int SpareInEntry = 3;
        private const int SpareInStore = 96;
        private const int Overhead = (Header * Entries) + PanelLimits.Name + SpareInStore;

        private int _end;
        private bool _isReserved;

        /// <summary>The characters that count towards the limit.</summary>
        internal int Charged;

        internal int Limit = PanelLimits.Text;
        internal char[] Text = new char[SpareInStore];

        /// <summary>Where each entry's text begins, or 0 if it has none.</summary>
        internal ushort[] Start = new ushort[ValueTable.Capacity];

        internal ushort[] Length = new ushort[ValueTable.Capacity];

        public bool IsNearLimit => Charged > Limit / 2;

        /// <summary>Whether that is so on a small heap.</summary>
        public bool IsTight => _isReserved && IsNearLimit;

        // Growing takes the old array and the new one at once. So past a third it goes straight to the size that all the limits need.
        private int FullSize => Limit + Overhead;

        /// <summary>Grows now as far as it ever will, within some bytes. If they do not hold the usual limit, the limit comes down.</summary>
        public void Reserve(long bytes)
        {
            const int LeastLimit = 512, Round = 64;
            long characters = ((bytes / 2) - Overhead) / Round * Round;
            Limit = characters > PanelLimits.Text ? PanelLimits.Text : characters > LeastLimit ? (int)characters : LeastLimit;
            _isReserved = true;
            if (Text.Length < FullSize)
            {
                Grow(FullSize);
            }
        }

        /// <summary>Refuses characters that would not fit the limit that all share.</summary>
        public void RequireRoom(int characters)
        {
            if (Charged + characters > Limit)
            {
                throw Full();
            }
        }

        public InvalidOperationException Full() =>
            new("names, values, pages, rules, bindings and the menu together have at most " + Limit + " characters");

        public void Charge(int characters)
        {
            RequireRoom(characters);
            Charged += characters;
        }

        /// <summary>Makes room for a text that is no value, in place of an entry or of -1, and gives its entry. It counts towards the limit.</summary>
        public int Put(int entry, int count)
        {
            int growth = count - (entry < 0 ? 0 : Length[entry]);
            RequireRoom(growth);
            entry = entry < 0 ? FindFreeEntry() : entry;
            Resize(entry, count, kept: 0);
            Charged += growth;
            return entry;
        }

        /// <summary>Takes away what <see cref="Put"/> kept.</summary>
        public void Remove(int entry)
        {
            Charged -= Length[entry];
            Free(entry);
        }

        /// <summary>Gives an entry a new length, with its first characters kept.</summary>
        public void Resize(int entry, int length, int kept)
        {
            int start = Start[entry];
            int oldLength = Length[entry];
            if (start == 0 || !IsGap(start + oldLength, start + length))
            {
                Move(entry, length + SpareInEntry, kept);
            }
            else if (length < oldLength)
            {
                Array.Clear(Text, start + length, oldLength - length);
            }

            Length[entry] = (ushort)length;
        }

        public void Free(int entry)
        {
            if (Start[entry] != 0)
            {
                Array.Clear(Text, Start[entry] - Header, Header + Length[entry]);
            }

            Start[entry] = Length[entry] = 0;
        }

        private bool IsGap(int start, int end) => EndOfGap(start, end) >= end;

        // Gives the place of the next header, or where it was told to stop.
        private int EndOfGap(int at, int stop)
        {
            char[] text = Text;
            stop = stop < _end ? stop : _end;
            while (at < stop && text[at] == 0)
            {
                at++;
            }

            return at;
        }

        private int FindFreeEntry()
        {
            const int Growth = 16;
            int entry = ValueTable.Capacity;
            while (entry < Start.Length && Start[entry] != 0)
            {
                entry++;
            }

            if (entry == Start.Length)
            {
                Length = (ushort[])Arrays.Widen(Length, new ushort[entry + Growth]);
                Start = (ushort[])Arrays.Widen(Start, new ushort[entry + Growth]);
            }

            return entry;
        }

        private void Move(int entry, int room, int kept)
        {
            if (_end + Header + room > Text.Length)
            {
                MakeRoom(Header + room, entry, kept);
            }

            int start = _end + Header;
            Array.Copy(Text, Start[entry], Text, start, kept);
            Free(entry);
            Text[_end] = (char)(entry + 1);
            Start[entry] = (ushort)start;
            _end = start + room;
        }

        // It grows if closing the gaps frees too little: closing them again at every update would cost more than the memory.
        private void MakeRoom(int needed, int moving, int kept)
        {
            CloseGaps(SpareInEntry);
            int wanted = _end + needed + SpareInStore;
            if (Text.Length < FullSize && wanted - (SpareInStore / 2) > Text.Length)
            {
                Grow(wanted > FullSize / 3 ? FullSize : wanted);
            }

            // Until it has moved, the entry needs only what is kept.
            if (_end + needed > Text.Length)
            {
                Array.Clear(Text, Start[moving] + kept, Length[moving] - kept);
                Length[moving] = (ushort)kept;
                CloseGaps(spare: 0);
            }

            // Only long system values get here.
            if (_end + needed > Text.Length)
            {
                Grow(_end + needed + SpareInStore);
            }
        }

        private void CloseGaps(int spare)
        {
            int end = 0;
            for (int from = EndOfGap(0, _end); from < _end;)
            {
                int entry = Text[from] - 1;
                int size = Header + Length[entry];
                int next = EndOfGap(from + size, _end);
                int kept = next - from < size + spare ? next - from : size + spare;
                Array.Copy(Text, from, Text, end, kept);
                Start[entry] = (ushort)(end + Header);
                end += kept;
                from = next;
            }

            Array.Clear(Text, end, _end - end);
            _end = end;
        }

        private void Grow(int size) => Text = (char[])Arrays.Widen(Text, new char[size]);
    }
}
