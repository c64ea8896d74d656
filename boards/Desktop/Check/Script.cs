using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>A <c>panel.txt</c> or a feed, line by line as the panel reads it.</summary>
internal sealed class Script
{
    public const int MostBytes = 4 << 20;

    /// <param name="bytes">The file, in any encoding that a panel takes.</param>
    /// <param name="isFeed">Whether it is meant for the serial port, or null to tell by its lines.</param>
    public Script(byte[] bytes, bool? isFeed)
    {
        Bytes = bytes;
        var drive = new MemoryDrive(bytes);
        using var file = new TextFile(drive, drive.FileName, mayBeMissing: false);
        while (file.ReadLine(2 * TextFile.LongestLine) is string text)
        {
            if (ReadLine.From(text) is ReadLine line)
            {
                Lines.Add((file.Number, line));
            }
        }

        IsFeed = isFeed ?? (!All<SetupCommand>().Any() || All<SaveCommand>().Any() || All<ListCommand>().Any());
    }

    public byte[] Bytes { get; }

    public bool IsFeed { get; }

    /// <summary>Those that are neither blank nor a remark.</summary>
    public List<(int Number, ReadLine Line)> Lines { get; } = [];

    public static Script Load(string path, bool? isFeed)
    {
        using FileStream stream = InputBytes.OpenFile(path);
        byte[] bytes = new byte[MostBytes + 1];
        int count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (count > MostBytes)
        {
            throw new UsageException($"'{path}' has more than {MostBytes >> 20} MB, which is no panel's file.");
        }

        bool isNamedAsFile = Path.GetFileName(path).Equals("panel.txt", StringComparison.OrdinalIgnoreCase);
        return new Script(bytes[..count], isFeed ?? (isNamedAsFile ? false : null));
    }

    public IEnumerable<T> All<T>() => Lines.Select(line => line.Line.Command).OfType<T>();

    /// <summary>Gives the arguments of the setup line about a keyword, or null.</summary>
    public string? SetupOf(string keyword) => All<SetupCommand>().LastOrDefault(setup => setup.Subject == keyword)?.Arguments;
}
