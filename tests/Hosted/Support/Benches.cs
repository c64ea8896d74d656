namespace NanoLcd.HostedTests;

/// <summary>What many tests do with a bench.</summary>
internal static class Benches
{
    public static readonly ModuleTiming[] Profiles =
        [ModuleTiming.Any, ModuleTiming.Edm160219, ModuleTiming.C1602A, ModuleTiming.Lcm1602B, ModuleTiming.Densitron, ModuleTiming.Dem16217, ModuleTiming.Dem16217At3V];

    public static IEnumerable<BusKind> Buses => Enum.GetValues<BusKind>();

    public static IEnumerable<BusKind> ReadableBuses => [BusKind.Gpio4ReadWrite, BusKind.Gpio8ReadWrite, BusKind.Pcf8574];

    /// <summary>Gives the rows without their trailing spaces, divided by bars.</summary>
    public static string Shown(this Bench bench) => string.Join('|', bench.Glass.Text.Split('\n').Select(row => row.TrimEnd()));

    public static string Show(this Bench bench, string text)
    {
        bench.Screen.Write(0, 0, text);
        bench.Screen.Flush();
        return bench.Shown();
    }

    public static string Ddram(this Bench bench, int address, int count, int controller = 0) =>
        Convert.ToHexString(bench.Module.Controllers[controller].Ddram, address, count);

    /// <summary>Gives every dot of the glass, the cursor included, and its colour and contrast.</summary>
    public static string Picture(this Bench bench) => Convert.ToHexString(
        [.. Enumerable.Range(0, bench.Glass.Geometry.Rows).SelectMany(row => Enumerable.Range(0, bench.Glass.Geometry.Columns).SelectMany(column => bench.Glass.Dots(column, row)))])
        + $" {bench.Glass.Colour} {bench.Glass.Contrast}";

    /// <summary>Gives the bytes that reach the controllers during an action.</summary>
    public static List<Transfer> Record(this Bench bench, Action action)
    {
        var sent = new List<Transfer>();
        bench.Module.Transferred += sent.Add;
        action();
        bench.Module.Transferred -= sent.Add;
        return sent;
    }

    public static string Hex(this IEnumerable<Transfer> transfers) => Convert.ToHexString([.. transfers.Select(transfer => transfer.Value)]);

    /// <summary>Gives a text that fills a glass, and has no two rows alike.</summary>
    public static string Filling(Geometry geometry, int seed = 0) =>
        string.Concat(Enumerable.Range(0, geometry.Columns * geometry.Rows).Select(cell => (char)('!' + ((cell + seed) % 59))));

    /// <summary>Defines eight glyphs that differ in every row, and gives their characters.</summary>
    public static string DefineEightGlyphs(this Screen screen)
    {
        for (int glyph = 0; glyph < 8; glyph++)
        {
            screen.DefineGlyph((char)(0xE000 + glyph), [.. Enumerable.Range(1, 8).Select(row => (byte)(row + (3 * glyph)))]);
        }

        return "\uE000\uE001\uE002\uE003\uE004\uE005\uE006\uE007";
    }

    /// <summary>Whether a kind of bus has an enable line for each controller of a size.</summary>
    public static bool Reaches(this BusKind bus, Geometry geometry) => geometry.Controllers <= Desktop.BenchOptions.EnableLinesOf(bus);

    /// <summary>Gives a size that the bus can drive, the given one if it can.</summary>
    public static Geometry Fit(this BusKind bus, Geometry geometry) => bus.Reaches(geometry) ? geometry : Geometry.Lcd20x4;
}
