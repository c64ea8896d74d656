using NanoLcd.Emulator;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>Gives a script to the board's own code, with no network, nothing saved and no tick, and notes what is refused.</summary>
internal sealed class DryRun : IDisposable
{
    private readonly Bench _bench;

    /// <param name="script">The lines.</param>
    /// <param name="size">The display, unless the script sets one up.</param>
    /// <param name="chip">The chip whose pins it must suit.</param>
    /// <param name="isSmallImage">Whether the extras are left out.</param>
    public DryRun(Script script, Geometry size, Chip chip = Chip.Unknown, bool isSmallImage = false)
    {
        Setup ReadSettings() => new(Settings.Wiring, size, Settings.Rom, Settings.Timing);

        var errors = new BootErrors(Note);
        var keeper = new Keeper(new MemoryDrive(script.IsFeed ? null : script.Bytes), ReadSettings, chip);
        Setup = keeper.ReadSetup(errors);
        if (script.IsFeed)
        {
            Setup = new Keeper(new MemoryDrive(script.Bytes), ReadSettings, chip).ReadSetup(new BootErrors(log: null));
        }

        _bench = BenchFor(script, Setup);
        Panel = new StatusPanel(_bench.Screen);
        Extras.AreLeftOut = isSmallImage;
        try
        {
            keeper.Load(Panel, "", errors);
            if (script.IsFeed)
            {
                Feed(script.Bytes);
            }
        }
        finally
        {
            Extras.AreLeftOut = false;
        }

        if (isSmallImage)
        {
            Errors.AddRange(script.Lines.Where(line => line.Line.Command is SetupCommand setup && StartsNetwork(setup.Subject))
                .Select(line => new Remark(line.Number, IsError: true, Extras.Missing("the network").Message)));
        }
    }

    public Setup Setup { get; }

    public StatusPanel Panel { get; }

    public List<Remark> Errors { get; } = [];

    public void Dispose() => _bench.Dispose();

    // The bus matters only for colours and contrast. A feed that does not name it is taken to have the one that it needs.
    private static Bench BenchFor(Script script, Setup setup)
    {
        bool isUnknown = script.IsFeed && script.SetupOf("bus") == null;
        BusKind guess = script.All<ContrastCommand>().Any() ? BusKind.St7032 : BusKind.Aip31068;
        BusKind? bus = isUnknown ? guess : EmulatedBoard.BusOf(setup.Wiring);
        if (bus is not (BusKind.Aip31068 or BusKind.St7032) || setup.Geometry.Controllers > 1)
        {
            return new Bench(setup.Geometry);
        }

        var bench = new Bench(setup.Geometry, bus.Value);
        if (bus == BusKind.Aip31068 && !isUnknown)
        {
            bench.Backpack!.Light = setup.Wiring.Light;
        }

        return bench;
    }

    private bool StartsNetwork(string keyword) =>
        (keyword == "wifi" && Setup.Network.Ssid != null) || (keyword == "mqtt" && Setup.Network.Host != null);

    private void Feed(byte[] bytes)
    {
        var feed = new PanelFeed(Panel, Note) { NumbersLines = true };
        foreach (byte[] chunk in InputBytes.Chunks(new MemoryStream(bytes)))
        {
            feed.Receive(chunk, 0, chunk.Length);
        }

        feed.Complete();
    }

    private void Note(string said)
    {
        const string Prefix = "error: ";
        if (said.StartsWith(Prefix, StringComparison.Ordinal))
        {
            Errors.Add(Remark.From(said[Prefix.Length..], isError: true));
        }
    }
}
