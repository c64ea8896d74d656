using System.IO.Ports;

namespace NanoLcd.Desktop;

/// <summary>Finds a board's own port, and tells why one cannot be opened.</summary>
internal static class Ports
{
    private const int NoPermission = 13, Busy = 16, Locked = 11;

    // Linux and macOS also list ports that are built in, which no board is on.
    private static readonly string[] s_adapters = ["COM", "/dev/ttyUSB", "/dev/ttyACM", "/dev/cu.usb", "/dev/cu.SLAB", "/dev/cu.wch"];

    public static string TheOnlyOne(IEnumerable<string> names) =>
        names.Where(name => s_adapters.Any(start => name.StartsWith(start, StringComparison.Ordinal))).Distinct().Order().ToArray() switch
        {
            [string only] => only,
            [] => throw new UsageException("No board is plugged in. Check that its cable carries data, and that its USB driver is installed."),
            string[] several => throw new UsageException($"There are several ports: {string.Join(", ", several)}. Choose one with --port."),
        };

    public static bool Exists(string port) =>
        OperatingSystem.IsWindows() ? SerialPort.GetPortNames().Contains(port, StringComparer.OrdinalIgnoreCase) : File.Exists(port);

    public static void Require(string port)
    {
        if (!Exists(port))
        {
            throw new UsageException($"There is no port '{port}'. Check that the board is plugged in, with a cable that carries data.");
        }

        try
        {
            using var trial = new SerialPort(port);
            trial.Open();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(Explain(port, exception));
        }
    }

    public static string BusyMessage(string port) => $"{port} is busy. Close the terminal, editor or debugger that has it open.";

    // Both refusals come as "access denied". On Unix the system's own number is inside, and Windows has only the second.
    public static string Explain(string port, Exception exception) => (exception, exception.InnerException?.HResult) switch
    {
        (UnauthorizedAccessException, NoPermission) =>
            $"You have no permission for {port}. Join its group, as with 'sudo usermod -aG dialout $USER', and log in again.",
        (UnauthorizedAccessException, Busy or Locked or null) => BusyMessage(port),
        _ => $"'{port}' cannot be opened as a serial port: {(exception.InnerException ?? exception).Message}",
    };
}
