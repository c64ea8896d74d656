#if !NO_NETWORK
using NanoLcd.Mqtt;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Runs the MQTT feed, and keeps the time and the values <c>ip</c> and <c>link</c>.</summary>
    internal sealed class NetworkService : INetworkService
    {
        private const int LookMilliseconds = 1000;
        private const int ClockMilliseconds = 600_000;

        // A board's clock starts long before this, until the network has set it.
        private const int FirstTrueYear = 2026;

        private readonly IBoard _board;
        private readonly INetwork _network;
        private readonly StatusPanel _panel;
        private readonly string? _ssid;
        private readonly string? _host;
        private readonly MqttFeed? _feed;
        private long _lookAt;
        private long _clockAt;
        private string? _waitsFor = string.Empty;
        private string? _address;
        private bool _isShown;
        private bool _isHushed;

        public NetworkService(IBoard board, INetwork network, NetworkSetup setup, StatusPanel panel)
        {
            _board = board;
            _network = network;
            _panel = panel;
            _ssid = setup.Ssid;
            _host = setup.Host;
            if (setup.Host != null)
            {
                string id = setup.Id ?? network.Id;
                board.Log("network: this panel's topics are under nanolcd/" + id);
                _feed = new MqttFeed(panel, id, setup.Host, setup.Port, setup.User, setup.Password) { HasNetwork = false };
                _feed.Refused = LogRefusal;
            }
        }

        public bool Tick(long now)
        {
            bool wasOnline = _feed != null && _feed.IsOnline;
            bool isBehind = _feed != null && _feed.Tick();
            if (now >= _lookAt || (_feed != null && _feed.IsOnline != wasOnline))
            {
                _lookAt = now + LookMilliseconds;
                Look(_network.Address);
                FollowClock(now);
            }

            return isBehind;
        }

        public void Hush()
        {
            if (!_isHushed)
            {
                _isHushed = true;
                _panel.TryShowHint(string.Empty);
            }
        }

        public void Dispose() => _feed?.Dispose();

        private void LogRefusal(string error) => _board.Log("network: error: " + error);

        private void Look(string? address)
        {
            string link = "online";
            string? waitsFor = null;
            if (address == null)
            {
                link = "no Wi-Fi";
                waitsFor = _ssid == null ? "Waiting for Wi-Fi" : "Waiting for Wi-Fi " + _ssid;
            }
            else if (_feed != null && !_feed.IsOnline)
            {
                link = _feed.IsRefused ? "refused" : "no broker";
                waitsFor = "Waiting for broker " + _host + (_feed.Problem == null ? string.Empty : ": " + _feed.Problem);
            }

            if (_feed is { IsShutOut: true })
            {
                link = "refused";
                waitsFor = "Waiting for broker " + _host + ": it passes nothing on, so check its access list";
            }

            if (_feed != null)
            {
                _feed.HasNetwork = address != null;
            }

            if (address != null && address != _address)
            {
                _board.Log("network: address " + address);
            }

            _address = address;
            _panel.SetSystemValue("IP", address ?? "--");
            _panel.SetSystemValue("Link", link);
            Report(waitsFor);
        }

        // Each text goes on the glass once, so that a button takes it away.
        private void Report(string? waitsFor)
        {
            if (waitsFor != _waitsFor)
            {
                _waitsFor = waitsFor;
                _isShown = false;
                _board.Log("network: " + (waitsFor ?? "online"));
            }

            if (waitsFor == null)
            {
                Hush();
            }
            else if (!_isHushed && !_isShown)
            {
                _isShown = _panel.TryShowHint(waitsFor);
            }
        }

        private void FollowClock(long now)
        {
            if (now >= _clockAt && _network.UtcNow is { Year: >= FirstTrueYear } utc)
            {
                _clockAt = now + ClockMilliseconds;
                _panel.SetClock(utc);
            }
        }
    }
}
#endif
