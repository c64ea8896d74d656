using System;

namespace NanoLcd.Panel
{
    /// <summary>Which value follows which topic. Each is one entry of the store: its value, the length of its topic, the topic, and a path.</summary>
    internal sealed class Bindings
    {
        private const int ValueAt = 0, TopicLengthAt = 1, TopicAt = 2;

        private readonly byte[] _entries = new byte[PanelLimits.Bindings];
        private readonly ValueTable _values;
        private readonly TextStore _store;

        public Bindings(ValueTable values)
        {
            _values = values;
            _store = values.Store;
        }

        /// <summary>A bit for each binding that has not been subscribed to. Whoever subscribes clears it.</summary>
        internal int Unsubscribed;

        public int Count { get; private set; }

        public int ValueOf(int binding) => _store.Text[_store.Start[_entries[binding]] + ValueAt];

        public string TopicOf(int binding) => Chars.ToText(_store.Text, TopicStartOf(binding), PathStartOf(binding));

        public string PathOf(int binding) => Chars.ToText(_store.Text, PathStartOf(binding), EndOf(binding));

        public bool HasPath(int binding, char[] path, int length) =>
            EndOf(binding) - PathStartOf(binding) == length && Chars.Same(_store.Text, PathStartOf(binding), path, 0, length);

        public bool Follows(int binding, char[] topic, int length) => TopicFilter.Matches(_store.Text, TopicStartOf(binding), PathStartOf(binding), topic, length);

        /// <summary>Adds a binding, or replaces the one of that value. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, string topic, string path)
        {
            try
            {
                int value = _values.Reserve(name, 0, name.Length);
                int binding = IndexOf(value);
                if (binding == PanelLimits.Bindings)
                {
                    throw new InvalidOperationException("there are at most " + PanelLimits.Bindings + " bindings");
                }

                // Subscribing again would bring the retained messages again, and this line may be one of them.
                if (binding < Count && TopicOf(binding) == topic && PathOf(binding) == path)
                {
                    return;
                }

                char[] entry = ("--" + topic + path).ToCharArray();
                entry[ValueAt] = (char)value;
                entry[TopicLengthAt] = (char)topic.Length;
                _entries[binding] = (byte)_store.Put(binding < Count ? _entries[binding] : -1, entry, entry.Length);
                Unsubscribed |= 1 << binding;
                _values.Mark(value, ValueFlags.Bound);
                if (binding == Count)
                {
                    Count++;
                }
                else
                {
                    _values.TryForget(value);
                }
            }
            finally
            {
                _values.FreeUnused();
            }
        }

        /// <summary>Takes away the binding of a value, and tells whether there was one.</summary>
        public bool RemoveFor(int value)
        {
            int binding = IndexOf(value);
            if (binding == Count)
            {
                return false;
            }

            _store.Remove(_entries[binding]);
            _values.Unmark(value, ValueFlags.Bound);
            Count--;
            Array.Copy(_entries, binding + 1, _entries, binding, Count - binding);
            int before = (1 << binding) - 1;
            Unsubscribed = (Unsubscribed & before) | (Unsubscribed >> 1 & ~before);
            return true;
        }

        private int TopicStartOf(int binding) => _store.Start[_entries[binding]] + TopicAt;

        private int PathStartOf(int binding) => TopicStartOf(binding) + _store.Text[_store.Start[_entries[binding]] + TopicLengthAt];

        private int EndOf(int binding) => _store.Start[_entries[binding]] + _store.Length[_entries[binding]];

        private int IndexOf(int value)
        {
            int binding = 0;
            while (binding < Count && ValueOf(binding) != value)
            {
                binding++;
            }

            return binding;
        }
    }
}
