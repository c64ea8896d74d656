using System.Runtime.InteropServices;

namespace NanoLcd.Desktop;

/// <summary>The process as a shell sees it. .NET neither stops for Ctrl-Z once that is handled, nor tells of a closed pipe. On Windows this does nothing.</summary>
internal static partial class UnixJob
{
    private const int StandardOutput = 1, StandardError = 2;
    private const short Failed = 0x08, HungUp = 0x10;

    public static bool IsInBackground => !OperatingSystem.IsWindows() && ForegroundGroup(StandardOutput) is > 0 and int group && group != OwnGroup();

    /// <summary>Gives the terminal's size on Linux. The console's own is never read again while standard input is a pipe.</summary>
    public static (int Columns, int Rows)? MeasureWindow()
    {
        const nuint GetWindowSize = 0x5413;
        ushort[] size = new ushort[4];
        return OperatingSystem.IsLinux() && Control(StandardOutput, GetWindowSize, size) == 0 ? (size[1], size[0]) : null;
    }

    /// <summary>Does what Ctrl-Z does on a terminal that is not raw: it asks the whole pipeline.</summary>
    public static void AskToSuspend() => _ = OperatingSystem.IsWindows() ? 0 : Signal(0, OperatingSystem.IsMacOS() ? 18 : 20);

    /// <summary>Stops until the shell lets the process go on.</summary>
    public static void Suspend() => _ = Raise(OperatingSystem.IsMacOS() ? 17 : 19);

    /// <summary>Calls back, on a thread of its own, once nobody reads standard output or standard error any more.</summary>
    public static void WatchOutputs(Action closed) => new Thread(() =>
    {
        Watched[] outputs = [new(StandardOutput, 0, 0), new(StandardError, 0, 0)];
        while (!OperatingSystem.IsWindows() && Poll(outputs, (nuint)outputs.Length, -1) < 0)
        {
            // A signal has ended the wait.
            Thread.Sleep(10);
        }

        if (outputs.Any(output => (output.Happened & (Failed | HungUp)) != 0))
        {
            closed();
        }
    })
    { IsBackground = true }.Start();

    [LibraryImport("libc", EntryPoint = "tcgetpgrp")]
    private static partial int ForegroundGroup(int descriptor);

    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int Control(int descriptor, nuint request, [Out] ushort[] result);

    [LibraryImport("libc", EntryPoint = "getpgrp")]
    private static partial int OwnGroup();

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Signal(int process, int signal);

    [LibraryImport("libc", EntryPoint = "raise")]
    private static partial int Raise(int signal);

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll([In, Out] Watched[] descriptors, nuint count, int milliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Watched(int Descriptor, short Wanted, short Happened);
}
