using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Publishes the menu's values, the backlight, the page and the diagnostics as they change.</summary>
    internal sealed class States
    {
        private const int UptimeMilliseconds = 60_000;
        private const int Unsent = int.MinValue;
        private const int Resting = -1;

        private readonly StatusPanel _panel;
        private readonly Topics _topics;

        // For each menu item, a hash of what was last published.
        private int[]? _published;
        private int _item;
        private int _menuChanges;
        private int _backlight;
        private int _page;
        private int _pageChanges;
        private int _upsets;
        private long _uptimeDue;

        public States(StatusPanel panel, Topics topics)
        {
            _panel = panel;
            _topics = topics;
        }

        public void Reset()
        {
            _published = null;
            _item = 0;
            _backlight = _page = _upsets = Unsent;
            _uptimeDue = 0;
        }

        public bool SendNext(MqttClient client, long now)
        {
            if (_backlight != _panel.Backlight)
            {
                _backlight = _panel.Backlight;
                client.Publish(_topics.StateOf("backlight"), _backlight.ToString(), retains: true);
            }
            else if (_page != _panel.PageIndex || _pageChanges != _panel.PageChanges)
            {
                client.Publish(_topics.Own + "page", TakePageName(), retains: true);
            }
            else if (_upsets != _panel.Screen.Upsets || now >= _uptimeDue)
            {
                _upsets = _panel.Screen.Upsets;
                _uptimeDue = now + UptimeMilliseconds;
                client.Publish(_topics.Own + "health", "{\"upsets\":" + _upsets + ",\"uptime\":" + (now / 1000) + "}", retains: true);
            }
            else
            {
                return SendMenuValue(client);
            }

            return true;
        }

        private string TakePageName()
        {
            _page = _panel.PageIndex;
            _pageChanges = _panel.PageChanges;
            return _panel.PageNameAt(_page) ?? string.Empty;
        }

        private bool SendMenuValue(MqttClient client)
        {
            // A round is finished first, so that a value that never rests cannot starve those after it.
            int changes = _panel.SettingUpdates + _panel.ItemChanges;
            if (_item == Resting && changes != _menuChanges)
            {
                _menuChanges = changes;
                _item = 0;
            }

            while (_item != Resting && _panel.ItemAt(_item) is BoundItem item)
            {
                if (TrySend(client, item, _item++))
                {
                    return true;
                }
            }

            _item = Resting;
            return false;
        }

        private bool TrySend(MqttClient client, BoundItem item, int index)
        {
            string text = StateOf(item);
            int hash = (item.Name + "=" + text).GetHashCode() | 1;
            _published ??= new int[PanelLimits.BoundItems];
            if (item.Kind == MenuItemKind.Action || _published[index] == hash)
            {
                return false;
            }

            _published[index] = hash;
            client.Publish(_topics.StateOf(item.Name), text, retains: true);
            return true;
        }

        // A toggle or a known option is published as the menu spells it. An empty payload takes the retained one away.
        private static string StateOf(BoundItem item)
        {
            string text = item.Text ?? string.Empty;
            if (item.Kind == MenuItemKind.Toggle && text.Length > 0)
            {
                return BoundItems.IsOn(text) ? "on" : "off";
            }

            foreach (string option in item.Terms.Split('|'))
            {
                if (item.Kind == MenuItemKind.Choice && Names.AreAlike(option, text))
                {
                    return option;
                }
            }

            return text;
        }
    }
}
