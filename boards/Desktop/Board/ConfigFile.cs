namespace NanoLcd.Desktop;

/// <summary>The file that stands for <c>panel.txt</c>, and its folder as the drive.</summary>
internal sealed class ConfigFile
{
    private const int SettleMilliseconds = 150;

    private (DateTime, long)? _booted;
    private (DateTime, long)? _seen;
    private long _seenAt;

    public ConfigFile(string path)
    {
        InputBytes.RequireFile(path);
        GivenPath = path;
        Path = System.IO.Path.GetFullPath(path);

        // It is read more than once, which a pipe cannot be.
        if (FileIdentity.IsDevice(Path))
        {
            throw new UsageException($"--config takes a file in a folder, which '{path}' is not.");
        }

        Drive = new FileDrive(System.IO.Path.GetDirectoryName(Path) + System.IO.Path.DirectorySeparatorChar, System.IO.Path.GetFileName(Path));
    }

    public string GivenPath { get; }

    public string Path { get; }

    public IDrive Drive { get; }

    public void NoteBoot() => _booted = _seen = Look();

    /// <summary>Whether it has been saved since the boot. An editor may empty or remove it first, so it must have rested.</summary>
    public bool HasChanged()
    {
        if (Look() is var now && now != _seen)
        {
            (_seen, _seenAt) = (now, Environment.TickCount64);
        }

        return _seen != null && _seen != _booted && Environment.TickCount64 - _seenAt >= SettleMilliseconds;
    }

    private (DateTime, long)? Look() => new FileInfo(FileIdentity.Resolve(Path)) is { Exists: true } file ? (file.LastWriteTimeUtc, file.Length) : null;
}
