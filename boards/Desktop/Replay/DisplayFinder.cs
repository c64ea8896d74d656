using NanoLcd.Emulator;
using NanoLcd.I2c;

namespace NanoLcd.Desktop;

/// <summary>Finds the display among the chips on a captured bus, by trying each one's first bytes on every adapter that it could be.</summary>
internal sealed class DisplayFinder
{
    private const int BytesKept = 6000;

    // A chip whose traffic makes fewer kinds of byte than this is not taken for a display.
    private const int LeastScore = 2;

    private readonly SortedDictionary<int, List<I2cByte>> _answered = [];
    private readonly SortedSet<int> _refused = [];

    public DisplayFinder(IEnumerable<I2cByte> traffic)
    {
        foreach (I2cByte sent in traffic)
        {
            if (sent.IsRefused)
            {
                _refused.Add(sent.Address);
            }
            else if ((_answered.GetValueOrDefault(sent.Address) ?? (_answered[sent.Address] = [])) is { Count: < BytesKept } kept)
            {
                kept.Add(sent);
            }
        }
    }

    /// <summary>The addresses that a display may have, and at which nothing ever answered.</summary>
    public int[] Silent => [.. _refused.Where(address => IsExpanders(address) && !_answered.ContainsKey(address))];

    public int[] Answering => [.. _answered.Keys];

    /// <summary>Gives the likeliest display, or null. A bus or an address that is given rules out the others.</summary>
    public I2cDisplay? Find(Geometry geometry, BusKind? bus, int? address) =>
        (from each in _answered.Keys
         where address == null ? IsExpanders(each) : each == address
         from display in CandidatesAt(each, geometry, isNamed: address != null, bus)
         let score = Score(display, geometry)
         where score >= LeastScore || (bus != null && address != null)
         orderby score descending
         select display).FirstOrDefault();

    private static bool IsExpanders(int address) => address is (>= 0x20 and <= 0x27) or (>= 0x38 and <= 0x3F);

    private IEnumerable<I2cDisplay> CandidatesAt(int address, Geometry geometry, bool isNamed, BusKind? bus)
    {
        I2cByte[] firsts = [.. _answered[address].Where(sent => sent is { Index: 1, Reads: false })];
        BackpackMap[] maps = geometry.Controllers == 1 ? [BackpackMap.Common, BackpackMap.Mjkdz] : [BackpackMap.Common40x4];
        IEnumerable<I2cDisplay> candidates =
        [
            .. maps.Select(map => new I2cDisplay(address, BusKind.Pcf8574, map)),
            new I2cDisplay(address, BusKind.Mcp23008, Adapter.MapOf(BusKind.Mcp23008, geometry)) { IsSetUp = firsts is not [{ Value: 0 }, ..] },
        ];

        // Graphic OLEDs at 0x3C and 0x3D have the same control bytes.
        if ((isNamed || address == ControlByteBus.UsualAddress) && geometry.Controllers == 1 && firsts.All(sent => (sent.Value & 0x3F) == 0))
        {
            var own = new I2cDisplay(address, BusKind.St7032, maps[0]);
            candidates = candidates.Prepend(bus == BusKind.St7032 || (bus == null && SetsContrast(own, geometry)) ? own : own with { Bus = BusKind.Aip31068, Light = FindLight() });
        }

        return candidates.Where(display => bus == null || display.Bus == bus);
    }

    // A backlight's chip is only ever written to, a register and a value at a time.
    private RgbBacklight FindLight() => Enum.GetValues<RgbBacklight>().FirstOrDefault(
        light => light != RgbBacklight.None && _answered.TryGetValue((int)light, out List<I2cByte>? bytes) && bytes.Exists(sent => sent.Index == 2) && bytes.TrueForAll(sent => !sent.Reads && sent.Index <= 2));

    private bool SetsContrast(I2cDisplay display, Geometry geometry) => Try(display, geometry).Exists(transfer => transfer is { OwnMeaning: not null, Value: >= 0x60 and < 0x70 });

    // Letters and digits count most, since another chip's bytes seldom make them. The instructions of a start-up count too.
    private int Score(I2cDisplay display, Geometry geometry) => Try(display, geometry).DistinctBy(transfer => (transfer.Kind, transfer.Value)).Sum(transfer => transfer switch
    {
        { Kind: TransferKind.Write } when char.IsAsciiLetterOrDigit((char)transfer.Value) => 2,
        { Kind: TransferKind.Write, Value: 0x20 } or { Kind: TransferKind.Instruction, Value: 0x01 or 0x06 or 0x0C or 0x28 or 0x38 or 0x80 or 0xC0 } => 1,
        _ => 0,
    });

    private List<Transfer> Try(I2cDisplay display, Geometry geometry)
    {
        var module = new EmulatedModule(geometry, oscillatorKilohertz: 1000);
        display.Fit(module);
        Sample[] levels = [.. display.Drive(_answered[display.Address], module)];

        // A driver holds the data while E falls. Relays and wrong maps do not.
        LcdPins[] atFalls = [.. levels.Zip(levels.Skip(1)).Where(pair => (pair.First.Levels & ~pair.Second.Levels & LcdPins.E) != 0).Select(pair => pair.First.Levels ^ pair.Second.Levels)];
        List<Transfer> transfers = [];
        if (atFalls.Length > 0 && atFalls.Count(changed => (changed & LcdPins.Data8) != 0) <= 1 + (atFalls.Length / 10))
        {
            module.Transferred += transfers.Add;
            new CapturePlayer(new CaptureSurvey(levels), display.Wired, module).Play(levels, long.MaxValue);
        }

        return transfers;
    }
}
