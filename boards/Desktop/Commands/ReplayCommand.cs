using System.CommandLine;
using System.Globalization;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

internal static class ReplayCommand
{
    public static Command Create(BenchOptions options, Streams streams)
    {
        var path = new Argument<string>("FILE") { Description = "A sigrok .sr, a VCD, or a CSV from sigrok or Saleae, of up to 4 GB" };
        var at = new Number("--at", "Stop at this time of the capture, in milliseconds", -1e9, 1e9);
        var list = new Option<bool>("--list") { Description = "Print each instruction, violation and missing acknowledge with its time" };
        var map = new Option<string[]>("--map") { HelpName = "PIN=CHANNEL,...", Description = "Name the channels that are not called RS, RW, E to E4 and D0 to D7, or SDA and SCL" };
        var bus = new Choice<BusKind?>("--bus", "The I2C adapter", [("auto", null), .. BenchOptions.Buses.Where(named => named.Value >= BusKind.Pcf8574).Select(named => (named.Name, (BusKind?)named.Value))]);
        var address = new Option<string>("--address") { HelpName = "0xNN", Description = "The display's I2C address [default: found from the traffic]" };
        var command = new Command("replay", "Play a logic analyser's capture of the module's pins, or of SDA and SCL, into the emulator")
        {
            path, at, list, map, bus, address, options.Size, options.Module, options.Rom, options.Kilohertz, options.Png, options.Vcd, options.Json,
        };
        command.SetAction(parsed =>
        {
            var module = new EmulatedModule(options.GeometryOf(parsed), options.Module.Of(parsed), options.Rom.Of(parsed), options.Kilohertz.Of(parsed) ?? 270);
            long until = at.Of(parsed) is double milliseconds ? (long)(milliseconds * 1e6) : long.MaxValue;
            string file = parsed.GetRequiredValue(path);
            options.CheckOutputs(parsed, file);
            using FileStream stream = InputBytes.OpenFile(file);
            try
            {
                var replay = new Replay(stream, module, parsed.GetValue(map) ?? [], bus.Of(parsed), AddressOf(parsed.GetValue(address)));
                using var report = new Report(options, parsed, streams, module, replay.Wired) { ShowsStored = true };
                if (parsed.GetValue(list))
                {
                    List(module, replay, report.Text);
                }

                if (replay.Display != null)
                {
                    streams.Error.WriteLine($"note: the display is the {replay.Display}.");
                }

                long reached = replay.Play(until, report);
                if (parsed.GetValue(options.Size) == null && OffGlass(module) is { Length: > 0 } text)
                {
                    streams.Error.WriteLine(TerminalText.Safe(
                        $"note: text lies off the glass of the {module.Geometry} that was assumed: '{text}'. Give the real size, as in --size 20x4."));
                }

                return report.Finish(reached, pinCalls: 0, replay.Problem);
            }
            catch (InvalidDataException exception)
            {
                throw new UsageException($"{file}: {exception.Message}");
            }
        });
        return command;
    }

    // What is stored at the addresses that no cell shows.
    private static string OffGlass(EmulatedModule module)
    {
        const int MostShown = 24, LineLength = 40, SecondLine = 0x40;
        ControllerModel controller = module.Controllers[0];
        HashSet<int> shown =
        [
            .. from line in Enumerable.Range(0, module.Geometry.Rows)
               from place in Enumerable.Range(0, module.Geometry.Columns)
               select controller.AddressShownAt(line, place),
        ];
        IEnumerable<int> stored = controller.IsTwoLines
            ? [.. Enumerable.Range(0, LineLength), .. Enumerable.Range(SecondLine, LineLength)]
            : Enumerable.Range(0, 2 * LineLength);
        string text = string.Concat(stored.Except(shown).Select(address => module.Rom.CharacterAt(controller.Ddram[address])));
        return string.Concat(string.Join(' ', text.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Take(MostShown));
    }

    private static int? AddressOf(string? text) => text == null ? null
        : int.TryParse(text.Trim().Replace("0x", "", StringComparison.OrdinalIgnoreCase), NumberStyles.AllowHexSpecifier, null, out int address) && address is >= 0x08 and <= 0x77 ? address
        : throw new UsageException($"--address takes a 7-bit address in hex, such as 0x27, not '{text}'.");

    private static void List(EmulatedModule module, Replay replay, TextWriter output)
    {
        void Print(double microseconds, string text) => output.WriteLine(FormattableString.Invariant($"{microseconds / 1000,12:0.000} ms  {text}"));
        module.Transferred += transfer => Print(transfer.AtMicroseconds, (module.Controllers.Count == 1 ? "" : $"{PinNames.EnableOf(transfer.Controller),-3}") + transfer);
        module.Violations.Added += violation => Print(violation.AtMicroseconds, $"violation: {violation.Message}");
        replay.Refused += sent => Print(sent.Nanoseconds / 1000.0, $"no acknowledge from 0x{sent.Address:X2} for {(sent.Index == 0 ? "its address" : $"byte {sent.Index}")}");
    }
}
