using System;

namespace NanoLcd.Panel
{
    internal sealed class BindCommand : LineCommand
    {
        internal Binding Binding = null!;

        public override string Word => "bind";

        public override string Example => "bind temp zigbee2mqtt/Hall temperature";

        public override string Meaning => "The value follows an MQTT topic, or a path in its JSON";

        public override string Subject => Binding.Name;

        public override void Read(Words words)
        {
            // As in "bind address = 10.0.0.1" or "bind address: 10.0.0.1". A topic may have both signs within it.
            bool isValue = words.BeginsAsValue;
            Binding = new Binding(words.TakeQuoted(), words.TakeQuoted(), words.TakeQuoted());
            if (Binding.Topic.Length == 0 || !words.IsEmpty || isValue)
            {
                throw new ArgumentException("bind takes a name, a topic and perhaps a path; put quotes round one that has a space");
            }
        }

        public override void Run(StatusPanel panel) => panel.BindTopic(Binding.Name, Binding.Topic, Binding.Path);

        public override string? List(StatusPanel panel, int index)
        {
            if (panel.BindingAt(index) is not Binding binding)
            {
                return null;
            }

            string path = binding.Path.Length > 0 ? " " + Words.Quote(binding.Path) : string.Empty;
            return Words.Quote(binding.Name) + " " + Words.Quote(binding.Topic) + path;
        }
    }
}
