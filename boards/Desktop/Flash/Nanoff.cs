using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace NanoLcd.Desktop;

/// <summary>Runs nanoFramework's flasher, and says why a call of it has failed.</summary>
internal sealed partial class Nanoff(string? givenPath, string port, Action<string> say)
{
    // Version 3 takes verbs in place of these options.
    public const string Version = "2.5.162";

    private static readonly TimeSpan s_patience = TimeSpan.FromMinutes(10);

    private static readonly string s_folder = Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "NanoLcd",
        $"nanoff-{Version}");

    private readonly string _path = givenPath ?? Path.Combine(s_folder, OperatingSystem.IsWindows() ? "nanoff.exe" : "nanoff");

    /// <summary>The call that installs it, or null if it is there.</summary>
    public string[]? Installation => givenPath != null || File.Exists(_path)
        ? null
        : ["dotnet", "tool", "install", "nanoff", "--version", Version, "--tool-path", s_folder, "--allow-roll-forward"];

    public string[] CommandOf(string[] arguments) => [_path, .. arguments];

    public void Prepare()
    {
        if (Installation is not string[] installation)
        {
            return;
        }

        say($"Installing nanoff {Version}");
        (int status, string output) = Start(installation);
        if (status != 0 || !File.Exists(_path))
        {
            throw new UsageException($"nanoff could not be installed: {LastLineOf(output)} Install it yourself, and give --nanoff PATH.");
        }
    }

    /// <summary>Gives its output, whatever became of the call.</summary>
    public string Try(string[] arguments) => Start(CommandOf(arguments)).Output;

    /// <summary>Makes a call that must succeed. It may print an error and still exit with 0, so the output must show the success too.</summary>
    public string Run(string work, string[] arguments, Func<string, bool> showsSuccess)
    {
        (int status, string output) = Start(CommandOf(arguments));
        return status == 0 && !Failure().IsMatch(output) && showsSuccess(output)
            ? output
            : throw new FlashException($"{work} failed. {CauseOf(output)}");
    }

    [GeneratedRegex(@"(^|\.\.\.)(Error |Exception |FAILED|E\d{4}$)", RegexOptions.Multiline)]
    private static partial Regex Failure();

    [GeneratedRegex(@"(?:^|\.\.\.|Error )(E\d{4})\b", RegexOptions.Multiline)]
    private static partial Regex Code();

    private static string LastLineOf(string output) =>
        output.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).LastOrDefault("nothing");

    private static (int Status, string Output) Start(string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };

        // It is built for .NET 8.
        start.Environment["DOTNET_ROLL_FORWARD"] = "Major";
        start.Environment["NANOFRAMEWORK_TELEMETRY_OPTOUT"] = "1";
        try
        {
            using Process process = Process.Start(start)!;
            process.StandardInput.Close();
            (Task<string> output, Task<string> error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (!process.WaitForExit(s_patience))
            {
                process.Kill(entireProcessTree: true);
                throw new FlashException($"{command[0]} has not finished in {s_patience.TotalMinutes} minutes, and was stopped.");
            }

            return (process.ExitCode, (output.Result + error.Result).ReplaceLineEndings("\n"));
        }
        catch (Win32Exception exception)
        {
            throw new UsageException($"'{command[0]}' cannot be started: {new Win32Exception(exception.NativeErrorCode).Message}.");
        }
    }

    // By the code that it prints: on Unix only the low byte of its exit status is left.
    private string CauseOf(string output) => Code().Match(output).Groups[1].Value switch
    {
        _ when !Ports.Exists(port) => $"{port} has gone: was the cable pulled? Plug it in again and repeat the command, which is safe.",
        "E6000" or "E6002" or "E4005" => Ports.BusyMessage(port),
        _ when output.Contains("Unable to open serial port") => Ports.BusyMessage(port),
        _ when output.Contains("connect to ESP32 bootloader") =>
            "The boot loader does not answer. Hold the board's BOOT button, tap RESET, and repeat the command with BOOT still held.",
        "E4000" or "E4002" or "E4003" or "E4004" =>
            "The boot loader stopped answering. Hold BOOT if the board needs that, try a shorter cable, and repeat the command.",
        "E4001" => "nanoFramework has no layout for this board's size of flash.",
        "E9005" => "That firmware was not found. Check the internet connection, or choose with --target and --firmware.",
        "E9007" => "The firmware could not be downloaded. Check the internet connection.",
        "E2000" or "E2001" => "nanoFramework does not answer. Press the board's RESET button, and repeat the command.",
        _ => $"nanoff said: {LastLineOf(output)}",
    };
}

/// <summary>The board could not be brought up: the command ends with status 1 and this message.</summary>
internal sealed class FlashException(string message) : Exception(message);
