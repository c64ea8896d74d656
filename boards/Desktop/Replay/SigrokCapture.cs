using System.IO.Compression;

namespace NanoLcd.Desktop;

/// <summary>A sigrok session file: a zip of a description and of raw samples, one bit for each probe.</summary>
internal sealed class SigrokCapture : Capture
{
    private readonly ZipArchive _zip;
    private readonly ZipArchiveEntry[] _chunks;
    private readonly int _unitSize;

    public SigrokCapture(Stream file)
    {
        try
        {
            _zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            _ = _zip.Entries;
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentException)
        {
            throw new InvalidDataException("the .sr file is truncated or damaged.");
        }

        Dictionary<string, string> settings = ReadMetadata();
        SampleNanoseconds = PeriodOf($"samplerate={settings.GetValueOrDefault("samplerate")}") ?? throw new InvalidDataException("the .sr file states no sample rate.");
        _unitSize = int.TryParse(settings.GetValueOrDefault("unitsize"), out int size) && size is > 0 and <= MostChannels / 8
            ? size
            : throw new InvalidDataException("the .sr file has no logic channels.");
        for (int probe = 1; probe <= 8 * _unitSize; probe++)
        {
            AddChannel(settings.GetValueOrDefault($"probe{probe}", ""));
        }

        string name = settings.GetValueOrDefault("capturefile", "logic-1");
        _chunks = _zip.GetEntry(name) is ZipArchiveEntry whole
            ? [whole]
            : [.. Enumerable.Range(1, _zip.Entries.Count(entry => entry.FullName.StartsWith(name + "-", StringComparison.Ordinal)))
                .Select(number => _zip.GetEntry($"{name}-{number}") ?? throw new InvalidDataException($"the .sr file lacks its part {name}-{number}."))];
        if (_chunks.Sum(chunk => (double)chunk.Length) > MostBytes)
        {
            throw new InvalidDataException("a capture is at most 4 GB when unpacked.");
        }
    }

    public override void Dispose()
    {
        _zip.Dispose();
        base.Dispose();
    }

    protected override IEnumerable<Sample> Samples(LcdPins[] pins)
    {
        (int Index, LcdPins Item)[] used = [.. pins.Index().Where(channel => channel.Item != 0)];
        int size = _unitSize;

        // The buffer starts with the sample before, so that a run without change is one comparison.
        byte[] buffer = new byte[size + (1 << 16)];
        long number = 0;
        int filled = size;
        LcdPins levels = 0;
        foreach (ZipArchiveEntry chunk in _chunks)
        {
            using var data = new CheckedEntry(chunk);
            for (int read; (read = data.Read(buffer.AsSpan(filled))) > 0;)
            {
                filled += read;
                int end = filled / size * size;
                for (int at = size; at < end; at += size, number++)
                {
                    int same = number == 0 ? 0 : buffer.AsSpan(at, end - at).CommonPrefixLength(buffer.AsSpan(at - size, end - at)) / size;
                    (at, number) = (at + (same * size), number + same);
                    if (at == end)
                    {
                        break;
                    }

                    levels = 0;
                    foreach ((int probe, LcdPins pin) in used)
                    {
                        levels |= (buffer[at + (probe / 8)] >> (probe % 8) & 1) != 0 ? pin : 0;
                    }

                    yield return new Sample(Time(number * SampleNanoseconds), levels);
                }

                Array.Copy(buffer, end - size, buffer, 0, filled - end + size);
                filled -= end - size;
            }
        }

        if (filled != size)
        {
            throw new InvalidDataException("the .sr file is truncated: it ends within a sample.");
        }

        if (number > 0)
        {
            yield return new Sample(Time((number - 1) * SampleNanoseconds), levels);
        }
    }

    private Dictionary<string, string> ReadMetadata()
    {
        using var data = new CheckedEntry(_zip.GetEntry("metadata") ?? throw new InvalidDataException("this zip file is no sigrok capture: it has no metadata."));
        byte[] bytes = new byte[1 << 18];
        int length = 0;
        for (int read; length < bytes.Length && (read = data.Read(bytes.AsSpan(length))) > 0;)
        {
            length += read;
        }

        var settings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string line in System.Text.Encoding.UTF8.GetString(bytes, 0, length).Split('\n'))
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [string key, string value])
            {
                settings.TryAdd(key, value);
            }
        }

        return settings;
    }

    /// <summary>Reads a part of the zip and checks its CRC, which <see cref="ZipArchive"/> does not.</summary>
    private sealed class CheckedEntry(ZipArchiveEntry entry) : IDisposable
    {
        private readonly System.IO.Hashing.Crc32 _crc = new();
        private Stream? _stream;

        public int Read(Span<byte> buffer)
        {
            try
            {
                int read = (_stream ??= entry.Open()).Read(buffer);
                _crc.Append(buffer[..read]);
                return read > 0 || _crc.GetCurrentHashAsUInt32() == entry.Crc32 ? read : throw new InvalidDataException();
            }
            catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentException or NotSupportedException)
            {
                throw new InvalidDataException($"the .sr file is damaged in its part {LineReader.Quote(entry.FullName)}.");
            }
        }

        public void Dispose() => _stream?.Dispose();
    }
}
