using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Publishes the menu's values, the backlight, the page and the diagnostics as they change.</summary>
    internal sealed class States
    {
        /// <summary>The topic of the page that was last asked for, which rotation does not keep changing.</summary>
        public const string ChosenPage = "chosen";

        private const int UptimeMilliseconds = 60_000;
        private const int Unsent = int.MinValue;
        private const int Resting = -1;

        private readonly StatusPanel _panel;
        private readonly Topics _topics;
        private readonly Backlog _backlog;
        private readonly Hesitation _hesitation;

        // For each menu item, a hash of what was last published.
        private int[]? _published;
        private int _item;
        private int _menuChanges;
        private long _changedSettings;
        private long _boundDueAt = Times.Never;
        private bool _sendsBound;
        private int _backlight;
        private int _page;
        private int _chosenPage;
        private int _pageChanges;
        private int _upsets;
        private long _uptimeDue;

        public States(StatusPanel panel, Topics topics, Backlog backlog, Hesitation hesitation)
        {
            _panel = panel;
            _topics = topics;
            _backlog = backlog;
            _hesitation = hesitation;
        }

        public void Reset()
        {
            _backlight = _page = _upsets = Unsent;
            _uptimeDue = 0;
            RepeatAnnounced();
        }

        /// <summary>Has those states sent again that Home Assistant checks against an announcement.</summary>
        public void RepeatAnnounced()
        {
            _published = null;
            _item = Resting;
            _menuChanges = _chosenPage = Unsent;
        }

        /// <summary>Until the panel has been announced as it is, the states that an announcement limits wait.</summary>
        public bool SendNext(MqttClient client, long now, bool isAnnounced)
        {
            if (_backlight != _panel.Backlight)
            {
                _backlight = _panel.Backlight;
                client.Publish(_topics.Own + "state/backlight", _backlight.ToString(), retains: true);
            }
            else if (_page != _panel.PageIndex || _pageChanges != _panel.PageChanges)
            {
                _page = _panel.PageIndex;
                _pageChanges = _panel.PageChanges;
                client.Publish(_topics.Own + "page", _panel.PageNameAt(_page) ?? string.Empty, retains: true);
            }
            else if (_upsets != _panel.Screen.Upsets || now >= _uptimeDue)
            {
                _upsets = _panel.Screen.Upsets;
                _uptimeDue = now + UptimeMilliseconds;
                string health = "{\"upsets\":" + _upsets + ",\"uptime\":" + (now / 1000) + ",\"skipped\":" + _backlog.Skipped + "}";
                client.Publish(_topics.Own + "health", health, retains: true);
            }
            else if (isAnnounced && _chosenPage != _panel.ChosenPageIndex)
            {
                _chosenPage = _panel.ChosenPageIndex;
                string? name = _chosenPage < 0 ? null : _panel.PageNameAt(_chosenPage);
                client.Publish(_topics.Own + ChosenPage, name ?? BoundItem.Unknown, retains: true);
            }
            else
            {
                return isAnnounced && SendMenuValue(client, now);
            }

            return true;
        }

        private bool SendMenuValue(MqttClient client, long now)
        {
            // A round is finished first, so that a value that never rests cannot starve those after it.
            int changes = _panel.StateChanges;
            if (_item == Resting && (changes != _menuChanges || now >= _boundDueAt))
            {
                _menuChanges = changes;
                _changedSettings = _panel.TakeChangedSettings();
                _item = 0;
                _sendsBound = now >= _boundDueAt;
                _boundDueAt = _sendsBound ? Times.Never : _boundDueAt;
            }

            while (_item != Resting && _panel.Describe(Shelved.Items, _item) is BoundItem item)
            {
                if (TrySend(client, item, _item++, now))
                {
                    return true;
                }
            }

            _item = Resting;
            _sendsBound = false;
            return false;
        }

        private bool TrySend(MqttClient client, BoundItem item, int index, long now)
        {
            string text = ItemState.Of(item, item.Text, _panel.DecimalMark) ?? BoundItem.Unknown;
            int hash = (item.Name + "=" + text).GetHashCode() | 1;
            _published ??= new int[PanelLimits.BoundItems];

            // A value that has changed and come back is sent again: the panel that changed it still has the other one.
            _published[index] = (_changedSettings & item.Bit) != 0 ? 0 : _published[index];
            if (item.Kind == MenuItemKind.Action || _published[index] == hash)
            {
                return false;
            }

            if (!_sendsBound && item.FollowsTopic)
            {
                _boundDueAt = _boundDueAt == Times.Never ? now + _hesitation.Next() : _boundDueAt;
                return false;
            }

            _published[index] = hash;
            client.Publish(_topics.StateOf(item.Name), text, retains: true);
            return true;
        }
    }
}
