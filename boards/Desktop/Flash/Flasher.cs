using System.IO.Ports;
using System.Text.Json.Nodes;
using NanoLcd.Esp32;

namespace NanoLcd.Desktop;

/// <summary>Takes a board from whatever it holds to a running panel.</summary>
internal sealed class Flasher(Flasher.Request request, Action<string> say)
{
    /// <summary>Its native checksums are those of the pinned packages. They change within the 1.17.0 series.</summary>
    public const string PinnedFirmware = "1.17.0.257";

    private const int StartUpTries = 3;

    private Checkup? _checkup;
    private Image? _image;
    private string _port = "";
    private Nanoff _nanoff = null!;
    private NanoffCalls _calls = null!;

    /// <exception cref="UsageException">The file, the port or an option is wrong.</exception>
    /// <exception cref="FlashException">The board could not be brought up.</exception>
    public void Run()
    {
        CheckFile();
        _image = request.Image == null ? null : new Image(request.Image);
        _port = request.Port ?? (request.IsDryRun ? "PORT" : Ports.TheOnlyOne(SerialPort.GetPortNames()));
        (_nanoff, _calls) = (new Nanoff(request.Nanoff, _port, say), new NanoffCalls(_port));
        if (request.IsDryRun)
        {
            PrintCalls();
            return;
        }

        Ports.Require(_port);
        _ = request.OnlyFile ? null : _image ?? Image.Packed(isSmall: false);
        _nanoff.Prepare();
        say($"Asking the board on {_port}");
        FirmwareReport? firmware = FirmwareReport.From(_nanoff.Try(_calls.AskFirmware()));
        if (request.OnlyFile)
        {
            RequirePanel(firmware);
        }
        else
        {
            Image image = ProvideFirmware(firmware);
            say($"Deploying the {(image.IsSmall ? "small" : "whole")} image");
            _nanoff.Run("Deploying the image", _calls.Deploy(image.Path), output => output.Contains("Deploying managed application...OK"));
        }

        DeployFile();
        say("Restarting the board");
        using var console = new BootConsole(_port, say);
        console.AwaitPanel(request.WaitSeconds, wantsNetwork: _checkup?.Setup.Network.IsWanted == true);
        say("The panel is up.");
    }

    private static string Quoted(string word) =>
        word.All(c => char.IsAsciiLetterOrDigit(c) || "-_./:\\".Contains(c)) ? word : $"'{word.Replace("'", @"'\''")}'";

    private void CheckFile()
    {
        if (request.File is not string path)
        {
            say("There is no panel.txt here, so the board keeps the file that it has");
            return;
        }

        say($"Checking {path}");
        var script = Script.Load(new ConfigFile(path).GivenPath, isFeed: false);
        if (script.Bytes.Length == 0)
        {
            throw new UsageException($"'{path}' is empty. For a panel with no lines, put a remark in it.");
        }

        _checkup = new Checkup(script);
        Report(_checkup.Remarks, $"'{path}' has errors, so the board was not touched.");
    }

    private void Report(Remark[] remarks, string refusal)
    {
        Array.ForEach(remarks, remark => say(remark.Describe(request.File!)));
        if (remarks.Any(remark => remark.IsError))
        {
            throw new UsageException(refusal);
        }
    }

    private void RequireSuitable(string target, bool isSmallImage) =>
        Report(_checkup?.ErrorsOn(ChipReport.ChipOf(target), isSmallImage) ?? [], $"'{request.File}' does not suit this board, an {target}.");

    private Image ChooseImage(string target)
    {
        Image image = _image ?? Image.Packed(isSmall: ChipReport.ChipOf(target) == Chip.C3);
        RequireSuitable(target, image.IsSmall);
        return image;
    }

    private void RequirePanel(FirmwareReport? firmware)
    {
        if (firmware is not { RunsPanel: true })
        {
            throw new FlashException("No panel answers on this board. Press its RESET button, or leave out --only-file.");
        }

        RequireSuitable(firmware.Target, isSmallImage: !firmware.Deployed.Contains(Image.NetworkAssembly));
    }

    // Gives the image that goes with it.
    private Image ProvideFirmware(FirmwareReport? present)
    {
        string? target = request.Target ?? present?.Target;
        if (present != null && target == present.Target)
        {
            Image image = ChooseImage(target);
            string? mismatch = present.MismatchWith(image);
            say($"It runs {target} {present.Version}, which {(mismatch == null ? "fits" : $"does not fit: {mismatch}")}");
            if (mismatch == null && !request.Erases && (request.Firmware ?? present.Version) == present.Version)
            {
                return image;
            }
        }

        target = ChooseTarget(target);
        Image chosen = ChooseImage(target);
        Install(target, chosen);
        return chosen;
    }

    private string ChooseTarget(string? wanted)
    {
        ChipReport Ask(string[] call) => ChipReport.From(_nanoff.Run("Asking the chip", call, output => ChipReport.From(output) != null))!;

        ChipReport chip = Ask(_calls.AskChip());
        if (wanted == null && chip.NeedsProbe)
        {
            // First what would fail either way, since the probe overwrites the board's program.
            ChooseImage(chip.Target!);
            say("Looking for PSRAM, which overwrites the program that the board had");
            chip = Ask(_calls.ProbePsram());
        }

        string target = wanted ?? chip.Target
            ?? throw new UsageException($"NanoLcd knows no firmware for an {chip}. Name one with --target.");
        say($"It is an {chip}, so the target is {target}");
        return chip.MayRun(target) ? target : throw new UsageException($"{target} is no firmware for an {chip}. Leave out --target.");
    }

    private void Install(string target, Image image)
    {
        string version = request.Firmware ?? PinnedFirmware;
        string doing = request.Erases ? "Erasing the board, and installing" : "Installing";
        say($"{doing} nanoFramework {version}, which takes a minute or two");
        _nanoff.Run("Installing the firmware", _calls.Install(target, version, request.Erases), _ => true);

        // That call says nothing when it succeeds, so this is its proof.
        FirmwareReport installed = Enumerable.Range(0, StartUpTries).Select(_ => FirmwareReport.From(_nanoff.Try(_calls.AskFirmware())))
            .FirstOrDefault(report => report != null)
            ?? throw new FlashException("The firmware does not start. Let go of BOOT, press RESET, and repeat the command; or try another --target.");
        if (installed.MismatchWith(image) is string mismatch)
        {
            throw new FlashException(
                $"nanoFramework {installed.Version} does not fit the image: {mismatch}. Nothing was deployed. "
                + "Choose a version that has it with --firmware, or build the image against this firmware's packages.");
        }
    }

    // The list holds only the file's path, so no password is copied anywhere.
    private void DeployFile()
    {
        if (request.File == null)
        {
            return;
        }

        say($"Deploying {request.File}");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("nanolcd-");
        try
        {
            string list = Path.Combine(folder.FullName, "deploy.json");
            var entry = new JsonObject { ["DestinationFilePath"] = @"I:\panel.txt", ["SourceFilePath"] = Path.GetFullPath(request.File) };
            File.WriteAllText(list, new JsonObject { ["Files"] = new JsonArray(entry) }.ToJsonString());
            _nanoff.Run("Deploying the file", _calls.CopyFiles(list), output => output.Contains(@"I:\panel.txt...OK"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private void PrintCalls()
    {
        void Print(string[] command, string remark = "") =>
            say(string.Join(' ', command.Select(Quoted)) + (remark == "" ? "" : $"  # {remark}"));

        string target = request.Target ?? "TARGET";
        if (request.Target != null)
        {
            RequireSuitable(target, _image?.IsSmall ?? ChipReport.ChipOf(target) == Chip.C3);
        }

        if (_nanoff.Installation is string[] installation)
        {
            Print(installation);
        }

        Print(_nanoff.CommandOf(_calls.AskFirmware()));
        if (!request.OnlyFile)
        {
            Print(_nanoff.CommandOf(_calls.AskChip()), "unless the firmware fits");
            if (request.Target == null)
            {
                Print(_nanoff.CommandOf(_calls.ProbePsram()), "on a classic ESP32 with no firmware");
            }

            Print(_nanoff.CommandOf(_calls.Install(target, request.Firmware ?? PinnedFirmware, request.Erases)), "unless the firmware fits");
            Print(_nanoff.CommandOf(_calls.AskFirmware()), "after that");
            Print(_nanoff.CommandOf(_calls.Deploy(_image?.Path ?? Image.PackedPath(ChipReport.ChipOf(target) == Chip.C3))));
        }

        if (request.File != null)
        {
            Print(_nanoff.CommandOf(_calls.CopyFiles("deploy.json")), $@"which copies {request.File} to I:\panel.txt");
        }
    }

    /// <summary>What the user has asked for. Whatever is null is found out.</summary>
    internal sealed record Request(string? File, string? Port = null, string? Nanoff = null)
    {
        public string? Target { get; init; }

        public string? Firmware { get; init; }

        public string? Image { get; init; }

        public bool OnlyFile { get; init; }

        public bool Erases { get; init; }

        public bool IsDryRun { get; init; }

        public double WaitSeconds { get; init; } = 30;
    }
}
