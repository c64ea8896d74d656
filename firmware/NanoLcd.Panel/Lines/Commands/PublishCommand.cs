using System;

namespace NanoLcd.Panel
{
    [Manual(Sample, "Sends a menu item's changes to an MQTT topic; publish every SECONDS sends by time")]
    internal sealed class PublishCommand : ExtraCommand
    {
        private const string Sample = "publish target zigbee2mqtt/Valve/set {\"occupied_heating_setpoint\":$value}";
        private const string Every = "every";

        internal Publication Publication = null!;

        public override void Read(Words words)
        {
            bool isValue = words.BeginsAsValue;
            string? name = words.TakeIf(Every) ? null : words.TakeQuoted();
            int seconds = name == null ? Amounts.Seconds("publish every", new Words(words.Take())) : 0;
            string topic = words.TakeQuoted();
            if (isValue || topic.Length == 0 || topic.EndsWith(":") || topic.IndexOf('=') >= 0 || words.Assigns)
            {
                throw new ArgumentException("publish takes a menu item or every SECONDS, a topic and perhaps a payload, as in: " + Sample);
            }

            Subject = name ?? string.Empty;
            Publication = new Publication { Name = name, Seconds = seconds, Topic = topic, Payload = words.Rest };
        }

        public override void Run(StatusPanel panel)
        {
            // It speaks with the panel's own rights at the broker.
            if (Origin is Origin.Network or Origin.Retained)
            {
                throw new InvalidOperationException("publish is taken only from the file or the serial port");
            }

            if (Publication.Name == null)
            {
                panel.PublishEvery(Publication.Seconds, Publication.Topic, Publication.Payload);
            }
            else
            {
                panel.Publish(Publication.Name, Publication.Topic, Publication.Payload);
            }
        }

        public override string? List(StatusPanel panel, int index)
        {
            if (panel.Describe(Shelved.Publications, index) is not Publication publication)
            {
                return null;
            }

            string subject = publication.Name switch
            {
                null => Every + " " + publication.Seconds,
                string name => name.ToLower() == Every ? "\"" + name + "\"" : Words.Quote(name),
            };
            return (subject + " " + Words.Quote(publication.Topic) + " " + publication.Payload).TrimEnd();
        }
    }
}
