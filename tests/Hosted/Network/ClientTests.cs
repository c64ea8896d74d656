using System.Net;
using System.Net.Sockets;
using System.Text;
using CsCheck;
using NanoLcd.Mqtt;

namespace NanoLcd.HostedTests;

/// <summary>The client on the virtual clock, against a link that does what no good broker does.</summary>
[TestClass]
public class ClientTests
{
    private static readonly byte[] s_accepted = [0x20, 2, 0, 0];

    [TestMethod]
    public void ThePacketsAreThoseOfTheSpecification()
    {
        int[] sizes = [124, 125, 16380, 16381];

        Assert.AreEqual("101900044D51545404E6000F000163000177000178000175000170", Convert.ToHexString(Packets.Connect("c", "u", "p", "w", "x", 15)));
        Assert.AreEqual("8208000A0003612F6200", Convert.ToHexString(Packets.Subscribe(10, "a/b")));
        Assert.AreEqual("A207000A0003612F62", Convert.ToHexString(Packets.Unsubscribe(10, "a/b")));
        Assert.AreEqual("307F000174 318001000174 30FF7F000174 30808001000174", string.Join(' ', sizes.Select(size => Convert.ToHexString(Packets.PublishStart("t", size, size == 125)))));
    }

    [TestMethod]
    [DataRow("dead")]
    [DataRow("never connects")]
    [DataRow("silent")]
    [DataRow("half-open")]
    [DataRow("never reads")]
    [DataRow("trickles")]
    public void ABadBrokerIsNoticedAndAGoodOneFoundWithinFifteenSeconds(string flaw)
    {
        for (int lasting = 100; lasting < 40_000; lasting += 1700)
        {
            using var rig = new LinkedPanel($"p{lasting}");
            rig.Run(1000);
            rig.Link.Flaw = flaw;
            rig.Link.Failure = flaw == "half-open" || flaw == "never reads" ? null : "closed";
            rig.Run(lasting);
            Assert.IsFalse(lasting > 10_000 && rig.Feed.IsOnline);

            rig.Link.Flaw = null;
            rig.Run(15_000);

            Assert.IsTrue(rig.Feed.IsOnline && rig.Link.IsSound, $"after {lasting} ms");
        }
    }

    [TestMethod]
    public void AQuietConnectionIsKeptAliveAndPanelsDoNotComeBackTogether()
    {
        var times = new HashSet<long>();
        for (int panel = 0; panel < 20; panel++)
        {
            using var rig = new LinkedPanel($"p{panel}");
            rig.Run(60_000);
            Assert.AreEqual(1, rig.Link.Opens);
            Assert.IsGreaterThan(60 / MqttClient.KeepAliveSeconds, rig.Link.Pings);

            rig.Link.Failure = "closed";
            int steps = 0;
            for (; rig.Link.Opens == 1; steps++)
            {
                rig.Run(50);
            }

            times.Add(steps);
        }

        Assert.IsGreaterThan(4, times.Count);
    }

    [TestMethod]
    [DataRow(4, "wrong password")]
    [DataRow(5, "not authorised")]
    public void ARefusalIsNamed(int code, string cause)
    {
        using var rig = new LinkedPanel();
        rig.Link.Greeting = [0x20, 2, 0, (byte)code];

        rig.Run(300);

        Assert.StartsWith(cause, rig.Feed.Problem);
    }

    [TestMethod]
    public void AnySplitOfTheBytesGivesTheSameResult() => Gen.Select(Gen.Int[1, 200], Gen.Int[1, 40]).Check(
        sizes =>
        {
            using var rig = new LinkedPanel();
            (rig.Link.MostRead, rig.Link.MostWritten) = sizes;
            rig.Run(500);
            rig.Link.Deliver([.. Message("nanolcd/hall/line", "page p {a}|{b}\nb=ö"), .. Message(new string('t', 999), "x"), .. Message("t", $$"""{"x":"{{new string('€', 300)}}","a":"ü€"}""")]);

            Assert.AreEqual("ü€|ö", rig.Run(3000));
            Assert.AreEqual((1, true), (rig.Link.Opens, rig.Link.IsSound));
        },
        count: 60);

    [TestMethod]
    public void RandomDamagedAndTruncatedPacketsNeverHangItAndItConnectsAgain()
    {
        byte[] good = [.. Message("nanolcd/hall/line", "x=1\nlist\n"), .. Message("t", """{"a":[1,2]}"""), 0xD0, 0, 0x90, 3, 0, 1, 0x80, .. Message("nanolcd/all/set/y", "2")];
        Gen.Select(Gen.Byte.Array[0, 6], Gen.Int[0, good.Length], Gen.Int[0, good.Length], Gen.Int[1, 50]).Check(
            damage =>
            {
                using var rig = new LinkedPanel();
                rig.Run(500);
                rig.Link.MostRead = damage.Item4;
                rig.Link.Deliver([.. good[..damage.Item2], .. damage.Item1, .. good[damage.Item3..]]);
                rig.Link.Flaw = "half-open";
                rig.Run(200);
                rig.Link.Flaw = null;
                rig.Run(15_000);
                rig.Link.Deliver(Message("nanolcd/hall/line", "clear\npage p Back"));

                Assert.AreEqual("Back|", rig.Run(500));
            },
            count: 300);
    }

    [TestMethod]
    public void NoStatedLengthMakesItAllocateMore()
    {
        using var rig = new LinkedPanel();
        rig.Run(3000);
        long Allocated(int size)
        {
            rig.Link.Deliver(Message("t", $$"""{"pad":"{{new string('x', size)}}","a":1}"""));
            long before = GC.GetAllocatedBytesForCurrentThread();
            while (rig.Feed.Tick())
            {
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        long small = Allocated(10);

        // The least of three, since the runtime's own count jumps now and then while other tests run.
        Assert.IsLessThan(small + 2000, Enumerable.Repeat(1_000_000, 3).Min(Allocated));
        Assert.IsLessThan(small + 2000, Enumerable.Repeat(5_000_000, 3).Min(Allocated));
    }

    [TestMethod]
    public void AFloodLeavesEachTickShort()
    {
        using var rig = new LinkedPanel();
        rig.Run(500);
        rig.Link.Deliver([.. Enumerable.Repeat(Message("old", "1"), 100_000).SelectMany(message => message)]);

        Assert.IsTrue(rig.Feed.Tick());

        Assert.IsGreaterThan(700_000, rig.Link.Waiting);
    }

    [TestMethod]
    [DataRow(16)]
    [DataRow(17)]
    [DataRow(96)]
    public void ATopicOfAnyLengthIsFollowedAndNotTakenForALongerOne(int length)
    {
        string topic = new('€', length);
        using var rig = new LinkedPanel(topic: topic);
        rig.Run(500);

        rig.Link.Deliver([.. Message(topic, """{"a":1}"""), .. Message(topic + new string('€', 96), """{"a":2}""")]);

        Assert.AreEqual("a              1|", rig.Run(100));
    }

    [TestMethod]
    public void ANameIsLookedUpWithoutTheSystemsResolver()
    {
        using var server = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        Task<IPAddress?> asking = Task.Run(() => NameLookup.Ask("ha.local", (IPEndPoint)server.Client.LocalEndPoint!));
        var from = new IPEndPoint(IPAddress.Any, 0);
        byte[] query = server.Receive(ref from);
        byte[] answer = [.. query[..2], .. Convert.FromHexString("81800001000200000000"), .. query[12..], .. Convert.FromHexString("C00C000500010000003C00040178C00F" + "0178C00F000100010000003C0004C0A80105")];
        server.Send(answer, from);

        Assert.AreEqual("01000001000000000000026861056C6F63616C0000010001", Convert.ToHexString(query[2..]));
        Assert.AreEqual("192.168.1.5", asking.Result?.ToString());
        Assert.IsTrue(Enumerable.Range(12, answer.Length - 12).All(count => NameLookup.FindAddress(answer, count) == null));
    }

    [TestMethod]
    public void TheGlassSaysWhatItWaitsForUntilAFeedHasSomethingToShow()
    {
        using var board = new NetworkedBoard($"setup wifi Known pw\nsetup mqtt 127.0.0.1:{Broker.FreePort()}\nzone +01:00\npage p {{time}} {{t}}", address: null);
        board.Until(() => board.Shown == "Waiting for Wi-Fi|Known||");
        (board.Address, board.UtcNow) = ("10.0.0.7", new DateTime(2026, 12, 21, 6, 30, 0));
        board.Until(() => board.Shown.StartsWith("Waiting for broker|127.0.0.1: nothing|", StringComparison.Ordinal));

        board.Uart.Receive("t=1\n");

        board.Until(() => board.Shown == "07:30 1|||");
        Assert.IsFalse(board.Restarts);
    }

    [TestMethod]
    public void ANewWifiTakesARestartAndWithNeitherLineNoNetworkIsOpened()
    {
        using NetworkedBoard joining = new("setup wifi New pw"), plain = new("setup id hall\nbind t t");
        plain.Tick();

        Assert.AreEqual((true, false), (joining.Restarts, plain.IsNetworkOpen));
    }

    private static byte[] Message(string topic, string payload) => Packets.Publish(topic, payload, retains: false);

    private sealed class LinkedPanel : IDisposable
    {
        private readonly FedPanel _rig = new();

        public LinkedPanel(string id = "hall", string topic = "t")
        {
            _rig.Panel.Screen.RepairMilliseconds = 0;
            _rig.Panel.BindTopic("a", topic, "a");
            Feed = new MqttFeed(_rig.Panel, id, Link);
        }

        public ScriptedLink Link { get; } = new();

        public MqttFeed Feed { get; }

        public string Run(int milliseconds)
        {
            _rig.Bench.Run(milliseconds, () => Feed.Tick());
            return _rig.After();
        }

        public void Dispose()
        {
            Feed.Dispose();
            _rig.Dispose();
        }
    }

    // A connection that has had a flaw keeps it.
    private sealed class ScriptedLink : ILink
    {
        private readonly Queue<byte> _incoming = new();
        private readonly List<byte> _outgoing = [];
        private string? _flawOfThis;

        public string? Flaw
        {
            get;
            set => _flawOfThis = (field = value) ?? _flawOfThis;
        }

        public byte[] Greeting { get; set; } = s_accepted;

        public int MostRead { get; set; } = int.MaxValue;

        public int MostWritten { get; set; } = int.MaxValue;

        public int Opens { get; private set; }

        public int Pings { get; private set; }

        public int Waiting => _incoming.Count;

        public bool IsSound => _flawOfThis == null;

        public bool IsOpen => _flawOfThis != "never connects";

        public string? Failure { get; set; }

        public void Deliver(byte[] bytes) => Array.ForEach(bytes, _incoming.Enqueue);

        public void Open()
        {
            Opens++;
            (_flawOfThis, Failure) = (Flaw, Flaw == "dead" ? "refused" : null);
            Deliver(Flaw == "trickles" ? [0x20] : []);
        }

        public int Receive(byte[] buffer)
        {
            int count = Math.Min(Math.Min(MostRead, buffer.Length), _incoming.Count);
            for (int i = 0; i < count; i++)
            {
                buffer[i] = _incoming.Dequeue();
            }

            return count;
        }

        public int Send(byte[] bytes, int offset, int count)
        {
            count = _flawOfThis == "never reads" ? 0 : Math.Min(count, MostWritten);
            _outgoing.AddRange(bytes.AsSpan(offset, count));
            while (_outgoing.Count >= 2 && (_outgoing[1] < 0x80 || _outgoing.Count > 2))
            {
                int length = _outgoing[1] < 0x80 ? 2 + _outgoing[1] : 3 + (_outgoing[1] & 0x7F) + (_outgoing[2] << 7);
                if (_outgoing.Count < length)
                {
                    break;
                }

                Answer([.. _outgoing[..length]]);
                _outgoing.RemoveRange(0, length);
            }

            return count;
        }

        public void Close()
        {
            _incoming.Clear();
            _outgoing.Clear();
        }

        private void Answer(byte[] packet)
        {
            Assert.Contains(packet[0], new byte[] { 0x10, 0x30, 0x31, 0x82, 0xA2, 0xC0 });
            Pings += packet[0] == 0xC0 ? 1 : 0;
            Deliver(!IsSound ? [] : packet[0] switch { 0x10 => Greeting, 0xC0 => [0xD0, 0], _ => [] });
        }
    }
}
