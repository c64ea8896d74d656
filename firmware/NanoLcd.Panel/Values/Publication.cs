namespace NanoLcd.Panel
{
    /// <summary>That the panel publishes something, as it was at one moment.</summary>
    internal sealed class Publication
    {
        public Publication(string? name, int seconds, string topic, string payload)
        {
            Name = name;
            Seconds = seconds;
            Topic = topic;
            Payload = payload;
        }

        /// <summary>The value whose changes it sends, or null if it is sent every so many seconds.</summary>
        internal readonly string? Name;
        internal readonly int Seconds;
        internal readonly string Topic;
        internal readonly string Payload;
    }
}
