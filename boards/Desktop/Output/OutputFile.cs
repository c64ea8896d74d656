namespace NanoLcd.Desktop;

/// <summary>A file that a run makes. It is checked before the run, and takes the place of an old one only when the run is complete.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _target;

    // A pipe or a device is written as the run goes.
    private readonly bool _isDirect;

    private OutputFile(string path)
    {
        _target = FileIdentity.Resolve(path);
        FileStream? existing = Path.Exists(path) && (File.Exists(_target) || FileIdentity.IsDevice(path)) ? new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite) : null;
        _isDirect = existing != null && (!existing.CanSeek || FileIdentity.IsDevice(_target));
        if (_isDirect)
        {
            Stream = existing!;
            return;
        }

        existing?.Dispose();
        File.Create(SparePath).Dispose();
        File.Delete(SparePath);
        string spool = Path.GetTempFileName();
        Stream = new FileStream(spool, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 4096, FileOptions.DeleteOnClose);
        if (!OperatingSystem.IsWindows())
        {
            // So that not even a kill leaves it behind.
            File.Delete(spool);
        }
    }

    public Stream Stream { get; }

    private string SparePath => Path.Combine(Path.GetDirectoryName(_target)!, $".nanolcd-{Environment.ProcessId}-{GetHashCode()}");

    /// <summary>Refuses a path that is no place for a file, or that leads to one of the run's other files.</summary>
    public static void Check(string option, string? path, IEnumerable<string> others)
    {
        if (path == null)
        {
            return;
        }

        if (path.Length == 0 || Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new UsageException($"{option} cannot write '{path}': it is a folder, or its folder does not exist.");
        }

        if (!FileIdentity.IsDevice(FileIdentity.Resolve(path)) && others.Any(other => other.Length > 0 && FileIdentity.AreSame(other, path)))
        {
            throw new UsageException($"'{path}' is the input or another output, and will not be overwritten.");
        }
    }

    /// <summary>Gives null for an output that was not asked for.</summary>
    public static OutputFile? Open(string option, string? path)
    {
        try
        {
            return path == null ? null : new OutputFile(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{option} cannot write '{path}': it or its folder does not allow that.");
        }
    }

    public void Commit()
    {
        Stream.Flush();
        if (_isDirect)
        {
            return;
        }

        try
        {
            using (FileStream spare = File.Create(SparePath))
            {
                Stream.Position = 0;
                Stream.CopyTo(spare);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(_target))
            {
                File.SetUnixFileMode(SparePath, File.GetUnixFileMode(_target));
            }

            File.Move(SparePath, _target, overwrite: true);
        }
        finally
        {
            File.Delete(SparePath);
        }
    }

    public void Dispose() => Stream.Dispose();
}
