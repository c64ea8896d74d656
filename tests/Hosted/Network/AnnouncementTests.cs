using System.Text.Json.Nodes;

namespace NanoLcd.HostedTests;

/// <summary>The messages, and their order, that Home Assistant 2025.6.3 was seen to need.</summary>
[TestClass]
public sealed class AnnouncementTests : IDisposable
{
    private const string Config = "homeassistant/device/hall/config", Own = "nanolcd/hall/";

    private readonly MemoryBroker _broker = new();

    private JsonObject Components => ComponentsOf(_broker.Retained[Config]);

    public void Dispose() => _broker.Dispose();

    [TestMethod]
    [DataRow("menu target number 5..60\ntarget=55", "state/target", "55")]
    [DataRow("page new x\nshow new", "chosen", "new")]
    public void AStateFollowsTheAnnouncementThatAllowsIt(string lines, string topic, string state)
    {
        MemoryBroker.Member panel = Online("page home x\nmenu target number 5..30\ntarget=20");
        panel.Rig.Send(lines + "\n");
        (string Topic, string Payload)[] sent = [.. _broker.Run(3000).Where(message => message.Topic == Config || message.Topic == Own + topic)];

        Assert.AreEqual((2, Config, state), (sent.Length, sent[0].Topic, sent[1].Payload));
    }

    [TestMethod]
    [DataRow("number 5..30", null, "None")]
    [DataRow("number 5..30", "unavailable", "None")]
    [DataRow("number 5..30", "21.5 °C", "21.5")]
    [DataRow("number 5..30", "21.50", "21.50")]
    [DataRow("number 5..30", "31", "None")]
    [DataRow("number 0..9000", "1,234.5 W", "1234.5")]
    [DataRow("toggle", "unavailable", "None")]
    [DataRow("toggle", "False", "off")]
    [DataRow("choice eco|full", "away", "None")]
    public void AStateIsOneThatItsEntityCanHave(string kind, string? text, string state)
    {
        Online($"menu v {kind}\n{(text == null ? "" : "v=" + text)}");

        Assert.AreEqual(state, _broker.Retained[Own + "state/v"]);
    }

    [TestMethod]
    public void TurningTheLightOnWakesAnIdlePanel()
    {
        int light = -1;
        Online("idle 3").Rig.Panel.BacklightOutput = percent => light = percent;
        _broker.Run(2000);
        Assert.AreEqual(0, light);
        _broker.Publish(Own + "cmd/backlight", "100");
        _broker.Run();

        Assert.AreEqual(100, light);
    }

    [TestMethod]
    public void AnActionOnThePanelIsAnEventAndAChangeFromThereReachesTheSerialHost()
    {
        MemoryBroker.Member panel = Online("menu skip action\nmenu t toggle");
        panel.Rig.Send("press select\npress select\n");
        _broker.Publish(Own + "set/t", "on");
        _broker.Run();

        Assert.AreEqual("skip", Assert.ContainsSingle(_broker.On((string)Components["event_"]["stat_t"])));
        Assert.AreEqual("[\"skip\"]", Components["event_"]["evt_typ"].ToJsonString());
        Assert.Contains("t=on\n", panel.Rig.Replies);
    }

    [TestMethod]
    public void WhatWasDroppedWhileItWasDownIsAnnouncedAndRemovedOnceMore()
    {
        Online("menu gone number 5..30\nmenu t toggle").Rig.Send("drop gone\n");
        _broker.Run(3000);
        string Restart()
        {
            _broker.Publish("homeassistant/status", "online");
            IEnumerable<string> configs = _broker.Run(5000).Where(message => message.Topic == Config).Select(message => message.Payload);
            return string.Join(' ', configs.Select(config => ComponentsOf(config)["number_gone"] switch
            {
                null => "absent",
                JsonNode component => component["uniq_id"] == null ? "removed" : "whole",
            }));
        }

        Assert.AreEqual("whole removed absent", Restart());
        Assert.AreEqual("absent", Restart());
    }

    [TestMethod]
    public void AnItemSharesNoTopicWithTheLightAndKeepsItsEntityInAnotherLetterCase()
    {
        Online("menu backlight toggle\nmenu trv toggle").Rig.Send("clear\nmenu backlight toggle\nmenu TRV toggle\n");
        _broker.Run(3000);

        Assert.AreNotEqual((string)Components["backlight"]["stat_t"], (string)Components["switch_backlight"]["stat_t"]);
        Assert.AreEqual(Own + "state/TRV", (string)Components["switch_trv"]["stat_t"]);
        Assert.HasCount(2, _broker.On(Config));
    }

    [TestMethod]
    public void TheSelectDoesNotFollowRotationAndTheTopicPageDoes()
    {
        Online("page a x\npage b y");
        _broker.Run(60_000);
        _broker.Publish(Own + "cmd/page", "b");
        _broker.Run(60_000);

        Assert.AreEqual("a None b None", string.Join(' ', _broker.On((string)Components["select_"]["stat_t"])));
        Assert.IsGreaterThan(15, _broker.On(Own + "page").Length);
    }

    private static JsonObject ComponentsOf(string config) => JsonNode.Parse(config)["cmps"].AsObject();

    private MemoryBroker.Member Online(string lines)
    {
        MemoryBroker.Member panel = _broker.Join("hall", lines);
        _broker.Run(3000);
        return panel;
    }
}
