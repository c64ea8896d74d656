using System.Runtime.InteropServices;
using System.Text;

namespace NanoLcd.Desktop;

internal static class Program
{
    private const int GraceMilliseconds = 2000;

    // What a shell reports of a process that a closed pipe has ended.
    private const int BrokenPipe = 141;

    private static int Main(string[] args)
    {
        var terminal = Terminal.Detect();
        Console.OutputEncoding = terminal is { IsUnicode: false } ? Encoding.ASCII : new UTF8Encoding(false);
        using var output = new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding);
        var streams = new Streams(OpenInput(), output, Console.Error, terminal) { InputPath = OperatingSystem.IsWindows() ? "" : "/dev/stdin" };

        // A run in real time ends in good order, with its files written. Any other just stops.
        void Stop(PosixSignalContext signal) => signal.Cancel = streams.RequestStop();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
        UnixJob.WatchOutputs(() =>
        {
            streams.RequestStop();
            Thread.Sleep(GraceMilliseconds);
            Environment.Exit(BrokenPipe);
        });
        return CommandLine.Run(args, streams);
    }

    // On a Unix terminal, the console's own stream edits lines itself and moves the cursor under the live view.
    private static Stream OpenInput() => Console.IsInputRedirected || OperatingSystem.IsWindows()
        ? Console.OpenStandardInput()
        : new FileStream(new Microsoft.Win32.SafeHandles.SafeFileHandle(0, ownsHandle: false), FileAccess.Read, bufferSize: 0);
}
