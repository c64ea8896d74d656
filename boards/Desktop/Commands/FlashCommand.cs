using System.CommandLine;

namespace NanoLcd.Desktop;

internal static class FlashCommand
{
    private const string UsualFile = "panel.txt";

    public static Command Create(Streams streams)
    {
        static Option<string> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };
        static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

        var file = new Argument<string>("FILE") { Description = $"The panel's file [default: {UsualFile}, if there is one]", Arity = ArgumentArity.ZeroOrOne };
        Option<string> port = Text("--port", "PORT", "The board's own USB port [default: the only one]");
        Option<string> target = Text("--target", "NAME", "nanoFramework's firmware, such as ESP32_S3_QUAD [default: by the chip]");
        Option<string> firmware = Text("--firmware", "VERSION", $"Its version [default: the board's if that fits, else {Flasher.PinnedFirmware}]");
        Option<string> image = Text("--image", "FILE", "An image of your own");
        Option<string> nanoff = Text("--nanoff", "PATH", $"nanoff {Nanoff.Version} [default: installed for this command]");
        Option<bool> onlyFile = Flag("--only-file", "Deploy the file alone, to a board that runs the panel");
        Option<bool> erase = Flag("--erase", "Erase the whole board first, with what it has saved");
        Option<bool> dryRun = Flag("--dry-run", "Print each call, and make none");
        var wait = new Number("--wait", "Seconds that the panel may take to come up, and then its network [default: 30]", 0.1, 3600);
        var command = new Command("flash", "Put the firmware, the panel and its file on a board, and see it start")
        {
            file, port, target, firmware, image, nanoff, onlyFile, erase, dryRun, wait,
        };
        command.SetAction(parsed =>
        {
            string? path = parsed.GetValue(file) ?? (File.Exists(UsualFile) || parsed.GetValue(onlyFile) ? UsualFile : null);
            Option[] ofTheFirmware = [target, firmware, image, erase];
            if (parsed.GetValue(onlyFile) && Array.Find(ofTheFirmware, option => parsed.GetResult(option) is { Implicit: false }) is Option idle)
            {
                throw new UsageException($"{idle.Name} has no effect with --only-file.");
            }

            var request = new Flasher.Request(path, parsed.GetValue(port), parsed.GetValue(nanoff))
            {
                Target = RequireName(target, parsed.GetValue(target)),
                Firmware = RequireName(firmware, parsed.GetValue(firmware)),
                Image = parsed.GetValue(image),
                OnlyFile = parsed.GetValue(onlyFile),
                Erases = parsed.GetValue(erase),
                IsDryRun = parsed.GetValue(dryRun),
            };
            return Run(request with { WaitSeconds = wait.Of(parsed) ?? request.WaitSeconds }, streams);
        });
        return command;
    }

    private static int Run(Flasher.Request request, Streams streams)
    {
        try
        {
            new Flasher(request, line =>
            {
                streams.Output.WriteLine(TerminalText.Safe(line));
                streams.Output.Flush();
            }).Run();
            return 0;
        }
        catch (FlashException exception)
        {
            streams.Error.WriteLine($"error: {TerminalText.Safe(exception.Message)}");
            return 1;
        }
    }

    private static string? RequireName(Option option, string? name) =>
        name == null || (name is [not '-', ..] && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.' or '-'))
            ? name
            : throw new UsageException($"{option.Name} takes letters, digits, points and underscores, not '{name}'.");
}
