using System.Diagnostics;
using System.Text.RegularExpressions;

namespace NanoLcd.HostedTests;

[TestClass]
public class BrokerTests
{
    public static IEnumerable<string> Kinds => Broker.Kinds;

    [TestMethod]
    [DynamicData(nameof(Kinds))]
    public void LinesAndValuesComeInAndAnswersKeysAndStatesGoOut(string kind)
    {
        using var broker = new Broker(kind);
        using (var board = NetworkedBoard.Online(broker))
        {
            broker.Publish("nanolcd/hall/line", "page p {a} {b/c}|{ip} {link}\r\nmenu boost toggle\nshow x\npress select\npress select\npress back\nlist");
            broker.Publish("nanolcd/all/set/a", "Größe\nclear");
            broker.Publish("nanolcd/hall/set/b%2Fc", "{a}");

            board.Until(() => board.Shown == "Größe clear {a}|10.0.0.7 online||" && broker.Last("nanolcd/hall/state/boost") == "on" && broker.On("nanolcd/hall/reply").Length == 12);
            Assert.AreEqual(
                $"ok;ok;error: there is no page 'x';ok;ok;ok;setup mqtt 127.0.0.1:{broker.Port};setup id hall;page p {{a}} {{b/c}}|{{IP}} {{Link}};menu boost toggle;boost=on;ok",
                string.Join(';', broker.On("nanolcd/hall/reply")));
            Assert.AreEqual("select select back", string.Join(' ', broker.On("nanolcd/hall/key")));
            Assert.AreEqual("100", broker.Last("nanolcd/hall/state/backlight"));
        }

        Running.Until(() => broker.Last("nanolcd/hall/status") == "offline");
    }

    [TestMethod]
    [DynamicData(nameof(Kinds))]
    public void BindingsFollowRealDevicesAndAnAbsentPathKeepsItsValue(string kind)
    {
        using var broker = new Broker(kind);
        broker.Publish("node/sensor/t/state", "7.5", retain: true);
        using var board = NetworkedBoard.Online(broker, """
            stale 1
            page p {t} {h}|{w}|{e} {a}
            bind t "zigbee2mqtt/Küche 1" temperature
            bind h "zigbee2mqtt/Küche 1" humidity
            bind w shelly/events/rpc params.switch:0.apower
            bind e node/sensor/t/state
            bind a tele/+/SENSOR ENERGY.Power.1
            """);

        broker.Publish("zigbee2mqtt/Küche 1", """{"battery":90,"temperature":21.5,"humidity":40}""");
        broker.Publish("zigbee2mqtt/Küche 1", """{"humidity":41,"update":{"temperature":1}}""");
        broker.Publish("zigbee2mqtt/Küche 1", "offline");
        broker.Publish("shelly/events/rpc", """{"params":{"switch:0":{"apower":"8 \u00b5W"}}}""");
        broker.Publish("tele/plug/SENSOR", """{"ENERGY": {"Power": [1, 2]}}""");
        var watch = Stopwatch.StartNew();

        board.Until(() => watch.ElapsedMilliseconds > 2000 && board.Shown == "21.5 41|8 µW|7.5 2|");
        Assert.StartsWith("error: zigbee2mqtt/Küche 1: the JSON has an unexpected", Assert.ContainsSingle(broker.On("nanolcd/hall/reply")));
    }

    [TestMethod]
    [DynamicData(nameof(Kinds))]
    public void AMegabyteIsSearchedAndMoreIsSkippedAndReported(string kind)
    {
        static string Payload(int size, int last) => $"{{\"pad\":\"{new string('x', size - 19)}\",\"last\":{last}}}";
        using var broker = new Broker(kind);
        using var board = NetworkedBoard.Online(broker, "page p {v} {w}\nbind v big last\nbind w large last");

        broker.Publish("big", Payload(1 << 20, 1));
        board.Until(() => board.Shown == "1 --|||");
        broker.Publish("large", Payload((1 << 20) + 1, 2));
        broker.Publish("nanolcd/hall/line", "x=1");

        board.Until(() => broker.Last("nanolcd/hall/reply") == "ok");
        Assert.AreEqual("1 --|||", board.Shown);
        Assert.StartsWith("error: large: a payload of 1048577 bytes is skipped", broker.On("nanolcd/hall/reply")[0]);
    }

    [TestMethod]
    [DynamicData(nameof(Kinds))]
    public void ARetainedMessageSetsPagesButRepeatsNothing(string kind)
    {
        using var broker = new Broker(kind);
        broker.Publish("nanolcd/hall/line", "clear\npage b {v}\nv=2\nalert Old\npress next\nsave\nclock 2020-01-01T00:00:00Z", retain: true);
        broker.Publish("nanolcd/hall/cmd/alert", "Old", retain: true);
        using var board = NetworkedBoard.Online(broker, "page a {v} {time}");

        board.Until(() => broker.On("nanolcd/hall/reply").Length == 8);

        Assert.AreEqual(6, broker.On("nanolcd/hall/reply").Count(reply => reply.Contains("is skipped")));
        Assert.AreEqual(("2 --|||", 2, 0), (board.Shown, board.Panel.Pages.Count, ((FlawedDrive)board.Drive).Writes));
    }

    [TestMethod]
    [DynamicData(nameof(Kinds))]
    public void AWrongPasswordIsNamedOnTheGlassAndNoPasswordGoesAnywhere(string kind)
    {
        using var broker = new Broker(kind, "s3cret");
        using (var wrong = new NetworkedBoard($"setup mqtt 127.0.0.1:{broker.Port} hall wr0ng"))
        {
            wrong.Until(() => wrong.Logged.Any(line => line.Contains("wrong password")) && wrong.Shown.StartsWith("Waiting for broker|127.0.0.1: ", StringComparison.Ordinal));
            Assert.DoesNotContain("wr0ng", string.Concat(wrong.Logged));
        }

        using var board = NetworkedBoard.Online(broker, "setup wifi Known s3cret\nsetup mqtt me:s3cret@host", "hall s3cret");
        broker.Publish("nanolcd/hall/line", "setup wifi Other a=b\nlist");
        board.Until(() => broker.Last("nanolcd/hall/reply") == "ok");

        Assert.AreEqual("error: setup is taken only from the file or the serial port", broker.On("nanolcd/hall/reply")[0]);
        Assert.DoesNotContain("s3cret", string.Concat(broker.Heard) + string.Concat(board.Logged));
    }

    [TestMethod]
    [DynamicData(nameof(Kinds))]
    public void WithoutItsBrokerOrItsWifiThePanelShowsDashesAndStillTakesItsPort(string kind)
    {
        using var broker = new Broker(kind);
        broker.Publish("t", "1", retain: true);
        using var board = NetworkedBoard.Online(broker, "page p {t} {s}|{link}\nbind t t");
        board.Until(() => board.Shown == "1 --|online||");

        broker.Stop();
        board.Uart.Receive("s=5\n");
        board.Until(() => board.Shown == "-- 5|no broker||");
        broker.Start();
        broker.Publish("t", "2", retain: true);
        board.Until(() => board.Shown == "2 5|online||");
        board.Address = null;
        board.Until(() => board.Shown == "-- 5|no Wi-Fi||");
        board.Address = "10.0.0.8";

        board.Until(() => board.Shown == "2 5|online||");
    }

    [TestMethod]
    public void TheManualsAccessListLetsAPanelWorkAndKeepsItFromOthers()
    {
        string list = Regex.Match(File.ReadAllText(Repository.PathOf("docs/network.md")), "```text\r?\n(user hall.*?)```", RegexOptions.Singleline).Groups[1].Value;
        using var broker = new Broker("mosquitto", "pw", list);
        broker.Publish("private", "9", retain: true);
        using var board = NetworkedBoard.Online(broker, "page p {t} {x} {a}\nbind t zigbee2mqtt/Hall temperature\nbind x private", "hall pw");

        Process.Start("mosquitto_pub", ["-h", "127.0.0.1", "-p", $"{broker.Port}", "-u", "test", "-P", "pw", "-t", "zigbee2mqtt/Hall", "-m", """{"temperature":20}"""]).WaitForExit();
        broker.Publish("nanolcd/all/set/a", "1");

        board.Until(() => board.Shown == "20 -- 1|||" && broker.Last("homeassistant/device/hall/config") != null);
    }

    [TestMethod]
    public void TheCommandConnectsWithItsOptions()
    {
        using var broker = new Broker("mqttnet");
        using var panel = new Running("panel", "--mqtt", $"localhost:{broker.Port}", "--id", "desk");
        Running.Until(() => broker.Last("nanolcd/desk/status") == "online");

        broker.Publish("nanolcd/desk/set/temp", "21.5");
        broker.Publish("nanolcd/desk/line", "x=1");
        Running.Until(() => broker.Last("nanolcd/desk/reply") == "ok");

        Assert.AreEqual("temp        21.5|x              1", panel.Stop().Rows);
        Outcome.Of("panel", "--mqtt", "mqtt://x").RequireRefusal("--mqtt takes HOST");
        Outcome.Of("panel", "--mqtt", "127.0.0.1", "--id", "a/#").RequireRefusal("--id: an id is");
    }

    [TestMethod]
    [DataRow(20)]
    [DataRow(200)]
    public void ABuildingFullShowsOneMessageAndComesBackAfterTheBrokerRestarts(int count)
    {
        using var broker = new Broker("mosquitto");
        NetworkedBoard[] boards = [.. Enumerable.Range(0, count).Select(i => new NetworkedBoard($"setup mqtt 127.0.0.1:{broker.Port}\nsetup id p{i}\npage p {{link}} {{say}}"))];
        long UntilAllShow(string text)
        {
            var watch = Stopwatch.StartNew();
            Running.Until(() =>
            {
                Array.ForEach(boards, board => board.Tick());
                return boards.All(board => board.Bench.Glass.Row(0).TrimEnd() == text);
            }, seconds: 60);
            return watch.ElapsedMilliseconds;
        }

        UntilAllShow("online --");
        Running.Until(() =>
        {
            Array.ForEach(boards, board => board.Tick());
            return broker.Heard.Count(message => message.Payload == "online") == count;
        });
        broker.Publish("nanolcd/all/line", "say=Fire drill");
        long shown = UntilAllShow("online Fire drill");
        broker.Stop();
        UntilAllShow("no broker Fire drill");
        broker.Start();
        long back = UntilAllShow("online Fire drill");

        Console.WriteLine($"{count} panels showed a message in {shown} ms, and were back in {back} ms.");
        Assert.IsLessThan(15_000, back);
        Array.ForEach(boards, board => board.Dispose());
    }
}
