using System.CommandLine;
using System.Text.Json.Nodes;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

internal static class BenchCommand
{
    public static Command Create(BenchOptions options, Streams streams)
    {
        var command = new Command("bench", "Print what a full frame, one digit and a marquee step cost on the wire")
        {
            options.Size, options.Bus, options.Module, options.Rom, options.Kilohertz, options.SlowestKilohertz, options.CallMicroseconds, options.Json,
        };
        command.SetAction(parsed =>
        {
            Geometry[] sizes = parsed.GetValue(options.Size) != null ? [options.GeometryOf(parsed)] : [Geometry.Lcd16x2, Geometry.Lcd20x4, Geometry.Lcd40x4];
            BusKind[] buses = parsed.GetValue(options.Bus) != null ? [options.Bus.Of(parsed)] : [BusKind.Gpio4, BusKind.Gpio8, BusKind.Pcf8574, BusKind.Mcp23008, BusKind.Aip31068, BusKind.St7032];
            (string Bus, Geometry Size, WireCost Cost)[] rows =
            [
                .. from bus in buses
                   from size in sizes
                   where size.Controllers <= BenchOptions.EnableLinesOf(bus) || (sizes.Length, buses.Length) == (1, 1)
                   from cost in WireCost.Measure(options.CreateBench(parsed, size, bus))
                   select (BenchOptions.NameOf(bus), size, cost),
            ];
            if (parsed.GetValue(options.Json))
            {
                Report.Print(streams.Output, new JsonObject { ["benchmarks"] = new JsonArray([.. rows.Select(row => Describe(row.Bus, row.Size, row.Cost))]) });
            }
            else
            {
                streams.Output.WriteLine("bus       size  work          bytes  pin calls  strobes  I2C bytes   wire µs  floor µs  ratio");
                Array.ForEach(rows, row => streams.Output.WriteLine(Line(row.Bus, row.Size, row.Cost)));
            }

            long violations = rows.Sum(row => row.Cost.Violations);
            if (violations > 0)
            {
                streams.Error.WriteLine($"{violations} timing violations: these figures do not count.");
            }

            return violations > 0 ? 1 : 0;
        });
        return command;
    }

    private static string Line(string bus, Geometry size, WireCost cost) => FormattableString.Invariant(
        $"{bus,-9} {size,-5} {cost.Work,-13} {cost.Bytes,5} {cost.PinCalls,10} {cost.Strobes,8} {cost.I2cBytes,10} {cost.Microseconds,9:0} {cost.FloorMicroseconds,9:0} {cost.Microseconds / cost.FloorMicroseconds,6:0.00}");

    private static JsonObject Describe(string bus, Geometry size, WireCost cost) => new()
    {
        ["bus"] = bus,
        ["size"] = size.ToString(),
        ["work"] = cost.Work,
        ["bytes"] = cost.Bytes,
        ["pinCalls"] = cost.PinCalls,
        ["strobes"] = cost.Strobes,
        ["i2cBytes"] = cost.I2cBytes,
        ["wireUs"] = Math.Round(cost.Microseconds, 1),
        ["floorUs"] = Math.Round(cost.FloorMicroseconds, 1),
    };
}
