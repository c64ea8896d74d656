using System.Text;

namespace NanoLcd.Desktop;

/// <summary>Reads what people save or pipe in, which on Windows is often UTF-16.</summary>
internal static class InputBytes
{
    private const int ChunkSize = 4096;

    public static FileStream OpenFile(string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || !Path.Exists(path))
        {
            throw new UsageException(Directory.Exists(path) ? $"'{path}' is a folder, not a file." : $"There is no file '{path}'.");
        }

        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    }

    /// <summary>Tells UTF-16 by its first two bytes: a byte-order mark, or an ASCII character beside a zero.</summary>
    public static Encoding? DetectUtf16(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, ..] or [>= 9 and < 0x7F, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, >= 9 and < 0x7F, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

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

    /// <summary>Reads the start of a stream as text: UTF-8, UTF-16, or failing those Windows-1252.</summary>
    public static string ReadText(Stream stream, int mostBytes)
    {
        byte[] bytes = [.. Chunks(stream).SelectMany(chunk => chunk).Take(mostBytes)];
        string text = Encoding.UTF8.GetString(bytes);
        bool isUtf8 = System.Text.Unicode.Utf8.IsValid(bytes) || (bytes.Length == mostBytes && !text.TrimEnd('\uFFFD').Contains('\uFFFD'));
        return isUtf8 ? text : CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
    }
}
