namespace NanoLcd.Panel
{
    /// <summary>That the panel publishes something, as it was at one moment.</summary>
    internal sealed class Publication
    {
        /// <summary>The value whose changes it sends, or null if it is sent every so many seconds.</summary>
        internal string? Name;
        internal int Seconds;
        internal string Topic = string.Empty;
        internal string Payload = string.Empty;
    }
}
