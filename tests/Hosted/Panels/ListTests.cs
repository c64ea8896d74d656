using CsCheck;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

[TestClass]
public class ListTests
{
    private const string Everything = """
        decimal comma
        zone CET-1CEST,M3.5.0,M10.5.0/3
        rotate 9
        stale 30
        idle 600
        backlight 40
        glyph ☂ 04 0E 1F 04 04 14 08 00
        page home {{{t:5.1}}} {|}{:fill}{w:bar:8:-90..-30}|{Core 0:^8} {t:spark}
        when t > 30,5 alert Hot: {t:.1}
        when "Core 0" is "no alert" alert Gone
        menu target number 5..30 step 0.5 Set point
        menu "show mode" choice "eco|full power"
        menu boost toggle Boost
        menu skip action
        bind t "zigbee2mqtt/Living room" temperature
        bind w shelly/status/switch:0
        stale t 600
        stale w off
        target=21,5
        {"show mode":"eco"}

        """;

    [TestMethod]
    public void ListGivesBackEveryKindOfLineAndNoReading()
    {
        using var rig = new FedPanel();
        Assert.DoesNotContain("error", rig.Send(Everything + "t=20\nalert Hello\n"));

        Assert.AreEqual(Everything + "ok\n", rig.Send("list\n"));
        Assert.AreEqual("ok\nok\n", rig.Send("clear\nlist\n"));
    }

    [TestMethod]
    public void AnyLayoutComesBackFromItsListedLineWithTheSameLook()
    {
        string[] parts = ["a", " ", "{{", "}}", "{|}", "|", "{t}", "{t:<4}", "{ t :5.1f}", "{:fill}", "{t:bar:3:0..9}", "é", "🔔", "ガ", "=", "#", "\"", ": "];
        Gen.Int[0, parts.Length - 1].Select(part => parts[part]).Array[1, 7].Check(pieces =>
        {
            using FedPanel first = new(Geometry.Lcd20x4), second = new(Geometry.Lcd20x4);
            if (first.Send($"page p {string.Concat(pieces)}\n") == "ok\n")
            {
                Assert.AreEqual("ok\n", second.Send(first.Send("list\n")));
                first.Panel.Set("t", 4);
                second.Panel.Set("t", 4);
                Assert.AreEqual(first.After(), second.After());
            }
        });
    }

    [TestMethod]
    public void ALongListGoesWholeDownASlowLineBeforeTheNextAnswer()
    {
        using FlawedBoard board = new FlawedBoard().Boot(DevKitC.Parallel);
        string pages = string.Concat(Enumerable.Range(0, 6).Select(page => $"page p{page} {new string('x', 450)}\n"));
        Array.ForEach(pages.Split('\n'), line => PanelFeed.Execute(board.Panel, line));

        Assert.AreEqual(pages + "ok\nerror: there is no page 'z'\n", board.Send("list\nshow z\n", 4000));
        Assert.AreEqual(0, board.Uart.WaitedNanoseconds);
    }

    [TestMethod]
    [DataRow("bind address=10.0.0.1", "bind address")]
    [DataRow("bind address = 10.0.0.1", "bind address")]
    [DataRow("list size=10.0.0.1", "list size")]
    [DataRow("save=10.0.0.1", "save")]
    [DataRow("setup time=10.0.0.1", "setup time")]
    public void ALineThatSetAValueStillDoes(string line, string name)
    {
        using var rig = new FedPanel();

        Assert.AreEqual("ok\nok\n", rig.Send($"{line}\npage p {{{name}}}\n"));
        Assert.AreEqual("10.0.0.1|", rig.After());
    }

    [TestMethod]
    [DataRow("bind t", "bind takes")]
    [DataRow("bind t a/b c d", "bind takes")]
    [DataRow("bind t a/#/b", "whole level")]
    [DataRow("bind t a+", "whole level")]
    [DataRow("save", "no drive")]
    [DataRow("setup wifi Home a=b", "application")]
    public void ABadLineNamesItsCause(string line, string cause)
    {
        using var rig = new FedPanel();

        Assert.MatchesRegex($"^error: .*{cause}", rig.Send(line + "\n"));
        Assert.AreEqual("ok\n", rig.Send("list\n"));
    }

    [TestMethod]
    public void BindingsHaveALimitAndGoWithTheirValue()
    {
        using var rig = new FedPanel();
        string replies = rig.Send(string.Concat(Enumerable.Range(0, 33).Select(i => $"bind v{i} t/{i}\n")));

        Assert.EndsWith("ok\nerror: there are at most 32 bindings\n", replies);
        Assert.StartsWith("ok\nbind v0 t/0\nbind v2 t/2\n", rig.Send("drop v1\nlist\n"));
    }
}
