using System;

namespace NanoLcd.Panel
{
    [Manual("bind temp zigbee2mqtt/Hall temperature", "The value follows an MQTT topic, or a path in its JSON")]
    internal sealed class BindCommand : LineCommand
    {
        internal Binding Binding = null!;

        public override void Read(Words words)
        {
            // As in "bind address = 10.0.0.1" or "bind address: 10.0.0.1". A topic may have both signs within it.
            bool isValue = words.BeginsAsValue;
            Subject = words.TakeQuoted();
            string topic = words.TakeQuoted();
            string search = words.TakeQuoted();
            if (!isValue && words.TakeIf("where"))
            {
                search = ReadWhere(search, words);
            }

            Binding = new Binding(Subject, topic, search);
            if (Binding.Topic.Length == 0 || !words.IsEmpty || isValue)
            {
                throw new ArgumentException("bind takes a name, a topic and perhaps a path and where PATH TEXT; put quotes round one that has a space");
            }
        }

        public override void Run(StatusPanel panel) => panel.BindTopic(Binding.Name, Binding.Topic, Binding.Search);

        public override string? List(StatusPanel panel, int index)
        {
            if (panel.Describe(Shelved.Bindings, index) is not Binding binding)
            {
                return null;
            }

            string path = binding.Path.Length > 0 ? " " + Words.Quote(binding.Path) : string.Empty;
            path += binding.WherePath == null ? string.Empty : " where " + Words.Quote(binding.WherePath) + " " + Words.Quote(binding.WhereText!);
            return Words.Quote(binding.Name) + " " + Words.Quote(binding.Topic) + path;
        }

        // Also as people write it: "where id=37", "where id is 37".
        private static string ReadWhere(string path, Words words)
        {
            string key = words.TakeQuoted();
            int sign = key.IndexOf('=');
            if (words.IsEmpty && sign > 0)
            {
                return Binding.SearchOf(path, key.Substring(0, sign), key.Substring(sign).TrimStart('='));
            }

            string text = words.TakeQuoted();
            return Binding.SearchOf(path, key, !words.IsEmpty && text is "=" or "==" or "is" ? words.TakeQuoted() : text);
        }
    }
}
