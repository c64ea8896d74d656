namespace NanoLcd
{
    /// <summary>What a button means.</summary>
    public enum Key
    {
        /// <summary>No key.</summary>
        None,

        /// <summary>The next page, item or value.</summary>
        Next,

        /// <summary>The one before.</summary>
        Previous,

        /// <summary>Open, or confirm.</summary>
        Select,

        /// <summary>Close, or cancel.</summary>
        Back,
    }
}
