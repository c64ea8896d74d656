using System.Text;
using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

/// <summary>Stands in for <c>nanoff</c> 2.5.162 and a board's console, with the outputs and statuses that their sources give.</summary>
internal sealed class FakeNanoff : IDisposable
{
    public const uint CoreChecksum = 0x1549C856, NetChecksum = 0x6DFA71D6;

    // It answers a step with the file of that name, and "exit N" or "rm PATH" in a file beside it.
    private const string Script = """
        #!/usr/bin/env bash
        cd "$(dirname "$0")"
        case "$*" in
          *--nanodevice*--devicedetails*) step=firmware ;;
          *--checkpsram*) step=probe ;;
          *--devicedetails*) step=chip ;;
          *--update*) step=install ;;
          *--deploy*) step=deploy ;;
          *--filedeployment*) step=file; cp "$2" list; echo "$2" > list-path ;;
        esac
        echo "$step" >> steps
        printf '%s\n' "$@" "$DOTNET_ROLL_FORWARD $NANOFRAMEWORK_TELEMETRY_OPTOUT" > "$step.arguments"
        printf '.NET nanoFramework Firmware Flasher v2.5.162\n\n'
        cat "$step.out"
        source "$step.then"
        """;

    private readonly UnixTerminal _console;
    private readonly Timer _speaker;

    public FakeNanoff()
    {
        Running.RequireUnix();
        _console = UnixTerminal.CreatePort(Port);
        _speaker = new Timer(_ => Speak(), null, 50, 50);
        Shell.Run("chmod", "+x", Folder.Write("nanoff", Script));
        Answer("firmware", "Error E2001: Error occurred with listing nano devices. (Couldn't connect to specified nano device.)", "exit 209");
        HasChip("ESP32 (ESP32-D0WD-V3 (revision v3.1))", "undetermined", "ESP32_REV0");
        Answer("probe", ChipReport("ESP32 (ESP32-D0WD-V3 (revision v3.1))", "not available"));
        Answer("deploy", "Getting details from nano device...OK\nDeploying managed application...OK\nRebooting...OK");
        Answer("file", @"Deploying file panel.txt to I:\panel.txt...OK");
    }

    public Folder Folder { get; } = new();

    public string Port => Folder["port"];

    /// <summary>What the board keeps saying once something has been deployed.</summary>
    public string Console { get; set; } = "ÿ\u001b[0mets Jul 29\r\nup: 16x2, no errors\r\n";

    public string Steps => File.Exists(Folder["steps"]) ? string.Join(' ', File.ReadAllLines(Folder["steps"])) : "";

    public static string ChipReport(string chip, string psram) =>
        $"Reading details from chip...OK\n\nConnected to:\n{chip}\nFeatures WiFi\nFlash size 4MB\nPSRAM: {psram}\nCrystal 40MHz\nMAC 00:00:00:00:00:01\n";

    public static string FirmwareReport(string target, uint net = NetChecksum, string deployed = "") =>
        $"HAL build info: nanoCLR\n  Target:   {target}\n  Platform: ESP32\n\nFirmware build Info:\n  CLR Version: 1.17.0.257\n\n"
        + $"Assemblies:\n{string.Concat(deployed.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => $"  {name}, 1.0.0.0\n"))}\n"
        + $"Native Assemblies:\n  mscorlib v100.5.0.24, checksum 0x{CoreChecksum:X8}\n  System.Net v100.2.0.11, checksum 0x{net:X8}\n";

    public string[] ArgumentsOf(string step) => File.ReadAllLines(Folder[step + ".arguments"]);

    public void Answer(string step, string output, string then = "")
    {
        Folder.Write(step + ".out", output + "\n");
        Folder.Write(step + ".then", then);
    }

    /// <summary>Gives the board a chip, and the firmware that answers after an installation.</summary>
    public void HasChip(string chip, string psram, string target, uint net = NetChecksum)
    {
        Answer("chip", ChipReport(chip, psram));
        Answer("installed", FirmwareReport(target, net));
        Answer("install", "", "cp installed.out firmware.out; cp installed.then firmware.then");
    }

    /// <summary>Writes an image with the headers of real <c>.pe</c> files, and no code.</summary>
    public string WriteImage(bool isSmall = false)
    {
        static byte[] Pe(string name, uint checksum)
        {
            const int Strings = 0x7C;
            int end = Strings + name.Length + 1;
            byte[] file = new byte[(end + 3) & ~3];
            "NFMRK1"u8.CopyTo(file);
            BitConverter.GetBytes(checksum).CopyTo(file, 0x14);
            BitConverter.GetBytes((ushort)(name == "" ? 0xFCD2 : 0)).CopyTo(file, 0x24);
            Enumerable.Range(0, 16).SelectMany(table => BitConverter.GetBytes(table <= 11 ? Strings : end)).ToArray().CopyTo(file, 0x28);
            Encoding.ASCII.GetBytes(name).CopyTo(file, Strings);
            return file;
        }

        return Folder.Write("an image.bin", [.. Pe("", CoreChecksum), .. isSmall ? [] : Pe("System.Net", NetChecksum), .. Pe("NanoLcd.Esp32", 0)]);
    }

    public void Dispose()
    {
        _speaker.DisposeAsync().AsTask().Wait();
        _console.Dispose();
        Folder.Dispose();
    }

    private void Speak()
    {
        if (File.Exists(Folder["list"]) || File.Exists(Folder["deploy.arguments"]))
        {
            _console.Write(Encoding.UTF8.GetBytes(Console));
        }
    }
}
