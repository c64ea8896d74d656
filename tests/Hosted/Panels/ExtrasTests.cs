using NanoLcd.DeviceTests;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>Sums, maps and conditions: their limits, their cost, and the image that leaves them out.</summary>
[TestClass]
public class ExtrasTests
{
    private static string FullPanel => string.Concat(Enumerable.Range(0, 16).Select(i =>
        $"calc c{i} v{i} * {i} + abs(v0)\npage p{i} {{c{i}:si}}|{{v{i}:as m{i % 8}}}\nonly p{i} when v{i} present\nrotate p{i} {i + 1}\n"
        + $"when v{i} >= {i} for 5 {ActionOf(i)}\n"
        + (i < 8 ? $"map m{i} {string.Join('|', Enumerable.Range(0, 12).Select(entry => $"{entry}=e{entry}"))}\n" : "")));

    private static string ActionOf(int rule) => (rule % 3) switch { 0 => "alert {t:%H:%M}", 1 => $"show p{rule}", _ => "backlight 20" };

    [TestMethod]
    public void AFullPanelSurvivesListSaveAndARebootUnchanged()
    {
        var drive = new FlawedDrive();
        using var first = FlawedBoard.From(drive);
        Assert.DoesNotContain("error", string.Concat(FullPanel.Split('\n').Select(line => first.Send(line + "\n"))) + first.Send("save\n"));
        string listed = first.Send("list\n", 5000);
        using var second = FlawedBoard.From(drive);
        using var copy = new FedPanel();
        copy.Send(listed);

        Assert.HasCount((5 * 16) + 8 + 2, listed.Split('\n'));
        Assert.EndsWith(listed, second.Send("list\n", 5000));
        Assert.AreEqual(listed, copy.Send("list\n"));
    }

    [TestMethod]
    [DataRow("calc more v0 + 1", "at most 16", "drop c0")]
    [DataRow("map more 1=a|2=b", "at most 8", "drop m0")]
    [DataRow("when v0 < 0 alert More", "at most 16", "drop p1")]
    public void OnePastALimitIsRefusedUntilSomethingIsDropped(string line, string limit, string drop)
    {
        using var rig = new FedPanel();
        rig.Send(FullPanel);
        string before = rig.Send("list\n");

        Assert.Contains(limit, rig.Send(line + "\n"));
        Assert.AreEqual(before, rig.Send("list\n"));
        Assert.AreEqual("ok\nok\n", rig.Send($"{drop}\n{line}\n"));
    }

    [TestMethod]
    [DataRow("{time:%H:%M}", 3)]
    [DataRow("{time:%S}", 180)]
    [DataRow("{time:%A}", 0)]
    [DataRow("{seen:age}", 3)]
    [DataRow("{seen:%H:%M:%S}", 0)]
    public void AFieldIsRedrawnWhenItsTextChangesAndNoOftener(string layout, int changes)
    {
        var rig = new Rig(16, 2);
        rig.Do($"clock 2026-12-21T06:30:30Z;seen=2026-12-21T06:20:00Z;page p {layout}", 500);
        (int redrawn, int changed) = (0, 0);
        for (int tick = 0; tick < 1800; tick++)
        {
            // A redraw of the row wipes this out.
            string before = rig.Shown().TrimEnd('!', ' ', '|');
            rig.Screen.Write(15, 0, "!");
            string shown = rig.After(100);
            redrawn += shown.Contains('!') ? 0 : 1;
            changed += shown.TrimEnd('!', ' ', '|') == before ? 0 : 1;
        }

        Assert.IsInRange(changes, changes + 1, changed);
        Assert.IsInRange(changed, Math.Max(changed, 3), redrawn);
    }

    [TestMethod]
    [DataRow("calc f t * 2", "calc")]
    [DataRow("map m 1=a|2=b", "map")]
    [DataRow("only p when t > 1", "only")]
    [DataRow("notice 5 Hi", "notice")]
    [DataRow("publish t a/b", "publish")]
    [DataRow("rotate p 5", "rotate PAGE")]
    [DataRow("when t > 1 show p", "show")]
    [DataRow("when t > 1 backlight 5", "backlight")]
    [DataRow("when t missing alert x", "missing")]
    [DataRow("when t > 1 and u > 1 alert x", "and")]
    [DataRow("when t > 1 for 5 alert x", "for")]
    [DataRow("page q {t:si}", "si")]
    [DataRow("page q {t:%H:%M}", "%h")]
    public void TheSmallImageRefusesAnExtraByName(string line, string name)
    {
        using var rig = new FedPanel();
        Extras.AreLeftOut = true;
        try
        {
            Assert.DoesNotContain("error", rig.Send("page p {t:num:+5.1}\nwhen t <= 1 alert x\nwhen t is not on alert y\ncalc f=3\nmap size=2\n"));
            Assert.MatchesRegex($"^error: .*{name}.* is left out of the small image\n$", rig.Send(line + "\n"));
        }
        finally
        {
            Extras.AreLeftOut = false;
        }
    }

    [TestMethod]
    [DataRow("rotate = fast", "rotate", "fast")]
    [DataRow("rotate = 5 rpm", "rotate", "5 rpm")]
    [DataRow("calc time: 5", "calc time", "5")]
    [DataRow("calc mode: a/b", "calc mode", "a/b")]
    [DataRow("only mode: always", "only mode", "always")]
    [DataRow("only mode=x always", "only mode", "x always")]
    [DataRow("map size: 2", "map size", "2")]
    [DataRow("notice = 5 days", "notice", "5 days")]
    [DataRow("publish topic: a/b", "publish topic", "a/b")]
    public void AValueWhoseNameBeginsAsAnExtraIsSetOnBothImages(string line, string name, string text)
    {
        foreach (bool isSmall in new[] { false, true })
        {
            using var rig = new FedPanel();
            Extras.AreLeftOut = isSmall;
            try
            {
                Assert.EndsWith("ok\n", rig.Send(line + "\n"));
                Assert.AreEqual(text, rig.Panel.Values.TextOf(rig.Panel.Values.Find(name.ToCharArray())));
            }
            finally
            {
                Extras.AreLeftOut = false;
            }
        }
    }
}
