using NanoLcd.Esp32;

namespace NanoLcd.Desktop;

/// <summary>A drive that holds a user's file and nothing saved, and that leaves no trace.</summary>
internal sealed class MemoryDrive : IDrive
{
    private readonly Dictionary<string, byte[]> _files = [];

    public MemoryDrive(byte[]? userFile)
    {
        if (userFile != null)
        {
            _files[FileName] = userFile;
        }
    }

    public string FileName => "panel.txt";

    public bool Exists(string name) => _files.ContainsKey(name);

    public IFile OpenToRead(string name) => new OpenFile(new MemoryStream(_files[name]), _ => { });

    public IFile OpenToWrite(string name) => new OpenFile(new MemoryStream(), bytes => _files[name] = bytes);

    private sealed class OpenFile(MemoryStream stream, Action<byte[]> keep) : IFile
    {
        public int Read(byte[] buffer) => stream.Read(buffer);

        public void Write(byte[] bytes) => stream.Write(bytes);

        public void Close() => keep(stream.ToArray());
    }
}
