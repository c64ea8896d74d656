namespace NanoLcd.Panel
{
    /// <summary>The list of formats.</summary>
    internal static class Formats
    {
        /// <summary>Makes one of each. A field holds its format as a place in this list, which is never saved.</summary>
        public static Format[] All() => new Format[]
        {
            new NumFormat(),
        };
    }
}
