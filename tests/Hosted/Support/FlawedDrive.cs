using System.Text;

namespace NanoLcd.HostedTests;

/// <summary>A drive in memory that fills up, whose reads fail, and whose power goes at any byte.</summary>
internal sealed class FlawedDrive : IDrive
{
    public string FileName => "panel.txt";

    public Dictionary<string, byte[]> Files { get; private init; } = [];

    /// <summary>The bytes that can still be written. After them nothing changes the drive any more.</summary>
    public int BytesLeft { get; set; } = int.MaxValue;

    /// <summary>Whether bytes that do not fit are lost without an error, as they are in a cache that is never flushed.</summary>
    public bool LosesSilently { get; set; }

    /// <summary>The files that can still be opened to read before memory runs out. After them each seems missing, as on a board.</summary>
    public int OpensLeft { get; set; } = int.MaxValue;

    /// <summary>The same for files that are opened to write.</summary>
    public int WriteOpensLeft { get; set; } = int.MaxValue;

    /// <summary>Where each read ends as if the file did.</summary>
    public int ReadsEndAt { get; set; } = int.MaxValue;

    public int Writes { get; private set; }

    public string this[string name]
    {
        get => Encoding.UTF8.GetString(Files[name]);
        set => Files[name] = Encoding.UTF8.GetBytes(value);
    }

    public FlawedDrive Copy() => new() { Files = new(Files) };

    public bool Exists(string name) => OpensLeft > 0 && Files.ContainsKey(name);

    public IFile OpenToRead(string name)
    {
        if (!Files.ContainsKey(name))
        {
            throw new FileNotFoundException();
        }

        return OpensLeft-- > 0 ? new OpenFile(this, name) : throw new InsufficientMemoryException();
    }

    public IFile OpenToWrite(string name)
    {
        if (WriteOpensLeft-- <= 0)
        {
            throw new InsufficientMemoryException();
        }

        Writes++;
        Files[name] = [];
        return new OpenFile(this, name);
    }

    private sealed class OpenFile(FlawedDrive drive, string name) : IFile
    {
        private int _position;

        public int Read(byte[] buffer)
        {
            int count = Math.Min(buffer.Length, Math.Min(drive.ReadsEndAt, drive.Files[name].Length) - _position);
            Array.Copy(drive.Files[name], _position, buffer, 0, count);
            _position += count;
            return count;
        }

        public void Write(byte[] bytes)
        {
            int count = Math.Min(bytes.Length, drive.BytesLeft);
            drive.Files[name] = [.. drive.Files[name], .. bytes[..count]];
            drive.BytesLeft -= count;
            if (count < bytes.Length && !drive.LosesSilently)
            {
                throw new IOException();
            }
        }

        public void Close()
        {
        }
    }
}
