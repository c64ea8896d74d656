using System.Runtime.InteropServices;

namespace NanoLcd.Desktop;

/// <summary>The classic Windows console, which prints escape sequences as text until it is told otherwise.</summary>
internal static partial class WindowsConsole
{
    private const int StandardOutput = -11;
    private const int VirtualTerminalProcessing = 4;

    public static bool EnableEscapes()
    {
        nint output = GetStdHandle(StandardOutput);
        return GetConsoleMode(output, out int mode) != 0 && SetConsoleMode(output, mode | VirtualTerminalProcessing) != 0;
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    private static partial int GetConsoleMode(nint handle, out int mode);

    [LibraryImport("kernel32")]
    private static partial int SetConsoleMode(nint handle, int mode);
}
