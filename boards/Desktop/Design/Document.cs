using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace NanoLcd.Desktop;

/// <summary>The one file that the designer reads and writes. The page gets its text with plain line feeds.</summary>
internal sealed partial class Document(string path)
{
    /// <summary>Far more than a panel can hold, even with remarks.</summary>
    public const int MostBytes = 1 << 17;

    private const string Absent = "absent";

    private static readonly UTF8Encoding s_utf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly Lock _gate = new();
    private Encoding _encoding = s_utf8;
    private byte[] _mark = [];
    private string _original = "";

    public string Path => path;

    /// <summary>Gives the text, and a version that changes with the file.</summary>
    public (string Text, string Version) Read()
    {
        lock (_gate)
        {
            byte[]? bytes = ReadBytes();
            Learn(bytes ?? []);
            return (LineEnd().Replace(_original, "\n"), VersionOf(bytes));
        }
    }

    /// <summary>Replaces the file in one step and gives its new version, or null if it is no longer the given one.</summary>
    public string? Write(string text, string version, bool asUtf8)
    {
        lock (_gate)
        {
            if (VersionOf(ReadBytes()) != version)
            {
                return null;
            }

            byte[] bytes = asUtf8 ? s_utf8.GetBytes(WithItsLineEnds(text)) : [.. _mark, .. _encoding.GetBytes(WithItsLineEnds(text))];
            RequireSize(bytes.Length);
            using OutputFile file = OutputFile.Open("Save", path)!;
            file.Stream.Write(bytes);
            file.Commit();
            Learn(bytes);
            return VersionOf(bytes);
        }
    }

    private static string VersionOf(byte[]? bytes) => bytes == null ? Absent : Convert.ToHexString(SHA256.HashData(bytes));

    // As the panel reads it: UTF-16 with or without its mark, and Windows' code page where it is no UTF-8.
    private static Encoding EncodingOf(byte[] bytes) => bytes switch
    {
        [byte first, byte second, ..] when ByteDecoder.Utf16ShiftOf(first, second) is >= 0 and int shift =>
            new UnicodeEncoding(bigEndian: shift > 0, byteOrderMark: true),
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252, EncoderFallback.ExceptionFallback, DecoderFallback.ReplacementFallback)!,
    };

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex LineEnd();

    [GeneratedRegex(@"([^\r\n]*)(\r\n|\r|\n)")]
    private static partial Regex EndedLine();

    private void Learn(byte[] bytes)
    {
        _encoding = EncodingOf(bytes);
        _mark = bytes.AsSpan().StartsWith(_encoding.Preamble) ? _encoding.GetPreamble() : [];
        _original = _encoding.GetString(bytes.AsSpan(_mark.Length));
    }

    // A line that was there keeps its own end, and a new one gets the commonest.
    private string WithItsLineEnds(string text)
    {
        MatchCollection lines = EndedLine().Matches(_original);
        string usual = lines.CountBy(line => line.Groups[2].Value).OrderByDescending(end => end.Value).FirstOrDefault().Key ?? "\n";
        var ends = lines.GroupBy(line => line.Groups[1].Value, line => line.Groups[2].Value)
            .ToDictionary(same => same.Key, same => new Queue<string>(same));
        string EndOf(string line) => ends.TryGetValue(line, out Queue<string>? own) && own.TryDequeue(out string? end) ? end : usual;
        return EndedLine().Replace(text, line => line.Groups[1].Value + EndOf(line.Groups[1].Value));
    }

    private byte[]? ReadBytes()
    {
        if (!File.Exists(path))
        {
            return null;
        }

        RequireSize(new FileInfo(FileIdentity.Resolve(path)).Length);
        return File.ReadAllBytes(path);
    }

    private void RequireSize(long bytes)
    {
        if (bytes > MostBytes)
        {
            throw new UsageException($"'{path}' can have at most {MostBytes >> 10} KB here, which is more than any panel holds.");
        }
    }
}
