using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Publishes the menu's values, the backlight, the page and the diagnostics as they change.</summary>
    internal sealed class States
    {
        private const int UptimeMilliseconds = 60_000;
        private const int Unsent = int.MinValue;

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
            else if (_page != _panel.Stage.Pages.Page || _pageChanges != _panel.Pages.Changes)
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
            lock (_panel.Gate)
            {
                _page = _panel.Stage.Pages.Page;
                _pageChanges = _panel.Pages.Changes;
                return _page < _panel.Pages.Count ? _panel.Pages.NameOf(_page) : string.Empty;
            }
        }

        private bool SendMenuValue(MqttClient client)
        {
            BoundItems items = _panel.BoundItems;
            int changes = _panel.Values.MenuUpdates + items.Changes;

            // A round is finished first, so that a value that never rests cannot starve those after it.
            if (_item >= items.Count && changes != _menuChanges)
            {
                _menuChanges = changes;
                _item = 0;
            }

            while (_item < items.Count)
            {
                lock (_panel.Gate)
                {
                    if (_item < items.Count && TrySend(client, items, _item++))
                    {
                        return true;
                    }
                }
            }

            return false;
        }

        private bool TrySend(MqttClient client, BoundItems items, int index)
        {
            MenuItem item = items.Load(_panel.Menu, index);
            if (item.Kind == MenuItemKind.Action)
            {
                return false;
            }

            // A toggle or a known option is published as the menu spells it. An empty payload takes the retained one away.
            string text = _panel.Values.TextOf(items.ValueOf(index));
            bool isOption = item.Kind == MenuItemKind.Choice && item.IndexOfOption(text.ToCharArray()) >= 0;
            text = isOption || (item.Kind == MenuItemKind.Toggle && text.Length > 0) ? item.TextOf(item.Value, DecimalMark.Point) : text;
            int hash = (item.Name + "=" + text).GetHashCode() | 1;
            _published ??= new int[PanelLimits.BoundItems];
            if (_published[index] == hash)
            {
                return false;
            }

            _published[index] = hash;
            client.Publish(_topics.StateOf(item.Name!), text, retains: true);
            return true;
        }
    }
}
