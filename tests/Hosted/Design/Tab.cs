using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace NanoLcd.HostedTests;

/// <summary>The designer's page in an installed Chromium. Any error of its own, or request to elsewhere, fails the test.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private static readonly string? s_program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => (string[])[Path.Combine(folder, "chromium"), Path.Combine(folder, "chromium-browser")]).FirstOrDefault(File.Exists);

    private static readonly Lazy<Task<IBrowser>> s_browser =
        new(async () => await (await Playwright.CreateAsync()).Chromium.LaunchAsync(new() { ExecutablePath = s_program }));

    private readonly ConcurrentQueue<string> _faults = [];

    private Tab(IPage page) => Page = page;

    public IPage Page { get; }

    public ILocator this[string id] => Page.Locator("#" + id);

    public static async Task<Tab> OpenAsync(Designing design, int width = 1280, bool isDark = false)
    {
        if (s_program == null)
        {
            Assert.Inconclusive("Chromium is not installed.");
        }

        string address = design.Http.BaseAddress.ToString();
        var tab = new Tab(await (await s_browser.Value).NewPageAsync(new()
        {
            ViewportSize = new() { Width = width, Height = 760 },
            ColorScheme = isDark ? ColorScheme.Dark : ColorScheme.Light,
        }));
        tab.Page.PageError += (_, error) => tab._faults.Enqueue(error);
        tab.Page.Request += (_, request) => tab._faults.Enqueue(request.Url.Contains(address.Split('/')[2]) ? "" : request.Url);
        await tab.Page.GotoAsync(address);
        await tab.Page.Locator("#limits:not(:empty)").WaitForAsync();
        return tab;
    }

    public static async Task CloseBrowserAsync() => await (s_browser.IsValueCreated ? (await s_browser.Value).CloseAsync() : Task.CompletedTask);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name }).First;

    public Task ChooseAsync(string tool) => Page.GetByRole(AriaRole.Tab, new() { Name = tool }).ClickAsync();

    public Task ShowsAsync(string pattern) =>
        Assertions.Expect(this["glass"]).ToHaveAttributeAsync("aria-label", new Regex(pattern), new() { Timeout = 20_000 });

    public Task SaysAsync(string id, string text) => Assertions.Expect(this[id]).ToContainTextAsync(text, new() { Timeout = 20_000 });

    public async Task PressAsync(string keys)
    {
        foreach (string key in keys.Split(' '))
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    /// <summary>Saves a picture if NanoLcdScreenshots names a folder.</summary>
    public async Task PhotographAsync(string name)
    {
        if (Environment.GetEnvironmentVariable("NanoLcdScreenshots") is string folder)
        {
            await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, name + ".png"), FullPage = true });
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.AreEqual("", string.Concat(_faults));
    }
}
