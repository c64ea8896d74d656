using System.Buffers;
using System.Text;
using System.Text.Json.Nodes;
using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

/// <summary>The designer on a broker: its tree, the lines that it writes, and what it sends to a panel.</summary>
[TestClass]
public sealed class PointingTests
{
    [TestMethod]
    [DataRow("zigbee2mqtt/Hall", "temperature", "bind temperature zigbee2mqtt/Hall temperature")]
    [DataRow("z/Living room", "ENERGY.Power.0", "bind power \"z/Living room\" ENERGY.Power.0")]
    [DataRow("home/time", null, "bind time2 home/time")]
    [DataRow("<b>/{x}|", "clear", "bind clear2 \"<b>/{x}|\" clear")]
    [DataRow("дом/1", null, "bind value дом/1")]
    [DataRow("a\nclear", null, null)]
    [DataRow("a\u2028b", "x\rsave", null)]
    [DataRow("a\" b", null, null)]
    [DataRow("t", "a\" where \"id\" \"1", null)]
    [DataRow("t", "", null)]
    [DataRow("t/#", "a", null)]
    [DataRow("t", "a1234567890123456789012345678901234567890123456789012345678901234", null)]
    public void ATopicAndAPathStayTextOrAreRefused(string topic, string? path, string? line)
    {
        string[] Write() => BindLines.For(new Draft(""), topic, path, name: null);
        if (line == null)
        {
            Assert.Contains("cannot", Assert.Throws<UsageException>(Write).Message);
            return;
        }

        Assert.AreEqual(line, Write()[0]);
        Assert.IsEmpty(new Draft("setup mqtt 127.0.0.1\n" + string.Join('\n', Write())).Checkup.Remarks);
    }

    [TestMethod]
    public void TheStoreForgetsTheLongestSilentAndKeepsNoPayloadThatAPanelCannotRead()
    {
        var store = new TopicStore(mostTopics: 3, mostBytes: 100);
        void Add(string topic, int size) => store.Add(topic, new ReadOnlySequence<byte>(new byte[size]));
        string Kept() => string.Concat(store.Snapshot().Select(message => message.Topic));
        "abcad".ToList().ForEach(topic => Add($"{topic}", 10));
        Assert.AreEqual("cad", Kept());
        Add("e", 80);
        Add("f", (1 << 20) + 1);

        Assert.AreEqual(("def", 3, null), (Kept(), store.Forgotten, store.Snapshot()[^1].Payload));
    }

    [TestMethod]
    [DataRow("", "open a 3 topics; value b 1; open b 1 topic; value c {no; open j JSON; value x.y.0 1.50; value x.y.1 é; value z \uFFFD")]
    [DataRow("X.Y", "")]
    [DataRow("1.50", "open a 1 topic; open j JSON; value x.y.0 1.50")]
    [DataRow("B/C", "open a 1 topic; open b 1 topic; value c {no")]
    public void TheTreeUnfoldsJsonAndIsSearchedByTopicAndPayload(string find, string rows)
    {
        static Message Of(string topic, string payload) => new(topic, payload.Length, Encoding.UTF8.GetBytes(payload));
        Message[] messages = [Of("a/j", """{"x":{"y":[1.50,"\u00e9"]},"z":"\ud800"}"""), Of("a/b", "1"), Of("a/b/c", "{no")];

        Assert.AreEqual(rows, string.Join("; ", new TopicTree(new(find, [])).RowsOf(messages).Select(row => $"{row.Kind} {row.Name} {row.Text}")));
    }

    [TestMethod]
    public void ItOnlyListensAndLeavesTheRealPanelOnline()
    {
        using var broker = new Broker("mosquitto");
        using var board = NetworkedBoard.Online(broker);
        string text = $"setup mqtt 127.0.0.1:{broker.Port}\nsetup id hall\nbind t z t where id 7\nmenu go action\npublish every 1 k\npage p T {{t}}";
        using var design = new Designing(text);
        design.Glass(text);
        int before = broker.Heard.Count;
        design.Post("listen", new { text });
        broker.Publish("z", """{"id":7,"t":21.5}""");
        Running.Until(() => design.Glass(text) == "T 21.5|");

        IEnumerable<string> topics = broker.Heard.Skip(before).Select(message => message.Topic);
        Assert.AreEqual("z", string.Join(' ', topics.Where(topic => !topic.StartsWith("nanolcd/hall/", StringComparison.Ordinal))));
        Assert.AreEqual("online", Assert.ContainsSingle(broker.On("nanolcd/hall/status")));
        broker.Stop();
        Running.Until(() => (string)design.Ask("topics", new { find = "", opened = new { } })["state"] == "lost");
    }

    [TestMethod]
    public void ABrokerThatIsAbsentOrRefusesIsNamed()
    {
        using var broker = new Broker("mosquitto", password: "right");
        using var design = new Designing("");

        Assert.Contains("names no broker", design.Post("listen", new { text = "" }));
        Assert.Contains("cannot be reached", design.Post("listen", new { text = $"setup mqtt 127.0.0.1:{Broker.FreePort()}" }));
        Assert.Contains("refuses the user and password", design.Post("listen", new { text = $"setup mqtt 127.0.0.1:{broker.Port} hall wrong" }));
    }

    [TestMethod]
    [DataRow("page old x\nrotate 9", "page new Hi", "The panel has saved it.", "Hi|||", false)]
    [DataRow("page old x\nmenu go action\npublish go a/b", "page new Hi\npublish every 5 k", "Line 3 stays here", "Hi|||", true)]
    [DataRow("page old x", "page new {oops", "Nothing was sent, because line 2", null, false)]
    [DataRow("page old x", "setup display 40x2\nsetup bus st7032 sda 21 scl 22\ncontrast 40", "The panel refuses 'contrast 40'", null, false)]
    public void SendingReplacesThePagesAndSavesOnlyIfEveryLineIsTaken(string held, string lines, string said, string? shown, bool publishes)
    {
        using var broker = new Broker("mosquitto");
        using var board = NetworkedBoard.Online(broker, held);
        using var design = new Designing("");
        Task<string> sending = Task.Run(() => design.Post("send", new { text = $"setup mqtt 127.0.0.1:{broker.Port}\n{lines}", id = "hall" }));
        board.Until(() => sending.IsCompleted);

        Assert.Contains(said, string.Concat(sending.Result.Split('\n')[..^1].Select(step => (string)JsonNode.Parse(step)["text"])));
        Assert.AreEqual((shown != null, publishes), (board.Drive.Exists("panel.saved-a"), board.Panel.PublicationAt(0) != null));
        Assert.AreEqual(shown, shown == null ? null : board.Shown);
        Assert.DoesNotContain("setup", string.Concat(broker.On("nanolcd/hall/line")));
    }
}
