using System.Runtime.InteropServices;

namespace NanoLcd.Desktop;

/// <summary>A raw terminal that is read and written without waiting: a new pseudo-terminal, or the user's keyboard.</summary>
internal sealed partial class UnixTerminal : IDisposable
{
    private const int ReadWrite = 2;

    // Larger than struct termios on any system; its fields are never looked at.
    private const int SettingsSize = 256;

    private readonly int _descriptor;
    private readonly Action _restore;

    private UnixTerminal(int descriptor, Action restore)
    {
        _descriptor = descriptor;
        _restore = restore;
    }

    private static int NoControllingTerminal => OperatingSystem.IsMacOS() ? 0x20000 : 0x100;

    private static int NonBlocking => OperatingSystem.IsMacOS() ? 0x4 : 0x800;

    /// <summary>Makes a pseudo-terminal, and a symbolic link through which other programs open it as a serial port.</summary>
    public static UnixTerminal CreatePort(string link)
    {
        if (OperatingSystem.IsWindows())
        {
            throw new UsageException("--pty needs Linux or macOS.");
        }

        RequireFree(link);
        int master = OpenMaster(ReadWrite | NoControllingTerminal | NonBlocking);
        if (master < 0 || Grant(master) < 0 || Unlock(master) < 0)
        {
            throw new IOException($"No pseudo-terminal could be opened: {Marshal.GetLastPInvokeErrorMessage()}.");
        }

        // Holding the far side open keeps the port and its settings alive between the programs that use it.
        string path = Marshal.PtrToStringUTF8(NameOf(master))!;
        int slave = Open(path, ReadWrite | NoControllingTerminal);
        MakeRaw(slave);
        File.CreateSymbolicLink(link, path);
        return new UnixTerminal(master, () =>
        {
            if (new FileInfo(link).LinkTarget == path)
            {
                File.Delete(link);
            }

            _ = Close(slave);
        });
    }

    /// <summary>Opens the keyboard, whatever standard input is. Gives null if there is none.</summary>
    public static UnixTerminal? OpenKeyboard()
    {
        int descriptor = Open("/dev/tty", ReadWrite | NonBlocking);
        byte[] before = descriptor < 0 ? [] : MakeRaw(descriptor);
        return descriptor < 0 ? null : new UnixTerminal(descriptor, () => _ = SetSettings(descriptor, 0, before));
    }

    public int Read(byte[] buffer) => (int)Math.Max(0, Read(_descriptor, buffer, buffer.Length));

    /// <summary>Like a serial port, drops what nobody reads.</summary>
    public void Write(byte[] bytes) => _ = Write(_descriptor, bytes, bytes.Length);

    public void Dispose()
    {
        _restore();
        _ = Close(_descriptor);
    }

    // A link to a pseudo-terminal that is gone is what a killed run leaves behind. Anything else is somebody's.
    private static void RequireFree(string link)
    {
        string? target = link.Length == 0 ? null : new FileInfo(link).LinkTarget;
        bool isPseudoTerminal = target != null && (target.StartsWith("/dev/pts/", StringComparison.Ordinal) || target.StartsWith("/dev/ttys", StringComparison.Ordinal));
        if (isPseudoTerminal && !Path.Exists(target))
        {
            File.Delete(link);
        }
        else if (link.Length == 0 || target != null || Path.Exists(link))
        {
            throw new UsageException(isPseudoTerminal
                ? $"--pty will not replace '{link}', which leads to a terminal in use. If no other nanolcd is running there, delete it."
                : $"--pty will not replace '{link}', which it did not make.");
        }
    }

    private static byte[] MakeRaw(int descriptor)
    {
        byte[] before = new byte[SettingsSize];
        _ = GetSettings(descriptor, before);
        byte[] raw = [.. before];
        MakeRaw(raw);
        _ = SetSettings(descriptor, 0, raw);
        return before;
    }

    [LibraryImport("libc", EntryPoint = "posix_openpt", SetLastError = true)]
    private static partial int OpenMaster(int flags);

    [LibraryImport("libc", EntryPoint = "grantpt", SetLastError = true)]
    private static partial int Grant(int descriptor);

    [LibraryImport("libc", EntryPoint = "unlockpt", SetLastError = true)]
    private static partial int Unlock(int descriptor);

    [LibraryImport("libc", EntryPoint = "ptsname")]
    private static partial nint NameOf(int descriptor);

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);

    [LibraryImport("libc", EntryPoint = "read")]
    private static partial nint Read(int descriptor, [Out] byte[] buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write")]
    private static partial nint Write(int descriptor, [In] byte[] buffer, nint count);

    [LibraryImport("libc", EntryPoint = "tcgetattr")]
    private static partial int GetSettings(int descriptor, [Out] byte[] settings);

    [LibraryImport("libc", EntryPoint = "tcsetattr")]
    private static partial int SetSettings(int descriptor, int when, [In] byte[] settings);

    [LibraryImport("libc", EntryPoint = "cfmakeraw")]
    private static partial void MakeRaw([In, Out] byte[] settings);
}
