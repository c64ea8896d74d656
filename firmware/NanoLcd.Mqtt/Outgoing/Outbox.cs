using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Chooses the next packet to send. Only answers and events wait in a queue: all else is made when there is room for it.</summary>
    internal sealed class Outbox
    {
        private const int MostWaiting = 16;

        private readonly StatusPanel _panel;
        private readonly Topics _topics;
        private readonly States _states;

        // Pairs: the last level of a topic, and a payload or a Listing. It is null while there are none.
        private ArrayList? _waiting;
        private int _filters;
        private bool _hasSaidOnline;

        public Outbox(StatusPanel panel, Topics topics)
        {
            _panel = panel;
            _topics = topics;
            _states = new States(panel, topics);
            Announcer = new Announcer(panel, topics);
        }

        public Announcer Announcer { get; }

        /// <summary>A topic that comes although nothing follows it any more.</summary>
        public string? Unwanted { get; set; }

        /// <summary>Told of each error that is answered.</summary>
        public LineListener? Refused { get; set; }

        /// <summary>Whether answers wait, so that no more lines should be read.</summary>
        public bool IsBackedUp => _waiting != null;

        /// <summary>Call for each new connection.</summary>
        public void Reset(long now)
        {
            _waiting = null;
            _filters = 0;
            _hasSaidOnline = false;
            Unwanted = null;
            _states.Reset();
            Announcer.Reset(now);
        }

        public void Answer(string? error, Listing? listing)
        {
            if (error != null)
            {
                Refused?.Invoke(error);
            }

            Add("reply", listing ?? (object)(error == null ? "ok" : "error: " + error));
        }

        public void Add(string level, object payload)
        {
            ArrayList waiting = _waiting ?? new ArrayList();
            if (waiting.Count < 2 * MostWaiting)
            {
                waiting.Add(level);
                waiting.Add(payload);
                _waiting = waiting;
            }
        }

        /// <summary>Gives a free client something to send, and tells whether there was anything.</summary>
        public bool SendNext(MqttClient client, long now) =>
            Announcer.Continue(client) || SendWaiting(client) || Subscribe(client) || SayOnline(client) || _states.SendNext(client, now) || Announcer.SendNext(client, now);

        private bool SendWaiting(MqttClient client)
        {
            if (_waiting == null)
            {
                return false;
            }

            string? listed = (_waiting[1] as Listing)?.Next();
            client.Publish(_topics.Own + (string?)_waiting[0], listed ?? _waiting[1] as string ?? "ok", retains: false);
            if (listed == null)
            {
                _waiting.RemoveAt(1);
                _waiting.RemoveAt(0);
                _waiting = _waiting.Count > 0 ? _waiting : null;
            }

            return true;
        }

        private bool Subscribe(MqttClient client)
        {
            // First, in case the same topic has been bound again since.
            if (Unwanted is string unwanted)
            {
                Unwanted = null;
                client.Unsubscribe(unwanted);
                return true;
            }

            string? filter = _hasSaidOnline ? null : _topics.FilterAt(_filters);
            _filters += filter == null ? 0 : 1;
            if ((filter ?? _panel.TakeNewTopic()) is not string wanted)
            {
                return false;
            }

            client.Subscribe(wanted);
            return true;
        }

        // After the subscriptions, so that whoever sees it can send at once.
        private bool SayOnline(MqttClient client)
        {
            if (_hasSaidOnline)
            {
                return false;
            }

            _hasSaidOnline = true;
            client.Publish(_topics.Own + "status", "online", retains: true);
            return true;
        }
    }
}
