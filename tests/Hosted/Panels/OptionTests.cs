using System.Text;
using NanoLcd.Desktop;
using NanoLcd.Emulator;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>Whatever is accepted does something, and the rest is refused with the right form.</summary>
[TestClass]
public class OptionTests
{
    private const string Values = "n=7.25\nn=3.25\nw=3306 W\ns=754\nat=2026-12-21T06:00:00Z\nclock 2026-12-21T06:30:00Z\nmap m 3.25=4.75|*=y\n";

    public static IEnumerable<(string, string)> FieldOptions =>
        from bare in (string[])["n", "n:bar", "n:spark", "n:big", "w:num", "w:si", "s:duration", "at:age", "at:%H", "n:as m"]
        from option in (string[])["9", "<9", "^9", ".1", "09", "+", "2..4"]
        select (bare, option);

    [TestMethod]
    [DynamicData(nameof(FieldOptions))]
    public void AnOptionOfAFieldChangesTheGlassOrIsRefused(string field, string option)
    {
        string[] parts = field.Split(':', 2);
        string With(string part) => $"{{{string.Join(':', parts.Take(1).Append(part).Concat(parts.Skip(1)).Where(word => word != ""))}}}";
        (string answer, string shown) = Show(With(option));

        // An alignment or zeros are set against the bare width.
        string plain = Show(With(option is "<9" or "^9" or "09" ? "9" : "")).Shown;
        Assert.IsTrue(answer.StartsWith("error: ", StringComparison.Ordinal) || shown != plain, $"{With(option)} shows '{shown}' all the same");
    }

    [TestMethod]
    public void EachCommandsAndFormatsExampleIsTakenAndAWordMoreIsNotIgnored()
    {
        string[] endInText = ["page", "alert", "notice", "when", "menu", "map", "publish"];
        foreach (LineCommand command in Vocabulary.AllCommands)
        {
            using var board = FlawedBoard.From(new FlawedDrive { ["panel.txt"] = "setup bus st7032\npage home x\nmenu target toggle\n" }, BusKind.St7032);
            board.Run(200);
            string withMore = board.Send(command.Example + " extra\n", 500);

            Assert.AreEqual(endInText.Contains(command.Word), withMore.EndsWith("ok\n", StringComparison.Ordinal), $"{command.Example}: {withMore}");
            Assert.EndsWith("ok\n", board.Send(command.Example + "\n", 500), command.Example);
        }

        Assert.IsTrue(Formats.All().All(format => Show(format.Example).Answer == "ok\n"));
    }

    [TestMethod]
    [DataRow("setup display 16x1-split order 2 1", "order")]
    [DataRow("setup display 20x4 order 2 1", "")]
    [DataRow("setup bus pcf8574 map", "map takes")]
    [DataRow("setup bus pcf8574 map common low", "'low' is out of place")]
    [DataRow("setup bus pcf8574 5v", "'5v' is out of place")]
    [DataRow("setup bus st7032 light grove", "'light' is out of place")]
    [DataRow("setup bus mcp23008 map mjkdz", "")]
    [DataRow("setup bus gpio4 address 0x27", "'address' is out of place")]
    [DataRow("setup bus gpio4 rs 13 rs 14", "'rs' is out of place")]
    [DataRow("setup bus gpio4 e2 19", "")]
    [DataRow("setup buttons 32 33 27 14 15", "out of place")]
    [DataRow("setup module any fast", "'fast' is out of place")]
    [DataRow("setup wifi 12345678901234567890123456789012 password", "at most 31 bytes")]
    [DataRow("setup wifi home 1234567890123456789012345678901234567890123456789012345678901234", "password 63")]
    [DataRow("menu m choice eco|ECO", "twice")]
    [DataRow("list", "no place in a file")]
    public void AnOptionThatCouldDoNothingIsRefused(string line, string cause)
    {
        var checkup = new Checkup(new Script(Encoding.UTF8.GetBytes(line), isFeed: false));

        Assert.Contains(cause, Assert.ContainsSingle(checkup.Remarks.Concat(checkup.PinWarnings)).Message);
    }

    [TestMethod]
    public void EveryListedLineCanBeSentBack()
    {
        using FedPanel first = new(), second = new();
        first.Panel.DefinePage("p", "🌡" + new string('ä', 400));
        string listed = first.Send("list\n");

        Assert.StartsWith("page p 🌡ä", listed);
        Assert.AreEqual("ok\n" + listed, second.Send(listed + "list\n"));
    }

    [TestMethod]
    public void ADisplayThatItsBusCannotDriveIsReportedOnce()
    {
        using var folder = new Folder();
        Outcome outcome = Outcome.Of("panel", "--config", folder.Write("panel.txt", "setup display 40x4"));

        Assert.MatchesRegex("^error: panel.txt line 1: .* e2 .*\n$", outcome.Error);
    }

    private static (string Answer, string Shown) Show(string field)
    {
        using var rig = new FedPanel(Geometry.Lcd20x4);
        string answer = rig.Send($"map m 1=a|2=b\npage p [{field}]\n")[3..];
        rig.Send(Values);
        rig.After();
        return (answer, string.Join(',', rig.Bench.Module.Controllers[0].Ddram.Concat(rig.Bench.Module.Controllers[0].Cgram)));
    }
}
