using System.Runtime.InteropServices;

namespace NanoLcd.Desktop;

/// <summary>Tells whether two paths lead to one file.</summary>
internal static partial class FileIdentity
{
    // Larger than struct stat on any system. On each 64-bit one, the device and the inode lie in its first 16 bytes.
    private const int StatusSize = 512, IdentitySize = 16;

    public static bool AreSame(string first, string second)
    {
        StringComparison comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return Resolve(first).Equals(Resolve(second), comparison) || (IdentityOf(first) is byte[] identity && identity.AsSpan().SequenceEqual(IdentityOf(second)));
    }

    /// <summary>Gives the full path with every link in it followed. The file need not exist.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        string target = file.LinkTarget == null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        return Path.GetDirectoryName(target) is string folder ? Path.Combine(Resolve(folder), Path.GetFileName(target)) : target;
    }

    /// <summary>Whether a path names a device, or a stream that the process already has, as <c>/dev/fd/63</c> does.</summary>
    public static bool IsDevice(string path) => path.Split('/') is ["", "proc", ..] or ["", "dev", not "shm", ..];

    // This finds hard links too, and a file behind standard input.
    private static byte[]? IdentityOf(string path)
    {
        byte[] status = new byte[StatusSize];
        try
        {
            return !OperatingSystem.IsWindows() && Environment.Is64BitProcess && Stat(path, status) == 0 ? status[..IdentitySize] : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    [LibraryImport("libc", EntryPoint = "stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, [Out] byte[] status);
}
