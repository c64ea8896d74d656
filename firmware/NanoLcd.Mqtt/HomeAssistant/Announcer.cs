using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Tells Home Assistant of the panel whenever either has changed, and takes back what has been dropped.</summary>
    /// <remarks>What was dropped while the board was off is learnt from its own last announcement, which the broker has retained.</remarks>
    internal sealed class Announcer
    {
        // For that announcement to come, and for the rest of a file's lines.
        private const int RestMilliseconds = 1000;

        // For Home Assistant to act on an announcement, before the states or the next one.
        private const int HearingMilliseconds = 500;
        private const int LongestSilenceMilliseconds = 5000;
        private const int LongestKeys = 3000;

        private readonly StatusPanel _panel;
        private readonly Topics _topics;
        private readonly Subscriptions _subscriptions;
        private readonly States _states;
        private string _keys = string.Empty;

        // Removed since Home Assistant last started. If it was down then, it still has them, and removes only what it has been told of.
        private string _goneKeys = string.Empty;
        private bool _revives;
        private bool _hasRevived;
        private string _removedKeys = string.Empty;
        private Announcement? _sending;
        private int _piece;
        private Step _step;
        private int _changes;
        private long _dueAt;
        private long _heardAt;

        public Announcer(StatusPanel panel, Topics topics, Subscriptions subscriptions, States states)
        {
            _subscriptions = subscriptions;
            _states = states;
            _panel = panel;
            _topics = topics;
        }

        private enum Step
        {
            AskForEarlier,
            AwaitEarlier,
            Announce,
            Rest,
        }

        /// <summary>Whether Home Assistant has had time to learn of the panel as it is.</summary>
        internal bool IsHeard;

        public void Reset(long now)
        {
            _step = Step.AskForEarlier;
            _sending = null;
            IsHeard = false;
            _heardAt = now;
            _dueAt = now + RestMilliseconds;
        }

        /// <summary>Call when Home Assistant has started.</summary>
        public void GreetRestart(long now)
        {
            _revives = true;
            AnnounceAgain(now);
        }

        public JsonPayload? ReadEarlierAnnouncement() => _step == Step.AwaitEarlier ? new KeyFinder(this) : null;

        /// <summary>Gives the client the next piece, if an announcement is under way.</summary>
        public bool Continue(MqttClient client, long now)
        {
            if (_sending == null)
            {
                return false;
            }

            client.Continue(_sending.PieceAt(_piece++));
            if (_piece == _sending.Pieces)
            {
                _keys = _sending.Keys;
                _removedKeys += _sending.RemovedKeys;
                _goneKeys += _sending.RemovesRevived || _goneKeys.Length > LongestKeys ? string.Empty : _sending.RemovedKeys;
                _dueAt = now + HearingMilliseconds;
                _states.RepeatAnnounced();

                // Neither a revival nor a removal is left in the retained payload.
                _step = _sending.IsPassing ? Step.Announce : _step;
                _sending = null;
            }

            return true;
        }

        public bool SendNext(MqttClient client, long now)
        {
            int changes = (3 * (_panel.ItemChanges + _panel.PageChanges)) + (int)_panel.DecimalMark;
            if (changes != _changes)
            {
                _changes = changes;
                AnnounceAgain(now + RestMilliseconds);
            }

            // A panel that never stops changing must still send its states.
            bool isHeard = _step == Step.Rest && now >= _dueAt;
            _heardAt = isHeard ? now : _heardAt;
            IsHeard = isHeard || now - _heardAt > LongestSilenceMilliseconds;

            if (_removedKeys.Length > 0)
            {
                ClearState(client);
            }
            else if (_step == Step.AskForEarlier)
            {
                _subscriptions.Ask(client, _topics.Discovery, isWanted: true);
                _step = Step.AwaitEarlier;
            }
            else if (_step == Step.Rest || now < _dueAt || (_step == Step.AwaitEarlier && !client.IsBetweenPackets))
            {
                return false;
            }
            else if (_step == Step.AwaitEarlier)
            {
                _subscriptions.Ask(client, _topics.Discovery, isWanted: false);
                _step = Step.Announce;
            }
            else
            {
                Begin(client);
            }

            return true;
        }

        private void AnnounceAgain(long at)
        {
            _dueAt = _step == Step.Rest ? Times.Later(_dueAt, at) : _dueAt;
            _step = _step == Step.Rest ? Step.Announce : _step;
        }

        private void Begin(MqttClient client)
        {
            var announcement = new Announcement(_panel, _topics, _keys, _revives ? _goneKeys : string.Empty) { RemovesRevived = _hasRevived };
            _hasRevived = _revives && _goneKeys.Length > 0;
            _goneKeys = _revives ? string.Empty : _goneKeys;
            _revives = false;
            int length = 0;
            for (int piece = 0; piece < announcement.Pieces; piece++)
            {
                length += announcement.PieceAt(piece).Length;
            }

            client.BeginPublishing(_topics.Discovery, length);
            _sending = announcement;
            _piece = 0;
            _step = Step.Rest;
        }

        // An item that has only changed its kind keeps its state.
        private void ClearState(MqttClient client)
        {
            int space = _removedKeys.IndexOf(' ');
            string name = Entity.NameIn(_removedKeys.Substring(0, space));
            _removedKeys = _removedKeys.Substring(space + 1);
            if (name.Length > 0 && _panel.ItemOf(name) == null)
            {
                client.Publish(_topics.StateOf(name), string.Empty, retains: true);
            }
        }

        // By their unique ids, since a key may be longer than a path can be.
        private sealed class KeyFinder : JsonPayload
        {
            private readonly Announcer _announcer;

            public KeyFinder(Announcer announcer) => _announcer = announcer;

            protected override bool Wants() => true;

            protected override void Use(string text)
            {
                string prefix = Entity.UniquePrefixOf(_announcer._topics);
                string key = text.StartsWith(prefix) ? text.Substring(prefix.Length) : string.Empty;
                if (key.Length > 0 && Entity.PlatformIn(key) != null && !Announcement.Has(_announcer._keys, key) && _announcer._keys.Length < LongestKeys)
                {
                    _announcer._keys += key + " ";
                }
            }
        }
    }
}
