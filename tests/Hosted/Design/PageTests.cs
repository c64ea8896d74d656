using System.Text.Json;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace NanoLcd.HostedTests;

/// <summary>The designer as people use it, in a browser.</summary>
[TestClass]
public sealed class PageTests
{
    private const string Thermostat = """
        # The hall's thermostat
        setup display 20x4
        setup mqtt 127.0.0.1:1883
        setup id hall
        zone CET-1CEST,M3.5.0,M10.5.0/3

        bind temp zigbee2mqtt/Hall temperature
        bind damp zigbee2mqtt/Hall humidity
        menu target number 5..30 step 0.5 Set point
        target=22

        page home {temp:big:.1}°C|Set {target}°{:fill}{time}|{damp:bar} {damp}%
        when temp < 5 alert Frost: {temp:.1}°C
        rotate soon

        """;

    [ClassCleanup]
    public static Task CloseBrowser() => Tab.CloseBrowserAsync();

    [TestMethod]
    public async Task ANewcomerPointsAtASensorAndSeesItLive()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        using var broker = new Broker("mosquitto");
        broker.Publish("z/Living room", $$"""{"temperature":21.5,"{{Markup}}":"{{Markup}}"}""", retain: true);
        using var design = new Designing("");
        await using Tab tab = await Tab.OpenAsync(design);

        await tab["host"].FillAsync($"127.0.0.1:{broker.Port}");
        await tab.PressAsync("Enter");
        await tab.Button("temperature").ClickAsync();
        await tab.ShowsAsync(@"Temperature\s+21\.5");
        broker.Publish("z/Living room", $$"""{"temperature":19,"{{Markup}}":"{{Markup}}"}""");
        await tab.ShowsAsync(@"Temperature\s+19");
        await tab.PressAsync("Control+s");
        await tab.SaysAsync("saved", "Saved");

        await tab.SaysAsync("tree", Markup + Markup);
        Assert.AreEqual(0, await tab.Page.Locator("#tree img").CountAsync());
        Assert.AreEqual(
            $"setup mqtt 127.0.0.1:{broker.Port}\nbind temperature \"z/Living room\" temperature\npage temperature Temperature|{{:fill}}{{temperature}}",
            File.ReadAllText(design.Path));
    }

    [TestMethod]
    public async Task TenThousandTopicsAndAMegabyteStayUsable()
    {
        using var broker = new Broker("mqttnet");
        using var design = new Designing($"setup mqtt 127.0.0.1:{broker.Port}\npage p P={{p}}");
        await using Tab tab = await Tab.OpenAsync(design);
        await tab["listen"].ClickAsync();
        await tab.SaysAsync("heard", "0 topics");
        broker.Publish("big", JsonSerializer.Serialize(Enumerable.Range(0, 65_000).ToDictionary(i => $"k{i:00000}", i => 100_000 + i)));
        for (int i = 1; i < 10_000; i++)
        {
            broker.Publish($"many/{i}", $"{i}");
            if (i % 200 == 0)
            {
                Running.Until(() => (int)design.Ask("topics", new { find = "", opened = new { } })["count"] > i);
            }
        }

        await tab.SaysAsync("heard", "10,000 topics");
        await tab.Button("many").ClickAsync();
        await tab.Button("big").ClickAsync();
        await tab.SaysAsync("tree", "64,900 more");
        Assert.AreEqual(204, await tab.Page.Locator("#tree li").CountAsync());
        await tab["find"].FillAsync("k64999");
        await tab["bind-to"].SelectOptionAsync("p");
        await tab.Button("k64999").ClickAsync();
        await tab.ShowsAsync("P=164999");
    }

    [TestMethod]
    public async Task TheKeyboardAloneWorksTheMenuATrialAndAGlyph()
    {
        using var design = new Designing("menu fan toggle\npage p T {t} ♥ {time}\n");
        await using Tab tab = await Tab.OpenAsync(design);

        await tab.PressAsync("Tab Tab Tab Enter Enter Escape");
        await tab.SaysAsync("said", "fan=on");
        await tab.PressAsync("Tab Tab Tab Tab Tab Tab ArrowRight Tab 4 2");
        await tab.ShowsAsync("T 42");
        await tab["clock"].FillAsync("2026-03-01T18:45");
        await tab.ShowsAsync("18:45");
        await tab.PressAsync("Shift+Tab Shift+Tab ArrowRight ArrowRight Tab Space ArrowDown ArrowRight Space Tab Enter");

        Assert.EndsWith("\nglyph ♥ 10 02 1F 1F 0E 04 00 00", await tab["text"].InputValueAsync());
    }

    [TestMethod]
    public async Task TheCanvasHasTheEmulatorsDotsAndScrolls()
    {
        const string FirstCell = """
            glass => [0, 1, 2, 3, 4, 5, 6, 7].map(y => [0, 1, 2, 3, 4].map(x =>
              glass.getContext('2d').getImageData((3 + x) * glass.width / 101, (3 + y) * glass.height / 23, 1, 1).data[1] < 90 ? '#' : '.')
              .join('')).join(' ')
            """;
        using var design = new Designing("page p F|{say}\nsay=A text that is much longer than the row, to its END");
        await using Tab tab = await Tab.OpenAsync(design);

        Assert.AreEqual("##### #.... #.... ####. #.... #.... #.... .....", await tab["glass"].EvaluateAsync<string>(FirstCell));
        await tab.ShowsAsync("much lon");
    }

    [TestMethod]
    public async Task ARemarkStandsAtItsLineAndTheReferenceInsertsExamples()
    {
        using var design = new Designing("page p A \nmenu x number");
        await using Tab tab = await Tab.OpenAsync(design);

        Assert.Contains("number", await tab.Page.Locator("#backdrop div:nth-child(2).error i").InnerTextAsync());
        await tab.Button("Line 2, error").ClickAsync();
        await tab.PressAsync("Shift+End Backspace ArrowLeft");
        await tab.ChooseAsync("Reference");
        await tab.Button("{charge:num}").ClickAsync();
        await tab.Button("idle 60").ClickAsync();

        Assert.AreEqual("page p A {charge:num}\nidle 60\n", await tab["text"].InputValueAsync());
        await Assertions.Expect(tab["remarks"]).ToBeHiddenAsync();
    }

    [TestMethod]
    [DataRow("Cancel", "theirs=1", "mine=1")]
    [DataRow("Load that", "theirs=1", "theirs=1")]
    [DataRow("Overwrite it", "mine=1", "mine=1")]
    public async Task AChangeMadeElsewhereIsNotOverwrittenUnasked(string answer, string inFile, string inEditor)
    {
        using var design = new Designing("a=1");
        await using Tab tab = await Tab.OpenAsync(design);
        await tab["text"].FillAsync("mine=1");
        File.WriteAllText(design.Path, "theirs=1");
        await tab["save"].ClickAsync();
        await tab.Button(answer).ClickAsync();
        await Assertions.Expect(tab["saved"]).ToHaveTextAsync(answer switch { "Cancel" => "Not saved", "Load that" => "Loaded", _ => "Saved" });

        Assert.AreEqual((inFile, inEditor), (File.ReadAllText(design.Path), await tab["text"].InputValueAsync()));
    }

    [TestMethod]
    public async Task WithNoFileAnExampleIsOfferedAndDownloaded()
    {
        using var design = new Designing(bytes: null);
        await using Tab tab = await Tab.OpenAsync(design);
        await tab["examples"].SelectOptionAsync(new SelectOptionValue { Label = "thermostat" });
        await tab.ShowsAsync("comfort");
        IDownload download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Button("Download").ClickAsync());

        Assert.Contains("setup display 20x4\npage home", File.ReadAllText(await download.PathAsync()));
    }

    [TestMethod]
    public async Task FlashSavesFirstAndShowsItsProgressAndErrors()
    {
        using var nanoff = new FakeNanoff();
        using var design = new Designing("", "--port", nanoff.Port, "--nanoff", nanoff.Folder["nanoff"], "--image", nanoff.WriteImage());
        await using Tab tab = await Tab.OpenAsync(design);
        await tab.ChooseAsync("Board");
        await tab["text"].FillAsync("page p {oops");
        await tab.Button("Save and flash").ClickAsync();
        await tab.Page.Locator("#progress .error").WaitForAsync();
        await tab["text"].FillAsync("page p Hi");
        await tab.Button("Save and flash").ClickAsync();
        await tab.SaysAsync("progress", "The panel is up.");

        Assert.AreEqual(("page p Hi", "firmware chip probe install firmware deploy file"), (File.ReadAllText(design.Path), nanoff.Steps));
    }

    [TestMethod]
    public async Task SendShowsItsProgress()
    {
        using var broker = new Broker("mqttnet");
        using var board = NetworkedBoard.Online(broker);
        using var design = new Designing($"setup mqtt 127.0.0.1:{broker.Port}\nsetup id hall\npage p Hi");
        await using Tab tab = await Tab.OpenAsync(design);
        await tab.ChooseAsync("Board");
        await tab.Button("Send and save").ClickAsync();
        Task saying = tab.SaysAsync("progress", "The panel has saved it.");
        board.Until(() => saying.IsCompleted);

        await saying;
        Assert.AreEqual("Hi|||", board.Shown);
    }

    [TestMethod]
    [DataRow(1280, false)]
    [DataRow(1280, true)]
    [DataRow(360, false)]
    public async Task EveryToolPassesAxeAndFitsTheWindow(int width, bool isDark)
    {
        using var broker = new Broker("mqttnet");
        broker.Publish("zigbee2mqtt/Hall", """{"temperature":21.5,"humidity":48,"battery":87}""", retain: true);
        using var design = new Designing(Thermostat.Replace("1883", $"{broker.Port}"));
        await using Tab tab = await Tab.OpenAsync(design, width, isDark);
        await tab["listen"].ClickAsync();
        await tab.SaysAsync("tree", "humidity");
        await tab.ShowsAsync("48%");

        string[] tools = ["Sensors", "Try", "Reference", "Glyph", "Board"];
        foreach (string tool in Sweeps.AreWhole ? tools : tools[..1])
        {
            await tab.ChooseAsync(tool);
            await tab.PhotographAsync($"{tool}-{width}-{(isDark ? "dark" : "light")}");
            AxeResult result = await tab.Page.RunAxe();
            Assert.AreEqual("", string.Join('\n', result.Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}")), tool);
            Assert.AreEqual(width, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), tool);
        }
    }

    [TestMethod]
    [DoNotParallelize]
    public async Task TheGlassFollowsAnEdit()
    {
        const string Timed = """
            typed => new Promise(resolve => {
              const glass = document.getElementById('glass'), start = performance.now();
              const look = () => glass.ariaLabel.includes(typed) ? resolve(performance.now() - start) : requestAnimationFrame(look);
              document.execCommand('insertText', false, '\npage typed ' + typed);
              look();
            })
            """;
        using var design = new Designing(Thermostat + string.Concat(Enumerable.Range(0, 14).Select(i => $"page p{i} {{v{i}:bar}}|{{w{i}:.1}}\n")));
        await using Tab tab = await Tab.OpenAsync(design);
        await tab["text"].PressAsync("Control+End");
        List<double> times = [];
        for (int edit = 0; edit < 31; edit++)
        {
            times.Add(await tab.Page.EvaluateAsync<double>(Timed, $"edit {edit}."));
        }

        times.Sort();
        Console.WriteLine($"The glass followed an edit in {times[15]:0} ms at the median, and {times[^1]:0} ms at worst.");
        Assert.IsLessThan(300, times[15]);
    }
}
