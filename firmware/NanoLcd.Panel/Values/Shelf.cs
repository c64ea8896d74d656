using System;

namespace NanoLcd.Panel
{
    /// <summary>The kinds of definition. The last three are described by their parts, and the rest as text.</summary>
    internal enum Shelved
    {
        None,
        Pages,
        Rules,
        Turns,
        Maps,
        Calculations,
        Items,
        Bindings,
        Publications,
    }

    /// <summary>Definitions of one kind, in their order. Each is one entry of the text store, whose layout only the subclass knows.</summary>
    /// <remarks>Unless the subclass says otherwise, each begins with the number of the value that it belongs to.</remarks>
    internal abstract class Shelf
    {
        private readonly byte[] _entries;

        protected Shelf(ValueTable values, int most)
        {
            Values = values;
            _entries = new byte[most];
        }

        internal readonly ValueTable Values;
        internal int Count;

        /// <summary>Counts the definitions that have come and gone. A subclass counts a replacement too, where that matters.</summary>
        internal int Changes;

        /// <summary>The array that they lie in, until the next change to any text.</summary>
        public char[] Text => Values.Store.Text;

        public int EndOf(int index) => StartOf(index) + Values.Store.Length[_entries[index]];

        /// <summary>Gives a copy of one: what follows the word in its line, or its parts.</summary>
        public abstract object Describe(int index);

        /// <summary>Follows the values that have been touched, and gives when it must be called again without any.</summary>
        public virtual long Settle(long now) => Times.Never;

        /// <summary>Takes away those that belong to a value, or all with -1. Tells whether there were any.</summary>
        public bool RemoveFor(int value)
        {
            int before = Count;
            for (int index = Count - 1; index >= 0; index--)
            {
                if (value < 0 || BelongsTo(index, value))
                {
                    RemoveAt(index);
                }
            }

            Sweep();
            return Count < before;
        }

        public void Clear() => RemoveFor(-1);

        /// <summary>Marks the values that the definitions need, and frees those that nothing does.</summary>
        public virtual void Sweep() => Values.FreeUnused();

        protected int StartOf(int index) => Values.Store.Start[_entries[index]];

        protected int ValueOf(int index) => Text[StartOf(index)];

        protected virtual bool BelongsTo(int index, int value) => ValueOf(index) == value;

        /// <summary>Gives the first that begins with a value, or else <see cref="Count"/>.</summary>
        protected int IndexOfValue(int value)
        {
            int index = 0;
            while (index < Count && ValueOf(index) != value)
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
                Changes++;
            }
        }

        protected virtual void RemoveAt(int index)
        {
            Values.Store.Remove(_entries[index]);
            Count--;
            Changes++;
            Array.Copy(_entries, index + 1, _entries, index, Count - index);
        }
    }
}
