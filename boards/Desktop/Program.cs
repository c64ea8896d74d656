using System.Runtime.InteropServices;
using System.Text;

namespace NanoLcd.Desktop;

internal static class Program
{
    private static int Main(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        using var output = new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding);
        var streams = new Streams(Console.OpenStandardInput(), output, Console.Error, IsTerminal: !Console.IsOutputRedirected && (!OperatingSystem.IsWindows() || WindowsConsole.EnableEscapes()))
        {
            InputPath = OperatingSystem.IsWindows() ? "" : "/dev/stdin",
        };

        // A run in real time ends in good order, with its files written. Any other just stops.
        void Stop(PosixSignalContext signal) => signal.Cancel = streams.RequestStop();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        return CommandLine.Run(args, streams);
    }
}
