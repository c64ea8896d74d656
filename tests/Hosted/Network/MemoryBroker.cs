using System.Text;
using MQTTnet;
using NanoLcd.Mqtt;

namespace NanoLcd.HostedTests;

/// <summary>A broker on the panels' own virtual time, with the habits that real ones differ in.</summary>
internal sealed class MemoryBroker : IDisposable
{
    private const int TickMilliseconds = 50;

    private readonly List<Member> _members = [];

    /// <summary>Whether a message comes once for each subscription that matches, as from Mosquitto 2.1.</summary>
    public bool Duplicates { get; init; }

    /// <summary>Whether it grants everything and passes nothing, as Mosquitto does under an access list.</summary>
    public bool Denies { get; set; }

    public bool IsDown { get; set; }

    public List<(string Topic, string Payload)> Log { get; } = [];

    public Dictionary<string, string> Retained { get; } = [];

    public Member Join(string id, string lines = "")
    {
        _members.Add(new Member(this, id));
        Assert.DoesNotContain("error", _members[^1].Rig.Send(lines + "\n"));
        return _members[^1];
    }

    /// <summary>Connects a panel a second time, under another id.</summary>
    public void JoinAgain(Member first, string id) => _members.Add(new Member(this, id, first.Rig));

    public string[] On(string topic) => [.. Log.Where(message => message.Topic == topic).Select(message => message.Payload)];

    /// <summary>Lets every panel tick for a while, and gives what was published meanwhile.</summary>
    public (string Topic, string Payload)[] Run(int milliseconds = 200)
    {
        int before = Log.Count;
        for (int left = milliseconds; left > 0; left -= TickMilliseconds)
        {
            _members.ForEach(member => member.Tick());
        }

        return [.. Log.Skip(before)];
    }

    public void Publish(string topic, string payload, bool retains = false)
    {
        Log.Add((topic, payload));
        if (retains && !(payload == "" && Retained.Remove(topic)) && payload != "")
        {
            Retained[topic] = payload;
        }

        foreach (Member member in _members.Where(_ => !Denies))
        {
            foreach (string _ in member.Filters.Where(filter => Matches(filter, topic)).Take(Duplicates ? int.MaxValue : 1))
            {
                member.Deliver(topic, payload, isRetained: false);
            }
        }
    }

    public void Dispose() => _members.ForEach(member => member.Dispose());

    private static bool Matches(string filter, string topic) =>
        MqttTopicFilterComparer.Compare(topic, filter) == MqttTopicFilterCompareResult.IsMatch;

    /// <summary>A panel with its connection. What it sends arrives at its next tick, so that messages can cross.</summary>
    internal sealed class Member : ILink, IDisposable
    {
        private readonly MemoryBroker _broker;
        private readonly string _id;
        private readonly Queue<byte> _incoming = [];
        private readonly List<byte> _outgoing = [];

        public Member(MemoryBroker broker, string id, FedPanel? rig = null)
        {
            (_broker, _id, Rig) = (broker, id, rig ?? new(Geometry.Lcd20x4));
            Rig.Panel.Screen.RepairMilliseconds = 0;
            Feed = new MqttFeed(Rig.Panel, id, this);
        }

        public FedPanel Rig { get; }

        public MqttFeed Feed { get; }

        public HashSet<string> Filters { get; } = [];

        public List<string> Unsubscribed { get; } = [];

        /// <summary>Whether what it sends is lost, with no sign of that.</summary>
        public bool IsHalfOpen { get; set; }

        /// <summary>How long reading a byte takes, as on a board.</summary>
        public int NanosecondsPerByte { get; set; }

        public int Waiting => _incoming.Count;

        public string Shown => Rig.After().TrimEnd('|');

        public bool IsOpen { get; private set; }

        public string? Failure { get; set; }

        public void Tick()
        {
            long next = Rig.Bench.Clock.Nanoseconds + (TickMilliseconds * 1_000_000L);
            Serve();
            while (Feed.Tick() && Rig.Bench.Clock.Nanoseconds < next)
            {
            }

            Rig.Panel.Tick();
            Rig.Bench.Clock.AdvanceTo(next);
        }

        public void Deliver(string topic, string payload, bool isRetained) => Answer(Packets.Publish(topic, payload, isRetained));

        public void Open() => (IsOpen, IsHalfOpen, Failure) = (!_broker.IsDown, false, _broker.IsDown ? "nothing takes the connection" : null);

        public int Receive(byte[] buffer)
        {
            int count = 0;
            while (count < buffer.Length && _incoming.TryDequeue(out buffer[count]))
            {
                count++;
            }

            Rig.Bench.Clock.AdvanceTo(Rig.Bench.Clock.Nanoseconds + ((long)count * NanosecondsPerByte));
            return count;
        }

        public int Send(byte[] bytes, int offset, int count)
        {
            _outgoing.AddRange(IsHalfOpen ? [] : bytes.AsSpan(offset, count));
            return count;
        }

        public void Close()
        {
            _incoming.Clear();
            _outgoing.Clear();
            Filters.Clear();
            if (IsOpen)
            {
                IsOpen = false;
                _broker.Publish($"nanolcd/{_id}/status", "offline", retains: true);
            }
        }

        public void Dispose()
        {
            Feed.Dispose();
            Rig.Dispose();
        }

        private static string TextAt(byte[] body, int at) => Encoding.UTF8.GetString(body, at + 2, (body[at] << 8) | body[at + 1]);

        private void Answer(params byte[] packet) => Array.ForEach(packet, _incoming.Enqueue);

        private void Serve()
        {
            while (_outgoing.Count >= 2)
            {
                (int start, int length) = _outgoing[1] < 0x80 ? (2, _outgoing[1]) : (3, (_outgoing[1] & 0x7F) + (_outgoing[2] << 7));
                if (_outgoing.Count < start + length)
                {
                    return;
                }

                (byte kind, byte[] body) = (_outgoing[0], [.. _outgoing.GetRange(start, length)]);
                _outgoing.RemoveRange(0, start + length);
                Serve(kind, body);
            }
        }

        private void Serve(byte kind, byte[] body)
        {
            switch (kind)
            {
                case 0x10:
                    Answer(0x20, 2, 0, 0);
                    break;
                case 0x30 or 0x31:
                    _broker.Publish(TextAt(body, 0), Encoding.UTF8.GetString(body.AsSpan(2 + ((body[0] << 8) | body[1]))), retains: kind == 0x31);
                    break;
                case 0x82:
                    Filters.Add(TextAt(body, 2));
                    Answer(0x90, 3, body[0], body[1], 0);
                    _broker.Retained.Where(kept => !_broker.Denies && Matches(TextAt(body, 2), kept.Key)).ToList()
                        .ForEach(kept => Deliver(kept.Key, kept.Value, isRetained: true));
                    break;
                case 0xA2:
                    Filters.Remove(TextAt(body, 2));
                    Unsubscribed.Add(TextAt(body, 2));
                    Answer(0xB0, 2, body[0], body[1]);
                    break;
                default:
                    Answer(0xD0, 0);
                    break;
            }
        }
    }
}
