namespace NanoLcd.HostedTests;

/// <summary>The panels that the manual ships, and what real programs print.</summary>
[TestClass]
public class ExampleTests
{
    [TestMethod]
    [DataRow("server", @"^backup-01      06:30\|CPU  37% █{4}.?\|Net  +\S{5} 64 Mb/s\|Free     11873412 kB$")]
    [DataRow("thermostat", @"°C\|.*\..*\|Set 22.0°    comfort\| +\S{4} 07:30$")]
    [DataRow("now-playing", @"^. Gymnopédie No. 1,\|     Erik Satie\|█{7}.\|1:12   Vol 40   3:05$")]
    [DataRow("solar", @"^Sun +3.31kW\|House +676W\|Grid +-1.42kW\|↑ █{8}. +64%$")]
    [DataRow("printer", @"^bracket-v2.gcode\|█{6}. +42%\|1:11:13 left   15:41\|215°C +Bed 60°C$")]
    [DataRow("bedside", @"█.*\|.*█.*\| +Monday\| +21 December$")]
    [DataRow("doors", @"^Front +. shut\|Kitchen +. OPEN\|Garage +. shut\|Last opened +5m ago$")]
    public void AnExampleShowsItsPicture(string name, string rows)
    {
        using var folder = new Folder();
        Outcome outcome = Outcome.Of("panel", "--size", "20x4", "--feed", Repository.PathOf($"docs/panels/{name}.txt"), "--png", folder["glass.png"]);

        Assert.AreEqual(0, outcome.Status, outcome.Error);
        Assert.MatchesRegex(rows, outcome.Rows);
        Assert.AreEqual(Pixels(Repository.PathOf($"docs/panels/{name}.png")), Pixels(folder["glass.png"]));
    }

    [TestMethod]
    [DataRow("solar", "soc=9", 0, "^Battery low: 9%")]
    [DataRow("printer", "state=idle", 0, "^Printer ready")]
    [DataRow("doors", "garage=false", 601_000, "^The garage has been")]
    public void AnExampleReacts(string name, string line, int milliseconds, string rows)
    {
        using var rig = new FedPanel(Geometry.Lcd20x4);
        rig.Send(File.ReadAllText(Repository.PathOf($"docs/panels/{name}.txt")) + line + "\n");

        Assert.MatchesRegex(rows, rig.After(100 + milliseconds));
    }

    [TestMethod]
    public void TheBedsideClockDimsAtNight()
    {
        using var rig = new FedPanel(Geometry.Lcd20x4);
        int light = -1;
        rig.Panel.BacklightOutput = percent => light = percent;
        rig.Send(File.ReadAllText(Repository.PathOf("docs/panels/bedside.txt")));
        int LightAt(string moment)
        {
            rig.Send($"clock {moment}\n");
            rig.After(2000);
            return light;
        }

        Assert.AreEqual((100, 10, 100), (LightAt("2026-12-21T21:59:00Z"), LightAt("2026-12-21T21:59:59Z"), LightAt("2026-12-22T06:29:59Z")));
    }

    [TestMethod]
    public void TheTutorialShowsWhatItSays()
    {
        string tutorial = File.ReadAllText(Repository.PathOf("docs/panel.md"));
        string[] blocks = [.. tutorial.Split("```panel\n").Skip(1).Select(block => block.Split("```")[0])];

        Assert.Contains(Outcome.WithInput(blocks[0], "panel", "--feed", "-").Output, tutorial);
        Assert.AreEqual("washing   2.01kW|12:34 left", Outcome.WithInput(blocks[1], "panel", "--feed", "-").Rows);
    }

    [TestMethod]
    public void MeminfoSensorsAndRtl433GiveSensibleValues()
    {
        using var rig = new FedPanel(Geometry.Lcd20x4);
        rig.Send("page p {MemFree:10} {Active(anon):9}|{Core 0} {fan1} {in0}|{model} {temperature_C:.1}|{humidity:bar:5} {Adapter}\n");
        string replies = rig.Send("""
            MemFree:         1234567 kB
            Active(anon):      20480 kB
            HugePages_Total:       0
            Adapter: ISA adapter
            Core 0:        \e[32m+45.0°C\e[0m  (high = +80.0°C, crit = +100.0°C)
            temp1:         +38.9°C  (low  = -273.1°C, high = +84.8°C)
                                   (crit = +84.8°C)
            fan1:           840 RPM  (min =    0 RPM)
            in0:           1.02 V  (min =  +0.00 V, max =  +1.74 V)
            {"time" : "2026-12-21 06:30:00", "model" : "Nexus-TH", "id" : 71, "channel" : 1, "battery_ok" : 1, "temperature_C" : 19.400, "humidity" : 60, "mic" : "CHECKSUM"}

            """.Replace("\\e", "\e"));

        Assert.DoesNotContain("error", replies);
        Assert.AreEqual("1234567 kB  20480 kB|+45°C 840 RPM 1.02 V|Nexus-TH 19.4|███   ISA adapter", rig.After());
    }

    private static string Pixels(string path)
    {
        var png = BigGustave.Png.Open(path);
        return string.Concat(Enumerable.Range(0, png.Width * png.Height).Select(i => (char)png.GetPixel(i % png.Width, i / png.Width).G));
    }
}
