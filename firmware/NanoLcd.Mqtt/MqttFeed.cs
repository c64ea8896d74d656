using System;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Connects a panel to an MQTT broker: lines and values come in, bindings follow their topics, and Home Assistant finds it.</summary>
    /// <remarks>Call <see cref="Tick"/> from the thread that ticks the panel. There is no TLS.</remarks>
    public sealed class MqttFeed : IDisposable
    {
        private const int BudgetMilliseconds = 20;

        // For an emulated clock, which stands still meanwhile.
        private const int MostRounds = 512;

        private readonly StatusPanel _panel;
        private readonly SteadyTime _time;
        private readonly MqttClient _client;
        private readonly Inbox _inbox;
        private readonly Outbox _outbox;
        private readonly Backlog _backlog = new();
        private readonly Hesitation _hesitation;
        private bool _isReading;
        private bool _hasRead;
        private bool _hasSent;

        /// <summary>Describes the connection. The first tick begins to make it.</summary>
        /// <param name="panel">The panel.</param>
        /// <param name="id">Its name in topics: up to 32 letters, digits, <c>-</c> and <c>_</c>.</param>
        /// <param name="host">The broker's IPv4 address or name.</param>
        /// <param name="port">Its port.</param>
        /// <param name="user">The user, if the broker wants one.</param>
        /// <param name="password">That user's password.</param>
        public MqttFeed(StatusPanel panel, string id, string host, int port = 1883, string? user = null, string? password = null)
            : this(panel, id, new TcpLink(host, port), user, password)
        {
            if (string.IsNullOrEmpty(host) || port is < 1 or > ushort.MaxValue)
            {
                throw new ArgumentException("a broker has a host, and a port of 1 to 65535");
            }
        }

        internal MqttFeed(StatusPanel panel, string id, ILink link, string? user = null, string? password = null)
        {
            ArgumentNullException.ThrowIfNull(panel, nameof(panel));
            TopicFilter.CheckId(id);
            var topics = new Topics(id);
            _panel = panel;
            _time = new SteadyTime(panel.Screen.Clock);
            _hesitation = new Hesitation(~Platform.SeedOf(id));
            _outbox = new Outbox(panel, topics, _backlog, _hesitation);
            _inbox = new Inbox(panel, topics, _outbox, _backlog);
            byte[] greeting = Packets.Connect("nanolcd-" + id, user, password, topics.Own + "status", "offline", MqttClient.KeepAliveSeconds);
            _client = new MqttClient(link, greeting, _inbox, Platform.SeedOf(id));
            panel.FeedListener += Tell;
            panel.Publisher += Publish;
        }

        /// <summary>Whether the broker has let the panel in.</summary>
        public bool IsOnline { get; private set; }

        /// <summary>Whether the broker has turned the panel away, as for a wrong password.</summary>
        public bool IsRefused => _client.IsRefused;

        /// <summary>Whether the broker has let the panel in, and yet passes on none of its messages, as an access list may have it.</summary>
        public bool IsShutOut => IsOnline && _outbox.Subscriptions.IsShutOut(_backlog.CaughtUpAt);

        /// <summary>Why the panel is not online, or null. It never has the password in it.</summary>
        public string? Problem => _client.Problem;

        /// <summary>Whether the board has a network. Setting it to false ends the connection at once, and not only after a silence.</summary>
        public bool HasNetwork { get; set; } = true;

        /// <summary>Told of each error that goes to the topic <c>reply</c>.</summary>
        public LineListener? Refused
        {
            get => _outbox.Refused;
            set => _outbox.Refused = value;
        }

        /// <summary>Works for at most about 20 ms, and never waits. Returns true if there is more, so that the next tick should come at once.</summary>
        public bool Tick()
        {
            long now = _time.Read();
            bool isBusy = true;
            try
            {
                long deadline = now + BudgetMilliseconds;
                for (int round = 0; isBusy && now < deadline && round < MostRounds; round++)
                {
                    isBusy = Exchange(now, looks: round == 0 || _hasSent);
                    now = isBusy ? _time.Read() : now;
                }

                _client.Maintain(now, HasNetwork);
                _outbox.Publisher.Follow(_client, now);
            }
            catch (OutOfMemoryException)
            {
                // A packet may have been half read.
                _inbox.Forget();
                _client.Drop("there is not enough memory");
            }

            FollowClient(now);
            return isBusy;
        }

        /// <summary>Closes the connection. The broker then says that the panel is offline.</summary>
        public void Dispose()
        {
            _panel.FeedListener -= Tell;
            _panel.Publisher -= Publish;
            _client.Drop("the feed has been closed");
            HasNetwork = false;
            FollowClient(0);
        }

        private bool Exchange(long now, bool looks)
        {
            bool isBusy = _client.Write(now);

            // Looking for something to send costs as much as 400 skipped bytes. So while bytes come, only answers go out between ticks.
            if (_client.IsFree && (looks || _outbox.IsBackedUp || !_hasRead))
            {
                isBusy |= _hasSent = _outbox.SendNext(_client, now);
            }

            if (!(IsOnline && _outbox.IsBackedUp))
            {
                isBusy |= Read(now);
            }

            FollowClient(now);
            return isBusy;
        }

        private bool Read(long now)
        {
            _inbox.Now = now;
            _isReading = true;
            _hasRead = _client.Read(now);
            _isReading = false;
            _backlog.CaughtUpAt = _hasRead ? _backlog.CaughtUpAt : now;
            return _hasRead;
        }

        private void Publish(string name, string? text) =>
            _outbox.Publisher.Add(name, text, _time.Read(), delay: _isReading && text != null ? _hesitation.Next() : 0);

        private void FollowClient(long now)
        {
            if (IsOnline == _client.IsOnline)
            {
                return;
            }

            IsOnline = _client.IsOnline;
            _inbox.Forget();
            _isReading = false;
            _outbox.Reset(now);
            if (!IsOnline)
            {
                _panel.LoseBroker();
            }
        }

        // A menu's change goes out as its state.
        private void Tell(Key key, string? line)
        {
            const string Action = "action ";
            if (IsOnline && line == null)
            {
                _outbox.Add("key", KeyNames.Of(key));
            }
            else if (IsOnline && line!.StartsWith(Action) && line.IndexOf('=') < 0)
            {
                _outbox.Add("action", line.Substring(Action.Length));
            }
        }
    }
}
