using System;

namespace NanoLcd.Panel
{
    /// <summary>That a value follows an MQTT topic, as it was at one moment.</summary>
    internal sealed class Binding
    {
        // No line can hold it.
        private const char Divider = '\n';

        /// <summary>The search is a path alone, or what <see cref="SearchOf"/> makes.</summary>
        public Binding(string name, string topic, string search)
        {
            Name = name;
            Topic = topic;
            Search = Path = search;
            if (search.IndexOf(Divider) >= 0 && search.Split(Divider) is { Length: 3 } parts)
            {
                Path = parts[0];
                WherePath = parts[1];
                WhereText = parts[2];
            }
        }

        internal readonly string Name;
        internal readonly string Topic;
        internal readonly string Search;

        /// <summary>Where in the payload the value is; empty for the whole of it.</summary>
        internal readonly string Path;

        /// <summary>If these are not null, only a message that has this text at this path counts.</summary>
        internal readonly string? WherePath, WhereText;

        /// <summary>What a message has brought: null if nothing, and empty if the value is no more.</summary>
        internal string? Found;

        public static string SearchOf(string path, string wherePath, string whereText)
        {
            if (path.Length == 0 || wherePath.Length == 0 || whereText.Length == 0 || (path + wherePath + whereText).IndexOf(Divider) >= 0)
            {
                throw new ArgumentException("where follows a path, and takes a path and a text, as in: bind t rtl_433/events temperature_C where id 37");
            }

            return path + Divider + wherePath + Divider + whereText;
        }
    }
}
