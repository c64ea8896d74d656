using System;
using System.Collections;

namespace NanoLcd.Panel
{
    /// <summary>Which value follows which topic. Each is its value, the length of its topic, the topic, and a path.</summary>
    internal sealed class Bindings : Shelf
    {
        private const int TopicLengthAt = 1, TopicAt = 2;

        // A bit for each binding that has not been subscribed to.
        private int _unsubscribed;

        public Bindings(ValueTable values)
            : base(values, PanelLimits.Bindings)
        {
        }

        public override object Describe(int binding) =>
            new Binding(Values.NameOf(ValueOf(binding)), TopicOf(binding), Chars.ToText(Text, PathOf(binding), EndOf(binding)));

        /// <summary>Gives each <see cref="Binding"/> that follows a topic.</summary>
        public ArrayList Following(char[] topic)
        {
            var found = new ArrayList();
            for (int binding = 0; binding < Count; binding++)
            {
                if (TopicFilter.Matches(Text, StartOf(binding) + TopicAt, PathOf(binding), topic, topic.Length))
                {
                    found.Add(Describe(binding));
                }
            }

            return found;
        }

        /// <summary>Whether a binding is still as it was described. A long message outlasts many ticks.</summary>
        public bool Holds(Binding described)
        {
            int binding = IndexOfValue(Values.Find(described.Name.ToCharArray()));
            return binding < Count && Is(binding, described.Topic, described.Search);
        }

        /// <summary>Adds a binding, or replaces the one of that value. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, string topic, string path)
        {
            TopicFilter.Check(topic);
            foreach (string part in path.Split('\n'))
            {
                if (part.Length > PanelLimits.JsonPath)
                {
                    throw new InvalidOperationException("a path has at most " + PanelLimits.JsonPath + " characters");
                }
            }

            try
            {
                int value = Values.Reserve(name, 0, name.Length);
                Values.RequireUnderived(value);
                int binding = IndexOfValue(value);
                bool replaces = binding < Count;
                RequirePlace(binding, "bindings");

                // Subscribing again would bring the retained messages again, and this line may be one of them.
                if (replaces && Is(binding, topic, path))
                {
                    return;
                }

                Put(binding, new[] { (char)value, (char)topic.Length }, Words.Untrimmed(topic + path));
                _unsubscribed |= 1 << binding;
                Values.Mark(value, ValueFlags.Bound);
                if (replaces)
                {
                    Changes++;
                    Values.TryForget(value);
                }
            }
            finally
            {
                Values.FreeUnused();
            }
        }

        /// <summary>Call when the broker is lost: no bound reading is current any more, and no topic is subscribed to.</summary>
        public void Disconnect()
        {
            for (int binding = 0; binding < Count; binding++)
            {
                Values.Outdate(ValueOf(binding));
            }

            _unsubscribed = -1;
        }

        /// <summary>Gives a topic that is yet to be subscribed to, or null. Several bindings of one topic share a subscription.</summary>
        public string? TakeNewTopic()
        {
            string? topic = null;
            for (int binding = 0; binding < Count && _unsubscribed != 0; binding++)
            {
                if ((_unsubscribed >> binding & 1) != 0 && (topic == null || topic == TopicOf(binding)))
                {
                    topic = TopicOf(binding);
                    _unsubscribed ^= 1 << binding;
                }
            }

            _unsubscribed = topic == null ? 0 : _unsubscribed;
            return topic;
        }

        public bool HasTopic(string topic)
        {
            int binding = 0;
            while (binding < Count && TopicOf(binding) != topic)
            {
                binding++;
            }

            return binding < Count;
        }

        protected override void RemoveAt(int binding)
        {
            int before = (1 << binding) - 1;
            _unsubscribed = (_unsubscribed & before) | (_unsubscribed >> 1 & ~before);
            Values.Unmark(ValueOf(binding), ValueFlags.Bound);
            base.RemoveAt(binding);
        }

        private int PathOf(int binding) => StartOf(binding) + TopicAt + Text[StartOf(binding) + TopicLengthAt];

        private string TopicOf(int binding) => Chars.ToText(Text, StartOf(binding) + TopicAt, PathOf(binding));

        private bool Is(int binding, string topic, string path) =>
            TopicOf(binding) == topic && Chars.ToText(Text, PathOf(binding), EndOf(binding)) == path;
    }
}
