using System.Net;
using System.Net.Sockets;
using NanoLcd.Mqtt;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>Panels on a household's broker: nothing loops, nothing happens twice, and nothing is lost in silence.</summary>
[TestClass]
public sealed class TrafficTests : IDisposable
{
    internal const string Target = "page p {target}\nmenu target number 5..30 step 0.5\n";
    internal const string StepUp = "press select\npress select\npress next\npress select\npress back\n";

    private readonly MemoryBroker _broker = new() { Duplicates = true };

    public void Dispose() => _broker.Dispose();

    [TestMethod]
    public void EachOfAPanelsFeedsPublishesAChange()
    {
        MemoryBroker.Member panel = Online(Target + "target=20");
        _broker.JoinAgain(panel, "again");
        _broker.Run(3000);
        panel.Rig.Send(StepUp);
        _broker.Run();

        Assert.AreEqual(("20.5", "20.5"), (_broker.Retained["nanolcd/hall/state/target"], _broker.Retained["nanolcd/again/state/target"]));
    }

    [TestMethod]
    public void AMenuValueThatIsBoundAnewIsUnknownToTheBrokerToo()
    {
        MemoryBroker.Member panel = Online(Target + "bind target old");
        _broker.Publish("old", "20");
        _broker.Run(2000);
        panel.Rig.Send("bind target new\n");
        _broker.Run(2000);

        Assert.AreEqual(("--", "None"), (panel.Shown, _broker.Retained["nanolcd/hall/state/target"]));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void ACommandIsCarriedOutOnceWhateverIsBound(bool duplicates)
    {
        using var broker = new MemoryBroker { Duplicates = duplicates };
        MemoryBroker.Member panel = broker.Join("hall", "rotate 0\n" + string.Concat(Enumerable.Range(0, 9).Select(i => $"page p{i} {i}\n")));
        broker.Run(3000);
        foreach ((int index, string line) in ((string[])["bind x #", "bind y +/hall/line", "drop x", "drop y"]).Index())
        {
            broker.Publish("nanolcd/hall/line", line);
            broker.Publish("nanolcd/hall/line", "press next");
            broker.Run();
            broker.Publish("nanolcd/hall/line", "press next");
            broker.Run();
            Assert.AreEqual($"{2 * (index + 1)}", panel.Shown, line);
        }

        Assert.AreEqual("homeassistant/device/hall/config # +/hall/line", string.Join(' ', panel.Unsubscribed));
    }

    [TestMethod]
    public void AWildcardSkipsThePanelsOwnTopicsAndErrorsAreRationed()
    {
        Online("bind x # temperature");
        Assert.IsEmpty(_broker.On("nanolcd/hall/reply"));
        Enumerable.Range(0, 500).ToList().ForEach(i => _broker.Publish($"z/{i}", "junk"));
        _broker.Run(3000);

        Assert.HasCount(10, _broker.On("nanolcd/hall/reply"));
    }

    [TestMethod]
    public void ARetainedSetPointOnlyFillsAGapAndItsDeletionChangesNothing()
    {
        _broker.Publish("nanolcd/hall/set/target", "20", retains: true);
        _broker.Publish("nanolcd/hall/line", "target=19\nclear", retains: true);
        MemoryBroker.Member panel = Online(Target);
        panel.Rig.Send(StepUp);
        panel.Failure = "the connection was lost";
        _broker.Run(6000);
        _broker.Publish("nanolcd/hall/set/target", "", retains: true);
        _broker.Run();

        Assert.AreEqual("19.5", panel.Shown);
        Assert.Contains("clear is skipped", string.Concat(_broker.On("nanolcd/hall/reply")));
        Assert.Contains("target is skipped", _broker.On("nanolcd/hall/reply")[^1]);
    }

    [TestMethod]
    public void TheLikelyCauseOfABrokersSilenceOrHangingUpIsNamed()
    {
        MemoryBroker.Member heard = Online("");
        _broker.Run(6000);
        _broker.Denies = true;
        MemoryBroker.Member denied = _broker.Join("other");
        _broker.Run(6000);
        Assert.AreEqual((false, true), (heard.Feed.IsShutOut, denied.Feed.IsShutOut));

        string[] problems = [.. Enumerable.Range(0, 2).Select(_ =>
        {
            heard.Failure = "the broker closed the connection";
            _broker.Run(50);
            string problem = heard.Feed.Problem;
            _broker.Run(5000);
            return problem;
        })];
        Assert.AreEqual("the broker closed the connection|the broker closed the connection: has another panel this id?", string.Join('|', problems));
    }

    [TestMethod]
    [DataRow("number 5..30 step 0.5", "21,5", "", "21.5")]
    [DataRow("number 5..30 step 0.5", "21.5 °C", "{\"t\":$value,\"s\":\"$value\"}", "{\"t\":21.5,\"s\":\"21.5\"}")]
    [DataRow("toggle", "TRUE", "{\"on\":$value,\"s\":\"$value\"}", "{\"on\":true,\"s\":\"on\"}")]
    [DataRow("choice a\\b|6", "A\\B", "[\"\\\"$value\",$value]", "[\"\\\"a\\\\b\",\"a\\\\b\"]")]
    [DataRow("choice $value|6", "$value", "mode $value!", "mode $value!")]
    [DataRow("number 5..30", "1,\"x\":2", "{\"t\":$value}", null)]
    public void AChangeFromHomeAssistantIsHeardByAllAndPublishedOnce(string kind, string text, string payload, string? sent)
    {
        MemoryBroker.Member panel = Online($"menu v {kind}\npublish v valve/set {payload}");
        List<string> heard = [];
        panel.Rig.Panel.MenuChanged = (name, value) => heard.Add($"{name}={value}");
        _broker.Publish("nanolcd/hall/set/v", text);
        _broker.Run(10_000);

        Assert.AreEqual(sent, _broker.On("valve/set").SingleOrDefault());
        Assert.AreEqual($"v={text}", Assert.ContainsSingle(heard));
    }

    [TestMethod]
    public void AValueThatArrivesByABindingIsNeverPublishedBack()
    {
        MemoryBroker.Member panel = Online(Target + "bind target valve t\npublish target valve/set");
        _broker.Publish("valve", "{\"t\":21}");
        _broker.Run(2000);
        panel.Rig.Send(StepUp);
        _broker.Run();
        _broker.Publish("valve", "{\"t\":21.5}");
        _broker.Run(10_000);

        Assert.AreEqual(("21.5", "21.5"), (Assert.ContainsSingle(_broker.On("valve/set")), panel.Shown));
    }

    [TestMethod]
    [DataRow(3000, false, 1, "20.5")]
    [DataRow(30_000, false, 0, "target was not sent:|there is no broker")]
    [DataRow(0, true, 0, "target may not have|been sent: the|broker was lost")]
    public void WithNoBrokerAChangeWaitsOrIsReported(int downFor, bool isHalfOpen, int sent, string shown)
    {
        MemoryBroker.Member panel = Online(Target + "target=20\npublish target valve/set");
        (_broker.IsDown, panel.IsHalfOpen, panel.Failure) = (!isHalfOpen, isHalfOpen, isHalfOpen ? null : "lost");
        _broker.Run();
        panel.Rig.Send(StepUp);
        _broker.Run(downFor);
        _broker.IsDown = false;
        _broker.Run(20_000);

        Assert.AreEqual((sent, shown), (_broker.On("valve/set").Length, panel.Shown));
    }

    [TestMethod]
    public void WithNoFeedAtAllTheGlassSaysSo()
    {
        using var rig = new FedPanel(Geometry.Lcd20x4);
        rig.Send("menu go action\npublish go a/b\npress select\npress select\n");

        Assert.StartsWith("go was not sent: no|broker is set up", rig.After());
    }

    [TestMethod]
    public void AKeepAliveGoesOnConnectingAndThenByTimeUntilItIsEnded()
    {
        MemoryBroker.Member panel = Online("publish every 30 R/id/keepalive");
        _broker.Run(60_000);
        panel.Failure = "lost";
        _broker.Run(5000);
        panel.Rig.Send("publish every off R/id/keepalive\n");
        _broker.Run(60_000);

        Assert.HasCount(4, _broker.On("R/id/keepalive"));
    }

    [TestMethod]
    public void TheNewLinesAreListedAndDroppedAndOnlyTheOwnerMayPublish()
    {
        const string Lines = "menu t toggle\nbind t a b where \"my id\" 37\npublish t \"a b/c\" {\"x\": $value}\npublish every 30 k\n";
        MemoryBroker.Member panel = Online(Lines + "publish rate=5\npublish last time: 12");
        _broker.Publish("nanolcd/hall/line", "publish t evil/topic");
        _broker.Run();

        Assert.AreEqual("error: publish is taken only from the file or the serial port", Assert.ContainsSingle(_broker.On("nanolcd/hall/reply")));
        Assert.AreEqual(Lines + "ok\nok\npublish every 30 k\nok\n", panel.Rig.Send("list\ndrop t\nlist\n"));
        Assert.AreEqual("ok\nok\n", panel.Rig.Send("clear\nlist\n"));
    }

    [TestMethod]
    [DataRow("bind x $share/g", "shared subscription")]
    [DataRow("bind x t a where id", "where follows a path")]
    [DataRow("publish none a/b", "no menu item 'none'")]
    [DataRow("publish target a/+", "no + or #")]
    [DataRow("publish every 5 a/b $value", "has no $value")]
    [DataRow("publish every soon a/b", "publish every takes")]
    [DataRow("publish every 5 t/16", "at most 16")]
    public void ABadLineNamesItsCause(string line, string cause)
    {
        using var rig = new FedPanel();
        rig.Send(Target + string.Concat(Enumerable.Range(0, 16).Select(i => $"publish every 9 t/{i}\n")));

        Assert.Contains(cause, rig.Send(line + "\n"));
    }

    [TestMethod]
    public void SavesFromTheNetworkAreRationedAndOkStillMeansSaved()
    {
        var drive = new FlawedDrive();
        using var board = FlawedBoard.From(drive);
        var network = new LineProtocol(board.Panel) { Origin = Origin.Network };
        string Save(int seconds) => network.Execute($"rotate {seconds}") ?? network.Execute("save") ?? "ok";

        Assert.AreEqual(10, Enumerable.Range(1, 500).Count(seconds => Save(seconds) == "ok"));
        Assert.AreEqual("ok", Save(10));
        Assert.Contains("to spare the flash", Save(11));
        Assert.EndsWith("ok\n", board.Send("save\n"));
        board.Run(600_000);
        Assert.AreEqual("ok", Save(12));
    }

    [TestMethod]
    public void ANameWithoutADotIsAlsoTriedAsLocal()
    {
        IPAddress Resolve(string host) => host == "homeassistant.local" ? IPAddress.Loopback : throw new SocketException();

        Assert.AreEqual(IPAddress.Loopback, NameLookup.Find("homeassistant", Resolve));
        Assert.IsNull(NameLookup.Find("home.example", Resolve));
    }

    private MemoryBroker.Member Online(string lines)
    {
        MemoryBroker.Member panel = _broker.Join("hall", lines);
        _broker.Run(3000);
        return panel;
    }
}
