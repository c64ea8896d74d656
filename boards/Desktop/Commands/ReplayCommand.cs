using System.CommandLine;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

internal static class ReplayCommand
{
    public static Command Create(BenchOptions options, Streams streams)
    {
        var path = new Argument<string>("FILE") { Description = "A sigrok .sr, a VCD, or a CSV from sigrok or Saleae, of up to 4 GB" };
        var at = new Number("--at", "Stop at this time of the capture, in milliseconds", -1e9, 1e9);
        var list = new Option<bool>("--list") { Description = "Print each instruction and each violation with its time" };
        var map = new Option<string[]>("--map") { HelpName = "PIN=CHANNEL,...", Description = "Name the channels that are not called RS, RW, E, E2 and D0 to D7" };
        var command = new Command("replay", "Play a logic analyser's capture into the emulator")
        {
            path, at, list, map, options.Size, options.Module, options.Rom, options.Kilohertz, options.Png, options.Vcd, options.Json,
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
                var player = new CapturePlayer(stream, parsed.GetValue(map) ?? [], module);
                using var report = new Report(options, parsed, streams, module, player.Wired) { ShowsStored = true };
                if (parsed.GetValue(list))
                {
                    List(module, report.Text);
                }

                return report.Finish(player.Play(until), pinCalls: 0);
            }
            catch (InvalidDataException exception)
            {
                throw new UsageException($"{file}: {exception.Message}");
            }
        });
        return command;
    }

    private static void List(EmulatedModule module, TextWriter output)
    {
        void Print(double microseconds, string text) => output.WriteLine(FormattableString.Invariant($"{microseconds / 1000,12:0.000} ms  {text}"));
        module.Transferred += transfer => Print(transfer.AtMicroseconds, (module.Controllers.Count == 1 ? "" : transfer.Controller == 0 ? "E  " : "E2 ") + transfer);
        module.Violations.Added += violation => Print(violation.AtMicroseconds, $"violation: {violation.Message}");
    }
}
