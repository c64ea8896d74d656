using System;
using System.Collections;

namespace NanoLcd.Panel
{
    // What ties values to MQTT topics, and what an MQTT feed asks about that.
    public sealed partial class StatusPanel
    {
        /// <summary>Has a value follow an MQTT topic, or one path in its JSON such as <c>ENERGY.Power</c>, wherever the panel has an MQTT feed.</summary>
        public void BindTopic(string name, string topic, string path = "")
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                _bindings.Define(cells, Limited(topic), Limited(path));
                _gate.Invalidate();
            }
        }

        /// <summary>The same, only from the messages that have some text at another path, such as <c>37</c> at <c>id</c>.</summary>
        public void BindTopic(string name, string topic, string path, string wherePath, string whereText) =>
            BindTopic(name, topic, Binding.SearchOf(Limited(path), Limited(wherePath), Limited(whereText)));

        /// <summary>Publishes each change that is confirmed through a value's menu item, wherever the panel has an MQTT feed.</summary>
        /// <param name="name">The value.</param>
        /// <param name="topic">Where to.</param>
        /// <param name="payload">What is sent, with the value in place of <c>$value</c>. If it is empty, the value alone is.</param>
        public void Publish(string name, string topic, string payload = "")
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                if (_boundItems.Find(cells) == null)
                {
                    throw new ArgumentException("there is no menu item " + Chars.Quote(name) + "; its menu line comes first");
                }

                Published.Define(_values.Find(cells), 0, Limited(topic), Limited(payload));
            }
        }

        /// <summary>Publishes on connecting and then so often, for a source that wants a keep-alive. 0 seconds ends that.</summary>
        public void PublishEvery(int seconds, string topic, string payload = "")
        {
            lock (_gate)
            {
                seconds = Accept(seconds, Publications.LongestSeconds, "the time between messages");
                Published.Define(Publications.Timed, seconds, Limited(topic), Limited(payload));
            }
        }

        /// <summary>Counts the bindings that have come and gone.</summary>
        internal int BindingChanges => _bindings.Changes;

        /// <summary>Counts the same of publications.</summary>
        internal int PublicationChanges => _publications == null ? 0 : _publications.Changes;

        /// <summary>The feed that publishes, which is told of each confirmed change. An action has no text.</summary>
        internal MenuListener? Publisher { get; set; }

        private Publications Published => (Publications)(_publications ??= new Publications(_values));

        /// <summary>Gives each <see cref="Binding"/> that follows a topic.</summary>
        internal ArrayList BindingsOf(char[] topic)
        {
            lock (_gate)
            {
                return _bindings.Following(topic);
            }
        }

        internal bool FollowsTopic(string filter)
        {
            lock (_gate)
            {
                return _bindings.HasTopic(filter);
            }
        }

        /// <summary>Sets what one message has brought each <see cref="Binding"/>. Rules and sums see all of it at once.</summary>
        internal void SetBound(ArrayList bindings, int bindingChanges)
        {
            lock (_gate)
            {
                long now = _gate.Time.Read();
                try
                {
                    foreach (Binding binding in bindings)
                    {
                        // A long message outlasts many ticks, and the value may have been bound otherwise meanwhile.
                        if (binding.Found != null && (bindingChanges == _bindings.Changes || _bindings.Holds(binding)))
                        {
                            SetBound(binding.Name.ToCharArray(), Chars.TrimmedCells(binding.Found), now);
                        }
                    }
                }
                finally
                {
                    Settle(now);
                }
            }
        }

        /// <summary>Gives a topic that is yet to be subscribed to, or null.</summary>
        internal string? TakeNewTopic()
        {
            lock (_gate)
            {
                return _bindings.TakeNewTopic();
            }
        }

        internal void LoseBroker()
        {
            lock (_gate)
            {
                _bindings.Disconnect();
                _gate.Invalidate();
            }
        }

        // A menu value outlasts its source's silence. Two panels that follow each other would otherwise pass the blank round for ever.
        private void SetBound(char[] name, char[] text, long now)
        {
            bool isBlank = text.Length == 0 || (text[0] == 'N' && new string(text) == BoundItem.Unknown && _boundItems.Find(name) != null);
            if (isBlank)
            {
                _values.Outdate(_values.Find(name));
            }
            else
            {
                _values.Set(name, 0, name.Length, text, 0, text.Length, now);
            }
        }

        private void OfferToPublish(string name, string? text)
        {
            for (int index = 0; Publisher == null && Describe(Shelved.Publications, index) is Publication publication; index++)
            {
                if (publication.Name == name)
                {
                    Alert(name + " was not sent: no broker is set up");
                }
            }

            Publisher?.Invoke(name, text);
        }
    }
}
