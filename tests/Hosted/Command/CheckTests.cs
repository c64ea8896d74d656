using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

[TestClass]
public sealed class CheckTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    [DataRow("pgae home Temp: {t}", "named 'pgae home Temp'; the command page is written as in: page home")]
    [DataRow("stale=30", "the command stale is written as in: stale 30")]
    [DataRow("rotate: 3", "the command rotate is")]
    [DataRow("bind temp=a/b", "the command bind is written as in: bind temp ")]
    [DataRow("page p Temp {t} # main page", "a line of its own")]
    [DataRow("t=21 // outside", "what follows // is text")]
    [DataRow("page p {p/1000:.1}", "write: calc result p / 1000, and use {result}")]
    [DataRow("page p {t*1.8}", "calc result t * 1.8")]
    [DataRow("page p {tmep}\nsetup mqtt broker\nbind temp a/b", "nothing here sets 'tmep'; did you mean 'temp'?")]
    [DataRow("when humidty > 60 alert Damp\n{\"humidity\":40}", "did you mean 'humidity'?")]
    [DataRow("calc f tmp * 1.8\ntemp=1", "did you mean 'temp'?")]
    [DataRow("page p {uptmie}", "did you mean 'uptime'?")]
    [DataRow("menu m choice heat|fan only|off Mode", "the label is 'only|off Mode'; put quotes")]
    [DataRow("zone UTC+2", "02:00 behind UTC; for one that is ahead of it, write: zone +02:00")]
    [DataRow("zone GMT-3:30", "03:30 ahead of UTC; for one that is behind it, write: zone -03:30")]
    [DataRow("{\"time\":\"2026-12-21 06:30:00\"}\npage p {time}", "overwrites the clock's {time}")]
    [DataRow("page p {s:as stat}\nmap state 0=off|1=on", "no map 'stat' here, so the value shows as it is; did you mean 'state'?")]
    [DataRow("page p {t:bar:.1}", "a bar or a spark takes only")]
    [DataRow("setup bus pcf8574 map", "map takes")]
    [DataRow("bind t a/b", "add: setup mqtt HOST")]
    public void ANearMissIsAWarningWithItsMend(string lines, string warning)
    {
        Outcome outcome = Check("# A panel\n" + lines);

        Assert.AreEqual(1, outcome.Status, outcome.Output);
        Assert.StartsWith("panel.txt:2: warning: ", Assert.ContainsSingle(RemarksIn(outcome)));
        Assert.Contains(warning, outcome.Output);
    }

    [TestMethod]
    [DataRow("pgae home Temp", "did you mean 'page'?")]
    [DataRow("page p {t:sparc}", "did you mean 'spark'?")]
    [DataRow("show hmoe\npage home x", "did you mean 'home'?")]
    [DataRow("setup dispaly 20x4", "did you mean 'display'?")]
    [DataRow("setup bus pcf8547", "did you mean 'pcf8574'?")]
    [DataRow("zone Europe/Berlin", "for Europe/Berlin write: zone CET-1CEST,M3.5.0,M10.5.0/3")]
    [DataRow("zone ../../etc/passwd", "zone")]
    [DataRow("page p a|b|c", "rows")]
    [DataRow("contrast 40", "trimmer")]
    [DataRow("backlight 40 red\nsetup bus aip31068 light none", "no colours")]
    [DataRow("setup display 40x4", "e2")]
    public void AnErrorIsGivenOnceWithItsMend(string lines, string error)
    {
        Outcome outcome = Check(lines);

        Assert.AreEqual(2, outcome.Status);
        Assert.StartsWith("panel.txt:1: error: ", Assert.ContainsSingle(RemarksIn(outcome)));
        Assert.Contains(error, outcome.Output);
    }

    [TestMethod]
    [DataRow("page p {later} {cpu/0} {temp-1}")]
    [DataRow("page p {temp1} {tx} {data} {line}\ntemp2=1\nrx=1")]
    [DataRow("page p {menu item}\nmenu item=Soup\nscale=3\nCore 0: 45")]
    [DataRow("setup bus st7032\ncontrast 40")]
    [DataRow("setup bus aip31068\nbacklight 40 red")]
    [DataRow("page p Track #{n}\nzone UTC0")]
    [DataRow("setup wifi home \"a # b\"")]
    public void WhatIsLikelyMeantIsNoWarning(string lines) => Assert.AreEqual("", string.Concat(RemarksIn(Check(lines))));

    [TestMethod]
    public void ASecondDefinitionIsAWarningInAFileAndNotInAFeed()
    {
        const string Lines = "page p one\npage P two\n";

        Assert.Contains("panel.txt:2: warning: this replaces 'page P' of line 1", Check(Lines).Output);
        Assert.AreEqual(0, Check(Lines, "--as", "feed").Status);
    }

    [TestMethod]
    public void TheManualsExamplesGiveNoRemark()
    {
        IEnumerable<string> pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md"));
        string[] blocks = [.. pages.SelectMany(page => File.ReadAllText(page).Split("```panel\n").Skip(1)).Select(block => block.Split("```")[0])];
        string[] files = [.. Directory.GetFiles(Repository.PathOf("docs/panels"), "*.txt"), .. blocks.Select((block, i) => _folder.Write($"{i}.txt", block))];

        Outcome outcome = Outcome.Of(["check", .. files]);

        Assert.IsGreaterThan(5, blocks.Length);
        Assert.AreEqual(0, outcome.Status, outcome.Output);
    }

    [TestMethod]
    public void ItSaysHowFullThePanelIsAndWhetherItSuitsAC3()
    {
        Assert.AreEqual(
            "panel.txt: a config for a 16x2, with 9/3072 characters, 2/64 values, 1/8 sparklines, 1/16 pages, 0/16 rules, 0/16 calcs, "
            + "0/8 maps, 0/16 menu items, 0/32 bindings, 0/16 publish lines, 1/16 glyphs\npanel.txt: it suits a C3\n",
            Regex.Replace(Check("page p {a:spark}\nb=12\nglyph ☂ 04").Output, @"\d+/3072", "9/3072"));
        Assert.EndsWith("not suit a C3: line 2: calc is left out of the small image\n", Check("a=1\ncalc b a + 1").Output);
        Assert.EndsWith("line 1: the network is left out of the small image\n", Check("setup mqtt broker").Output);
        Assert.Contains("not suit a C3: line 1: ", Check("setup backlight 26").Output);
    }

    [TestMethod]
    public void JsonGivesTheSameAndNothingIsReadOrWrittenBesideTheFile()
    {
        _folder.Write("panel.saved-a", "damaged");
        Outcome outcome = Check("setup wifi home hunter22 x\nstale=30\npage p {a}", "--json");
        JsonNode file = outcome.Json[0];

        Assert.AreEqual("1 error, 2 warning", string.Join(", ", file["remarks"].AsArray().Select(remark => $"{remark["line"]} {remark["severity"]}")));
        Assert.AreEqual("""{"name":"pages","used":1,"most":16}""", file["limits"][3].ToJsonString());
        Assert.DoesNotContain("hunter22", outcome.Output);
        Assert.HasCount(2, Directory.GetFiles(_folder[""]));
    }

    [TestMethod]
    public void AFeedMaySaveAndGetsTheSmallestDisplayThatSuitsIt()
    {
        string feed = _folder.Write("feed.txt", Encoding.Unicode.GetBytes("\uFEFFpage p a|b|c\r\n\r\nbacklight red\r\nsave\r\nlist"));

        Assert.StartsWith($"{feed}: a feed for a 20x4,", Outcome.Of("check", feed).Output);
        Assert.StartsWith($"{feed}:1: error: ", Outcome.Of("check", feed, "--size", "16x2").Output);
        Outcome.Of("check", feed, _folder["none"]).RequireRefusal("There is no file");
    }

    [TestMethod]
    [DataRow("--config")]
    [DataRow("--feed")]
    public void ThePanelPrintsTheWarningsAndKeepsItsStatus(string option)
    {
        string file = _folder.Write("panel.txt", "a=1\nstale=30\n");
        Outcome outcome = Outcome.Of("panel", option, file);

        Assert.AreEqual(0, outcome.Status);
        Assert.Contains($"{file}:2: warning: this sets a value", outcome.Error);
    }

    [TestMethod]
    [DataRow("Europe/Berlin")]
    [DataRow("America/St_Johns")]
    [DataRow("Australia/Lord_Howe")]
    [DataRow("Asia/Kolkata")]
    public void APlacesRuleKeepsItsTimeWithOrWithoutAZoneFile(string place)
    {
        var real = TimeZoneInfo.FindSystemTimeZoneById(place);
        Zone[] zones = [new(PosixZones.RuleOf(place)), new(PosixZones.RuleOf(real, 2026))];
        for (var at = new DateTime(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc); at.Year == 2026; at = at.AddMinutes(30))
        {
            long offset = real.GetUtcOffset(at).Ticks;
            Assert.AreEqual((offset, offset), (zones[0].OffsetAt(at.Ticks), zones[1].OffsetAt(at.Ticks)), $"{at:s}");
        }
    }

    private static string[] RemarksIn(Outcome outcome) =>
        [.. outcome.Output.Split('\n').Where(line => line.Contains(": warning: ") || line.Contains(": error: "))];

    private Outcome Check(string lines, params string[] options)
    {
        Outcome outcome = Outcome.Of(["check", _folder.Write("panel.txt", lines), .. options]);
        return outcome with { Output = outcome.Output.Replace(_folder["panel.txt"], "panel.txt") };
    }
}
