namespace NanoLcd.Panel
{
    /// <summary>Finds a value by its name, in a time that does not grow with their number.</summary>
    internal sealed class NameIndex
    {
        private const int Buckets = 128;

        private readonly TextStore _store;

        // Chains of values, each as its number plus one.
        private readonly byte[] _first = new byte[Buckets];
        private byte[] _next;

        public NameIndex(TextStore store, int room)
        {
            _store = store;
            _next = new byte[room];
            Lengths = new byte[room];
        }

        /// <summary>How much of each value's entry is its name; 0 where there is no value.</summary>
        internal byte[] Lengths;

        public void Grow(int room)
        {
            _next = (byte[])Arrays.Widen(_next, new byte[room]);
            Lengths = (byte[])Arrays.Widen(Lengths, new byte[room]);
        }

        /// <summary>Gives the value's number, or -1.</summary>
        public int Find(char[] name, int start, int end)
        {
            int length = end - start;
            int value = _first[Names.Hash(name, start, end) & (Buckets - 1)] - 1;
            while (value >= 0 && (Lengths[value] != length || !Names.AreAlike(_store.Text, _store.Start[value], name, start, length)))
            {
                value = _next[value] - 1;
            }

            return value;
        }

        /// <summary>Takes in a value whose entry is its name alone.</summary>
        public void Add(int value)
        {
            Lengths[value] = (byte)_store.Length[value];
            int bucket = BucketOf(value);
            _next[value] = _first[bucket];
            _first[bucket] = (byte)(value + 1);
        }

        public void Remove(int value)
        {
            byte[] links = _first;
            int link = BucketOf(value);
            while (links[link] != value + 1)
            {
                link = links[link] - 1;
                links = _next;
            }

            links[link] = _next[value];
            Lengths[value] = 0;
        }

        private int BucketOf(int value) => Names.Hash(_store.Text, _store.Start[value], _store.Start[value] + Lengths[value]) & (Buckets - 1);
    }
}
