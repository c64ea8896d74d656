using System.Text;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>Reads what people save or pipe in, which on Windows is often UTF-16.</summary>
internal static class InputBytes
{
    private const int ChunkSize = 4096;

    public static void RequireFile(string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || !Path.Exists(path))
        {
            throw new UsageException(Directory.Exists(path) ? $"'{path}' is a folder, not a file." : $"There is no file '{path}'.");
        }
    }

    public static FileStream OpenFile(string path)
    {
        RequireFile(path);
        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    }

    /// <summary>Tells UTF-16 by its first two bytes: a byte-order mark, or an ASCII character beside a zero.</summary>
    public static Encoding? DetectUtf16(ReadOnlySpan<byte> start) =>
        (start.Length < 2 ? -1 : ByteDecoder.Utf16ShiftOf(start[0], start[1])) switch { < 0 => null, 0 => Encoding.Unicode, _ => Encoding.BigEndianUnicode };

    /// <summary>Gives a stream's bytes as they arrive, with UTF-16 turned into UTF-8 and anything else untouched.</summary>
    public static IEnumerable<byte[]> Chunks(Stream stream)
    {
        byte[] buffer = new byte[ChunkSize];
        char[] text = new char[ChunkSize];
        int count = stream.ReadAtLeast(buffer, 2, throwOnEndOfStream: false);
        Decoder? decoder = DetectUtf16(buffer.AsSpan(0, count))?.GetDecoder();
        for (; count > 0; count = stream.Read(buffer))
        {
            yield return decoder == null ? buffer[..count] : Encoding.UTF8.GetBytes(text, 0, decoder.GetChars(buffer, 0, count, text, 0));
        }
    }

    /// <summary>Reads UTF-8, and bytes that are not as Windows-1252, as the panel does.</summary>
    public static string Decode(IEnumerable<byte> bytes)
    {
        var decoder = new ByteDecoder();
        var text = new StringBuilder();
        foreach (byte value in bytes)
        {
            text.Append(decoder.Made, 0, decoder.Take(value));
        }

        return text.Append(decoder.Made, 0, decoder.Flush()).ToString();
    }
}
