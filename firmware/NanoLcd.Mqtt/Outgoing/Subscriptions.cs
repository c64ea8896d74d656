using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Keeps the broker's subscriptions those that the panel needs, and knows what kind of broker that is.</summary>
    /// <remarks>
    /// At each connection the panel publishes to a topic of its own that it has subscribed to twice. No echo means that an access list
    /// shuts it out, which a broker does not say. Two mean that a message comes once for each subscription that matches.
    /// </remarks>
    internal sealed class Subscriptions
    {
        public const string Echo = "echo";

        private const int EchoMilliseconds = 5000;
        private const int MostUnanswered = 2 * PanelLimits.Bindings;

        private readonly StatusPanel _panel;
        private readonly Topics _topics;

        // The bindings' filters that have been asked for, and those that the broker has at this point of its stream.
        private readonly ArrayList _asked = new();
        private readonly ArrayList _granted = new();

        // Pairs: a filter, and the same again if it is wanted or null if it is given up.
        private readonly ArrayList _unanswered = new();
        private int _filters;
        private int _bindingChanges;
        private bool _isSettled;
        private int _echoes;
        private long _echoDueAt;
        private string? _lastTopic;
        private int _lastLength;
        private int _copiesLeft;

        public Subscriptions(StatusPanel panel, Topics topics)
        {
            _panel = panel;
            _topics = topics;
        }

        public bool IsShutOut(long now) => _echoes == 0 && _echoDueAt != 0 && now >= _echoDueAt;

        public void Reset()
        {
            _asked.Clear();
            _granted.Clear();
            _unanswered.Clear();
            _filters = _echoes = _copiesLeft = 0;
            _echoDueAt = 0;
            _isSettled = false;
        }

        public bool SendNext(MqttClient client, long now)
        {
            if ((_isSettled && _bindingChanges == _panel.BindingChanges) || _unanswered.Count > 2 * MostUnanswered)
            {
                return false;
            }

            _bindingChanges = _panel.BindingChanges;
            _isSettled = false;
            if (_topics.FilterAt(_filters) is string own)
            {
                _filters++;
                Ask(client, own, isWanted: true);
            }
            else if (_echoDueAt == 0)
            {
                // Before the bindings' filters, which could bring it a third time.
                _echoDueAt = now + EchoMilliseconds;
                client.Publish(_topics.Own + Echo, "?", retains: false);
            }
            else if (Unwanted() is string unwanted)
            {
                _asked.Remove(unwanted);
                Ask(client, unwanted, isWanted: false);
            }
            else if (_panel.TakeNewTopic() is string wanted)
            {
                Include(_asked, wanted);
                Ask(client, wanted, isWanted: true);
            }
            else
            {
                _isSettled = true;
            }

            return !_isSettled;
        }

        public void Ask(MqttClient client, string filter, bool isWanted)
        {
            _unanswered.Add(filter);
            _unanswered.Add(isWanted ? filter : null);
            if (isWanted)
            {
                client.Subscribe(filter);
            }
            else
            {
                client.Unsubscribe(filter);
            }
        }

        /// <summary>Gives the filter that the broker has answered for.</summary>
        public string? Acknowledge(bool isRefused)
        {
            if (_unanswered.Count == 0)
            {
                return null;
            }

            string filter = (string)_unanswered[0]!;
            _granted.Remove(filter);
            if (_unanswered[1] != null && !isRefused)
            {
                Include(_granted, filter);
            }

            _unanswered.RemoveAt(1);
            _unanswered.RemoveAt(0);
            return filter;
        }

        /// <summary>Tells whether a message to the panel itself is only its broker's copy of the one before.</summary>
        public bool IsCopy(char[] cells, string topic, int length)
        {
            if (topic == _topics.Own + Echo)
            {
                _echoes++;
                return true;
            }

            if (_copiesLeft > 0 && topic == _lastTopic && length == _lastLength)
            {
                _copiesLeft--;
                return true;
            }

            _lastTopic = topic;
            _lastLength = length;
            _copiesLeft = 0;
            for (int index = 0; _echoes > 1 && index < _granted.Count; index++)
            {
                char[] filter = ((string)_granted[index]!).ToCharArray();
                _copiesLeft += TopicFilter.Matches(filter, 0, filter.Length, cells, cells.Length) ? 1 : 0;
            }

            return false;
        }

        private void Include(ArrayList filters, string filter)
        {
            bool isOwn = filter == _topics.Discovery;
            for (int index = 0; _topics.FilterAt(index) is string own; index++)
            {
                isOwn |= own == filter;
            }

            if (!isOwn && !filters.Contains(filter))
            {
                filters.Add(filter);
            }
        }

        private string? Unwanted()
        {
            foreach (string filter in _asked)
            {
                if (!_panel.FollowsTopic(filter))
                {
                    return filter;
                }
            }

            return null;
        }
    }
}
