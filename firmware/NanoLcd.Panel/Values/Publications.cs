using System;

namespace NanoLcd.Panel
{
    /// <summary>What the panel publishes. Each is its value, its seconds, the length of its topic, the topic, and a payload.</summary>
    internal sealed class Publications : Shelf
    {
        public const string Placeholder = "$value";

        /// <summary>In place of a value.</summary>
        public const int Timed = char.MaxValue;

        public const int LongestSeconds = 12 * 3600;

        private const int SecondsAt = 1, TopicLengthAt = 2, TopicAt = 3;

        public Publications(ValueTable values)
            : base(values, PanelLimits.Publications)
        {
        }

        public override object Describe(int index)
        {
            int start = StartOf(index);
            int payload = start + TopicAt + Text[start + TopicLengthAt];
            return new Publication
            {
                Name = Text[start] == Timed ? null : Values.NameOf(Text[start]),
                Seconds = Text[start + SecondsAt],
                Topic = Chars.ToText(Text, start + TopicAt, payload),
                Payload = Chars.ToText(Text, payload, EndOf(index)),
            };
        }

        /// <summary>Adds one, or replaces the one of that value and topic. A timed one of 0 seconds is taken away.</summary>
        public void Define(int value, int seconds, string topic, string payload)
        {
            TopicFilter.Check(topic);
            if (TopicFilter.HasWildcard(topic) || topic[0] == '$')
            {
                throw new ArgumentException("a topic to publish to has no + or #, and does not begin with $");
            }

            if (value == Timed && payload.Contains(Placeholder))
            {
                throw new ArgumentException("publish every has no " + Placeholder);
            }

            int index = 0;
            while (index < Count && (ValueOf(index) != value || ((Publication)Describe(index)).Topic != topic))
            {
                index++;
            }

            if (value == Timed && seconds == 0)
            {
                RemoveAt(index < Count ? index : throw new ArgumentException("nothing is published to " + Chars.Quote(topic) + " by time"));
            }
            else
            {
                RequirePlace(index, "publish lines");
                Put(index, new[] { (char)value, (char)seconds, (char)topic.Length }, Words.Untrimmed(topic + payload));
            }

            Changes++;
        }
    }
}
