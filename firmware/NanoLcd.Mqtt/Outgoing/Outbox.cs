using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Chooses the next packet to send. Only answers and events wait in a queue: all else is made when there is room for it.</summary>
    internal sealed class Outbox
    {
        private const int MostWaiting = 16;

        private readonly Topics _topics;
        private readonly States _states;

        // Pairs: the last level of a topic, and a payload or a Listing. It is null while there are none.
        private ArrayList? _waiting;
        private bool _hasSaidOnline;

        public Outbox(StatusPanel panel, Topics topics, Backlog backlog, Hesitation hesitation)
        {
            _topics = topics;
            _states = new States(panel, topics, backlog, hesitation);
            Subscriptions = new Subscriptions(panel, topics);
            Announcer = new Announcer(panel, topics, Subscriptions, _states);
            Publisher = new Publisher(panel, error => Answer(error, null));
        }

        internal readonly Subscriptions Subscriptions;
        internal readonly Announcer Announcer;
        internal readonly Publisher Publisher;

        /// <summary>Told of each error that is answered.</summary>
        public LineListener? Refused { get; set; }

        /// <summary>Whether answers wait, so that no more lines should be read.</summary>
        public bool IsBackedUp => _waiting != null;

        /// <summary>Call for each new connection.</summary>
        public void Reset(long now)
        {
            _waiting = null;
            _hasSaidOnline = false;
            Subscriptions.Reset();
            Publisher.Reset();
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
            Announcer.Continue(client, now)
            || (_waiting != null && SendWaiting(client, _waiting))
            || Subscriptions.SendNext(client, now)
            || (!_hasSaidOnline && SayOnline(client))
            || Publisher.SendNext(client, now)
            || Announcer.SendNext(client, now)
            || _states.SendNext(client, now, Announcer.IsHeard);

        private bool SendWaiting(MqttClient client, ArrayList waiting)
        {
            string? listed = (waiting[1] as Listing)?.Next();
            client.Publish(_topics.Own + (string?)waiting[0], listed ?? waiting[1] as string ?? "ok", retains: false);
            if (listed == null)
            {
                waiting.RemoveAt(1);
                waiting.RemoveAt(0);
                _waiting = waiting.Count > 0 ? waiting : null;
            }

            return true;
        }

        // After the subscriptions, so that whoever sees it can send at once.
        private bool SayOnline(MqttClient client)
        {
            _hasSaidOnline = true;
            client.Publish(_topics.Own + "status", "online", retains: true);
            return true;
        }
    }
}
