using System;

namespace NanoLcd.Panel
{
    /// <summary>Definitions of one kind, in their order. Each is one entry of the text store, whose layout only the subclass knows.</summary>
    internal abstract class Shelf
    {
        private readonly byte[] _entries;

        protected Shelf(ValueTable values, int most)
        {
            Values = values;
            _entries = new byte[most];
        }

        internal int Count;

        private protected readonly ValueTable Values;

        /// <summary>The array that they lie in, until the next change to any text.</summary>
        public char[] Text => Values.Store.Text;

        public int EndOf(int index) => StartOf(index) + Values.Store.Length[_entries[index]];

        protected int StartOf(int index) => Values.Store.Start[_entries[index]];

        /// <summary>Where each begins with the number of its value: gives the first of that value, or else <see cref="Count"/>.</summary>
        protected int IndexOfValue(int value)
        {
            int index = 0;
            while (index < Count && Text[StartOf(index)] != value)
            {
                index++;
            }

            return index;
        }

        protected void RequirePlace(int index, string kind)
        {
            if (index == _entries.Length)
            {
                throw new InvalidOperationException("there are at most " + _entries.Length + " " + kind);
            }
        }

        /// <summary>Replaces one, or adds one at <see cref="Count"/>. It is given in two parts, so that a long one need not be copied first.</summary>
        protected void Put(int index, char[] head, Words body)
        {
            TextStore store = Values.Store;
            int entry = store.Put(index < Count ? _entries[index] : -1, head.Length + body.Length);
            Array.Copy(head, 0, store.Text, store.Start[entry], head.Length);
            Array.Copy(body.Text, body.Start, store.Text, store.Start[entry] + head.Length, body.Length);
            _entries[index] = (byte)entry;
            if (index == Count)
            {
                Count++;
            }
        }

        protected void RemoveAt(int index)
        {
            Values.Store.Remove(_entries[index]);
            Count--;
            Array.Copy(_entries, index + 1, _entries, index, Count - index);
        }
    }
}
