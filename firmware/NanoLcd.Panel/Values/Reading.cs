namespace NanoLcd.Panel
{
    /// <summary>A value in hand: its text, or dashes if it is unset or stale. One serves the whole panel, so use it at once.</summary>
    internal sealed class Reading
    {
        private readonly ValueTable _values;
        private readonly char[] _dashes = { '-', '-' };

        public Reading(ValueTable values)
        {
            _values = values;
            Text = _dashes;
        }

        internal char[] Text;
        internal int Start;
        internal int Count;
        internal bool IsFresh;

        /// <summary>When it goes stale.</summary>
        internal long Expiry;

        public bool HasNumber => Number != Numbers.None;

        /// <summary>The number that the text begins with, in thousandths.</summary>
        public long Number => Numbers.Read(Text, Start, Start + Count, out _);

        /// <summary>Takes a value in hand, and tells whether it is current.</summary>
        public bool Take(int value, long now)
        {
            Expiry = _values.ExpiryOf(value);
            IsFresh = now < Expiry;
            Text = IsFresh ? _values.Store.Text : _dashes;
            Start = IsFresh ? _values.TextStartOf(value) : 0;
            Count = IsFresh ? _values.TextEndOf(value) - Start : _dashes.Length;
            return IsFresh;
        }
    }
}
