using System.Text;
using System.Text.Json.Nodes;

namespace NanoLcd.HostedTests;

[TestClass]
public class CommandTests
{
    [TestMethod]
    public void WithNoArgumentsThePanelShowsThisMachine()
    {
        Outcome outcome = Outcome.Of();

        Assert.AreEqual(0, outcome.Status);
        Assert.MatchesRegex(@"^Up +\d\w+ Mem *\d+%\|Load \d+\.\d\d", outcome.Rows);
    }

    [TestMethod]
    [DataRow("word", "Außen 21.5°C,|steigend")]
    [DataRow("char", "Außen 21.5°C, st|eigend")]
    [DataRow("clip", "Außen 21.5°C, st|")]
    public void ShowWrapsAndSaysWhenItCuts(string wrap, string rows)
    {
        Outcome outcome = Outcome.WithInput("Außen 21.5°C, steigend\n", "show", "--wrap", wrap);

        Assert.AreEqual((0, rows, wrap == "clip"), (outcome.Status, outcome.Rows, outcome.Error.Contains("was cut")));
    }

    [TestMethod]
    [DataRow("utf-8")]
    [DataRow("utf-16")]
    [DataRow("utf-16BE")]
    [DataRow("latin1")]
    public void AFeedIsReadInEachEncodingWithOrWithoutItsMark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        foreach (byte[] mark in new[] { encoding.GetPreamble(), [] })
        {
            Outcome outcome = Outcome.WithInput([.. mark, .. encoding.GetBytes("temp=21.5°\r\npump=on")], "panel", "--feed", "-");
            Assert.AreEqual((0, "temp       21.5°|pump          on", "ready 16x2\nok\nok\n"), (outcome.Status, outcome.Rows, outcome.Error));
        }
    }

    [TestMethod]
    public void TheBoardsOwnValuesAreThereToo() =>
        Assert.MatchesRegex(@"^Up 00:01:05\|\d+ MB$", Outcome.WithInput("page p Up {uptime}|{free}\n", "panel", "--feed", "-", "--seconds", "65.5").Rows);

    [TestMethod]
    public void ABadLineGivesItsNumberAndTheRestStillShows()
    {
        using var folder = new Folder();
        Outcome outcome = Outcome.Of("panel", "--feed", folder.Write("feed", "a=1\r\n\r\n# note\r\nbacklight loud\r\nb=2\r\n"));

        Assert.AreEqual((2, "a              1|b              2"), (outcome.Status, outcome.Rows));
        Assert.Contains("not 'loud' (line 4)", outcome.Error);
    }

    [TestMethod]
    public void TheJsonHasTheWholeState()
    {
        JsonNode json = Outcome.WithInput("stale 5\nbacklight 40\na=1\n", "panel", "--feed", "-", "--json", "--seconds", "6", "--size", "8x1").Json;

        Assert.AreEqual("rows codes cgram displayOn backlight violations strobes pinCalls elapsedUs", string.Join(' ', json.AsObject().Select(member => member.Key)));
        Assert.AreEqual("""["a     --"] [[97,32,32,32,32,32,45,45]] true 40 []""", string.Join(' ', "rows codes displayOn backlight violations".Split(' ').Select(key => json[key]!.ToJsonString())));
        Assert.HasCount(64, json["cgram"]!.AsArray());
        Assert.IsInRange(6_000_000, 6_100_000, (int)json["elapsedUs"]!);
    }

    [TestMethod]
    public void ViolationsAreListedAndGiveStatusOne()
    {
        Outcome outcome = Outcome.Of("show", "Hello", "--khz", "100", "--call-us", "0,5", "--json");

        Assert.AreEqual((1, "write-while-busy"), (outcome.Status, (string?)outcome.Json["violations"]![0]!["kind"]));
        Assert.AreEqual(0, Outcome.Of("show", "Hello", "--khz", "100", "--slowest-khz", "100").Status);
    }

    [TestMethod]
    [DataRow("stray-e@20", "0")]
    [DataRow("drop-e@20", "0")]
    [DataRow("power-cycle@500", "0.6")]
    [DataRow("unplug@100-700", "0.6")]
    public void AFaultShowsAndThenHeals(string fault, string seconds)
    {
        Assert.AreNotEqual("Hello, world|", Outcome.Of("show", "Hello, world", "--fault", fault, "--seconds", seconds).Rows);
        Assert.AreEqual("Hello, world|", Outcome.Of("show", "Hello, world", "--fault", fault, "--seconds", "2.7").Rows);
    }

    [TestMethod]
    [DataRow("edm1602-19", "8888888888888888|8888888888888888")]
    [DataRow("lcm1602b", "      ﾛ_|      ﾛ_")]
    [DataRow("lines", "01248@Pp|01248@Pp")]
    [DataRow("blocks", "████████████████|████████████████")]
    [DataRow("rom", "ROM ¥→Ω|")]
    public void EachDemoEndsOnItsPicture(string name, string rows)
    {
        Outcome outcome = Outcome.Of("demo", name, "--khz", "190");

        Assert.AreEqual((0, rows), (outcome.Status, outcome.Rows));
    }

    [TestMethod]
    public void TheDoctorListsItsFindings()
    {
        Outcome outcome = Outcome.Of("doctor", "--bus", "gpio4-rw", "--fault", "bridge:D5-D6", "--json");

        Assert.AreEqual((1, """[{"pins":["D5","D6"],"message":"D5, D6 are bridged."}]"""), (outcome.Status, outcome.Json["findings"]!.ToJsonString()));
        Assert.AreEqual(0, Outcome.Of("doctor", "--bus", "pcf8574").Status);
        Assert.Contains("mean ROM A00", Outcome.Of("doctor").Output);
    }

    [TestMethod]
    public void TheBenchmarkCountsADigitAsTwoBytesEverywhere()
    {
        JsonArray rows = Outcome.Of("bench", "--json").Json["benchmarks"]!.AsArray();

        Assert.HasCount(48, rows);
        Assert.AreEqual(16, rows.Count(row => (string?)row!["work"] == "one digit" && (int)row["bytes"]! == 2));
    }

    [TestMethod]
    public void HelpHasExamples() => Assert.Contains("nanolcd panel --feed -", Outcome.Of("--help").Output);

    [TestMethod]
    [DataRow("shwo", "'shwo' is no command")]
    [DataRow("show x --size 16x3", "No module is 16x3")]
    [DataRow("show x --size big", "COLSxROWS")]
    [DataRow("show x --bus spi", "gpio4, gpio8")]
    [DataRow("show x --call-us 0", "0.05 to 300")]
    [DataRow("show x --seconds NaN", "--seconds takes")]
    [DataRow("show x --colour", "'--colour' is no option")]
    [DataRow("show x --fault stuck-low:RW", "RW is not wired")]
    [DataRow("show x --fault unplug@9-3", "end after it begins")]
    [DataRow("show x --fault stray-e@0", "count from 1")]
    [DataRow("show x --png no/such/folder.png", "cannot write")]
    [DataRow("panel --feed no-such-file", "no file 'no-such-file'")]
    [DataRow("demo tetris", "no demo 'tetris'")]
    public void BadUsageGetsOneLine(string arguments, string cause) => Outcome.Of(arguments.Split(' ')).RequireRefusal(cause);

    [TestMethod]
    public void AnOutputNeverReplacesTheInput()
    {
        using var folder = new Folder();
        string file = folder.Write("input", "a=1");
        Outcome.Of("panel", "--feed", file, "--vcd", file).RequireRefusal("will not be overwritten");
        Outcome.Of("replay", file, "--png", file).RequireRefusal("will not be overwritten");

        Assert.AreEqual("a=1", File.ReadAllText(file));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void APortNeverReplacesAFile()
    {
        using var folder = new Folder();
        Outcome.Of("panel", "--pty", folder.Write("notes", "mine"), "--seconds", "0").RequireRefusal("will not replace");

        Assert.AreEqual("mine", File.ReadAllText(folder["notes"]));
    }
}
