namespace NanoLcd.Panel
{
    /// <summary>That a value follows an MQTT topic, as it was at one moment.</summary>
    internal sealed class Binding
    {
        public Binding(string name, string topic, string path)
        {
            Name = name;
            Topic = topic;
            Path = path;
        }

        internal readonly string Name;
        internal readonly string Topic;

        /// <summary>Where in the payload the value is; empty for the whole of it.</summary>
        internal readonly string Path;
    }
}
