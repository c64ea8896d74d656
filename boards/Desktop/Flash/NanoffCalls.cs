namespace NanoLcd.Desktop;

/// <summary>The command lines that <c>nanoff</c> is given.</summary>
internal sealed class NanoffCalls(string port)
{
    public string[] AskFirmware() => On("--nanodevice", "--devicedetails");

    public string[] AskChip() => On("--platform", "esp32", "--devicedetails");

    /// <summary>It runs a test program in place of whatever the board had.</summary>
    public string[] ProbePsram() => On("--platform", "esp32", "--devicedetails", "--checkpsram");

    // At any higher verbosity it moves the cursor up, which throws where its output is a pipe, and so it stops before writing.
    public string[] Install(string target, string version, bool erases) =>
        On(["--update", "--target", target, "--fwversion", version, "--verbosity", "minimal", .. erases ? ["--masserase"] : Array.Empty<string>()]);

    // Without --nanodevice it writes to a fixed address, which on a classic ESP32 is inside the firmware.
    public string[] Deploy(string image) => On("--nanodevice", "--deploy", "--image", image);

    public string[] CopyFiles(string list) => On("--filedeployment", list);

    private string[] On(params string[] arguments) => [.. arguments, "--serialport", port, "--suppressnanoffversioncheck"];
}
