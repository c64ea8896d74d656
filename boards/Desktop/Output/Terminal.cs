using Spectre.Console;

namespace NanoLcd.Desktop;

/// <summary>What the terminal that a command writes to can do.</summary>
internal sealed record Terminal(bool HasEscapes, bool IsUnicode, ColorSystem Colours)
{
    public static (int Columns, int Rows) Size => (UnixJob.MeasureWindow() ?? (Console.WindowWidth, Console.WindowHeight)) is ( > 0, > 0) size ? size : (80, 24);

    /// <summary>Describes standard output, or gives null if that is no terminal.</summary>
    public static Terminal? Detect()
    {
        if (Console.IsOutputRedirected)
        {
            return null;
        }

        if (OperatingSystem.IsWindows())
        {
            return new Terminal(WindowsConsole.EnableEscapes(), IsUnicode: true, ColoursAllowed());
        }

        string locale = FirstSet("LC_ALL", "LC_CTYPE", "LANG") ?? "C";
        return new Terminal(FirstSet("TERM") is not (null or "dumb"), locale.Replace("-", "").Contains("utf8", StringComparison.OrdinalIgnoreCase), ColoursAllowed());
    }

    public AnsiWriter CreateWriter(TextWriter output) => new(output, new AnsiCapabilities { Ansi = HasEscapes, AlternateBuffer = HasEscapes, ColorSystem = Colours });

    private static ColorSystem ColoursAllowed() =>
        FirstSet("NO_COLOR") != null ? ColorSystem.NoColors : FirstSet("COLORTERM") is "truecolor" or "24bit" ? ColorSystem.TrueColor : ColorSystem.EightBit;

    private static string? FirstSet(params string[] names) => names.Select(Environment.GetEnvironmentVariable).FirstOrDefault(value => !string.IsNullOrEmpty(value));
}
