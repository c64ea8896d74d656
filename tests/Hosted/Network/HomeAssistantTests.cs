using System.Text.Json.Nodes;

namespace NanoLcd.HostedTests;

[TestClass]
public class HomeAssistantTests
{
    private const string Config = "homeassistant/device/hall/config";
    private const string File = """
        page home {target}
        page "x\ y
        menu target number 5..30 step 0.5 Set "point" \ {{ 1 }}
        menu a/b+#%ü toggle
        menu mode choice eco|full
        menu skip action Next
        mode=ECO
        """;

    public static IEnumerable<string> Kinds => Broker.Kinds;

    [TestMethod]
    [DynamicData(nameof(Kinds))]
    public void EachEntityIsAnnouncedAndWorksThroughTheTopicsThatItNames(string kind)
    {
        using var broker = new Broker(kind);
        using var board = NetworkedBoard.Online(broker, File);
        board.Until(() => broker.Last("nanolcd/hall/state/mode") != null);
        JsonObject root = JsonNode.Parse(broker.Last(Config)!)!.AsObject();
        JsonObject components = root["cmps"]!.AsObject();
        string Of(string key, string member) => components[key]![member]!.ToString();
        const string Switch = "switch_a-002Fb-002B-0023-0025-00FC";

        Assert.AreEqual("dev o avty_t cmps", string.Join(' ', root.Select(member => member.Key)));
        Assert.AreEqual("notify light event sensor sensor select number switch select button event", string.Join(' ', components.Select(component => component.Value!["p"])));
        Assert.HasCount(components.Count, components.Select(component => component.Value!["uniq_id"]!.ToString()).Distinct());
        Assert.AreEqual(("Set \"point\" \\ {{ 1 }}", "5", "30", "0.5"), (Of("number_target", "name"), Of("number_target", "min"), Of("number_target", "max"), Of("number_target", "step")));
        Assert.AreEqual(("\"x\\", "eco"), ((string)components["select_"]!["ops"]![1]!, broker.Last(Of("select_mode", "stat_t"))));
        Assert.AreEqual(0, (int)JsonNode.Parse(broker.Last(Of("upsets", "stat_t"))!)!["upsets"]!);

        (string Key, string Payload, string State)[] controls = [("number_target", "21.5", "21.5"), (Switch, Of(Switch, "pl_on"), "on"), ("backlight", "OFF", "0"), ("select_", "\"x\\", "\"x\\")];
        foreach ((string key, string payload, string state) in controls)
        {
            broker.Publish(Of(key, "cmd_t"), payload);
            board.Until(() => broker.Last(Of(key, "stat_t")) == state);
        }

        broker.Publish(Of("button_skip", "cmd_t"), Of("button_skip", "pl_prs"));
        broker.Publish(Of("alert", "cmd_t"), "Door\nclear");
        board.Until(() => board.Shown == "Door clear|||" && broker.Last("nanolcd/hall/action") == "skip" && board.Uart.Sent.EndsWith("action skip\n", StringComparison.Ordinal));
    }

    [TestMethod]
    [DynamicData(nameof(Kinds))]
    public void ItIsAnnouncedAgainAfterARestartOrAChangeAndWhatWasDroppedIsRemoved(string kind)
    {
        using var broker = new Broker(kind);
        using (var board = NetworkedBoard.Online(broker, File + "\na/b+#%ü=on"))
        {
            board.Until(() => broker.On(Config).Length == 1);
            broker.Publish("homeassistant/status", "online");
            board.Until(() => broker.On(Config).Length == 2);
            broker.Publish("nanolcd/hall/line", "drop mode");
            board.Until(() => broker.On(Config).Length == 4);

            Assert.Contains("\"select_mode\":{\"p\":\"select\"}", broker.On(Config)[2]);
            Assert.DoesNotContain("mode", broker.Last(Config)!);
            Assert.AreEqual("", broker.Last("nanolcd/hall/state/mode"));
        }

        // While the board was off, a new file took all but one item away.
        using var again = NetworkedBoard.Online(broker, "menu target number 5..30");
        again.Until(() => broker.On(Config).Length == 2);

        JsonObject components = JsonNode.Parse(broker.On(Config)[0])!["cmps"]!.AsObject();
        Assert.AreEqual("select switch button event", string.Join(' ', components.Where(component => component.Value!.AsObject().Count == 1).Select(component => component.Value!["p"])));
        Assert.AreEqual("", broker.Last("nanolcd/hall/state/a%2Fb%2B%23%25ü"));
    }
}
