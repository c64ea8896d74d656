using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>All that can be said of a script without running it.</summary>
internal sealed class Checkup
{
    private static readonly Geometry[] s_usualSizes = [Geometry.Lcd16x2, Geometry.Lcd20x4, Geometry.Lcd40x4];

    private readonly Script _script;

    /// <param name="script">The lines.</param>
    /// <param name="size">The display, unless the script sets one up. Without one, a feed gets the smallest usual one that suits it.</param>
    /// <param name="hasBroker">Whether a broker is given apart from the script.</param>
    public Checkup(Script script, Geometry? size = null, bool hasBroker = false)
    {
        _script = script;
        size ??= script.IsFeed ? s_usualSizes.MinBy(usual => ErrorsOn(usual).Count)! : Settings.Geometry;
        using var run = new DryRun(script, size);
        Setup = run.Setup;
        Limits = LimitsOf(run.Panel);

        Dictionary<int, ReadLine> lines = script.Lines.ToDictionary();
        HashSet<int> refused = [.. run.Errors.Select(error => error.Line)];
        var misses = new NearMisses(script, Setup, hasBroker);
        IEnumerable<Remark> warnings = script.Lines.Where(line => !refused.Contains(line.Number))
            .SelectMany(line => misses.In(line.Number, line.Line).Select(warning => new Remark(line.Number, IsError: false, warning)))
            .DistinctBy(warning => warning.Message + (lines[warning.Line].Command == null ? 0 : warning.Line));
        IEnumerable<Remark> errors = run.Errors
            .Select(error => error with { Message = Mends.AddTo(error.Message, lines.GetValueOrDefault(error.Line), script) });
        Remarks = [.. errors.Concat(warnings).Concat(Tolerated(refused)).OrderBy(remark => remark.Line)];
    }

    public Setup Setup { get; }

    public Remark[] Remarks { get; }

    /// <summary>What the board itself will say of the pins, such as that one is a strapping pin.</summary>
    public IEnumerable<Remark> PinWarnings => Setup.Wiring.Warnings.Cast<string>().Select(warning => Remark.From(warning, isError: false));

    public (string Name, int Used, int Most)[] Limits { get; }

    /// <summary>Gives the warnings alone, for a command that goes on to run the file and so to report its errors.</summary>
    public static IEnumerable<string> WarningsOf(string path, bool isFeed, Geometry size, bool hasBroker)
    {
        // A pipe can be read only once, and a long log is not worth the wait.
        const int MostBytes = 1 << 18;
        if (new FileInfo(FileIdentity.Resolve(path)) is not { Exists: true, Length: > 0 and <= MostBytes } || FileIdentity.IsDevice(path))
        {
            return [];
        }

        var checkup = new Checkup(Script.Load(path, isFeed), size, hasBroker);
        return checkup.Remarks.Where(remark => !remark.IsError).Select(warning => warning.Describe(path));
    }

    /// <summary>Gives the errors that the script has on a chip, and not everywhere.</summary>
    public Remark[] ErrorsOn(Chip chip, bool isSmallImage)
    {
        using var run = new DryRun(_script, Setup.Geometry, chip, isSmallImage);
        HashSet<int> known = [.. Remarks.Where(remark => remark.IsError).Select(remark => remark.Line)];
        return [.. run.Errors.Where(error => !known.Contains(error.Line)).OrderBy(error => error.Line)];
    }

    private static (string, int, int)[] LimitsOf(StatusPanel panel)
    {
        int Count(Shelved kind) => Enumerable.Range(0, int.MaxValue).First(index => panel.Describe(kind, index) == null);

        return
        [
            ("characters", panel.TextInUse, PanelLimits.Text),
            ("values", panel.CountValues(ValueFlags.None), PanelLimits.Values),
            ("sparklines", panel.CountValues(ValueFlags.Sparkline), PanelLimits.Sparklines),
            ("pages", Count(Shelved.Pages), PanelLimits.Pages),
            ("rules", Count(Shelved.Rules), PanelLimits.Rules),
            ("calcs", Count(Shelved.Calculations), PanelLimits.Calculations),
            ("maps", Count(Shelved.Maps), PanelLimits.Maps),
            ("menu items", Count(Shelved.Items), PanelLimits.BoundItems),
            ("bindings", Count(Shelved.Bindings), PanelLimits.Bindings),
            ("publish lines", Count(Shelved.Publications), PanelLimits.Publications),
            ("glyphs", panel.Glyphs.Length, PanelLimits.Glyphs),
        ];
    }

    // What the port would refuse. A file may keep it, because earlier releases took it.
    private IEnumerable<Remark> Tolerated(HashSet<int> refused)
    {
        if (_script.IsFeed)
        {
            return [];
        }

        using var run = new DryRun(new Script(_script.Bytes, isFeed: true), Setup.Geometry);
        HashSet<int> definitions =
            [.. _script.Lines.Where(line => line.Line is { Error: not null } or { Command: PageCommand or WhenCommand }).Select(line => line.Number)];
        return run.Errors.Where(error => definitions.Contains(error.Line) && !refused.Contains(error.Line)).Select(error => error with { IsError = false });
    }

    private List<Remark> ErrorsOn(Geometry size)
    {
        using var run = new DryRun(_script, size);
        return run.Errors;
    }
}
