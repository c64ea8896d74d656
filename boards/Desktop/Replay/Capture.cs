using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NanoLcd.Desktop;

/// <summary>The pins that are high from a time on.</summary>
internal readonly record struct Sample(long Nanoseconds, LcdPins Levels);

/// <summary>One pass through a capture file. Whatever is wrong with the file is an <see cref="InvalidDataException"/>.</summary>
internal abstract partial class Capture : IDisposable
{
    public const long MostBytes = 4L << 30;
    public const int MostChannels = 4096;

    // About eleven days.
    private const double LatestNanoseconds = 1e15;

    public List<string> Channels { get; } = [];

    /// <summary>The time between samples if the file states it, and else 0.</summary>
    public double SampleNanoseconds { get; protected set; }

    /// <summary>Tells the format by the content, and reads the header. What an earlier pass has learnt is not worked out again.</summary>
    public static Capture Open(Stream file, Capture? earlier = null)
    {
        if (!file.CanSeek || file.Length is 0 or > MostBytes)
        {
            throw new InvalidDataException(!file.CanSeek ? "a capture is read more than once, so it must be a file, not a pipe." : file.Length == 0 ? "the file is empty." : "a capture is at most 4 GB.");
        }

        byte[] start = new byte[4];
        file.Position = 0;
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        if (start is [(byte)'P', (byte)'K', < 9, < 9])
        {
            return new SigrokCapture(file);
        }

        LineReader lines = OpenText(file, start, out double stated);
        if (lines.Current.TrimStart().StartsWith('$'))
        {
            return new VcdCapture(lines, stated);
        }

        if (earlier is CsvCapture known)
        {
            return new CsvCapture(lines, stated) { Grouping = known.Grouping };
        }

        using var firstLook = new CsvCapture(lines, stated);
        char grouping = firstLook.FindGrouping();
        return new CsvCapture(OpenText(file, start, out stated), stated) { Grouping = grouping };
    }

    /// <summary>Gives the first sample, every change, and the last sample, for the channels that stand for pins.</summary>
    public IEnumerable<Sample> Changes(LcdPins[] pins)
    {
        Sample? last = null;
        bool given = true;
        foreach (Sample sample in Samples(pins))
        {
            given = sample.Levels != last?.Levels;
            last = sample;
            if (given)
            {
                yield return sample;
            }
        }

        if (!given || last == null)
        {
            yield return last ?? throw new InvalidDataException("the capture has no samples.");
        }
    }

    public virtual void Dispose()
    {
    }

    /// <summary>Reads a sample rate such as <c>samplerate=1 MHz</c> at the end of a text, as nanoseconds a sample.</summary>
    protected static double? PeriodOf(string text)
    {
        Match rate = Rate().Match(text);
        double hertz = !rate.Success ? 0 : double.Parse(rate.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture)
            * rate.Groups[2].Value.ToUpperInvariant() switch { "K" => 1e3, "M" => 1e6, "G" => 1e9, _ => 1 };
        return hertz >= 1 ? 1e9 / hertz : null;
    }

    protected static long Time(double nanoseconds) =>
        Math.Abs(nanoseconds) <= LatestNanoseconds ? (long)Math.Round(nanoseconds) : throw new InvalidDataException("a time is more than eleven days from the start.");

    protected abstract IEnumerable<Sample> Samples(LcdPins[] pins);

    protected void AddChannel(string name) =>
        Channels.Add(Channels.Count < MostChannels ? name.Trim() : throw new InvalidDataException($"a capture has at most {MostChannels} channels."));

    private static LineReader OpenText(Stream file, byte[] start, out double stated)
    {
        file.Position = 0;
        var lines = new LineReader(new StreamReader(file, InputBytes.DetectUtf16(start) ?? Encoding.UTF8, detectEncodingFromByteOrderMarks: true, 1 << 16, leaveOpen: true));

        // Some versions of sigrok-cli put a line of their own before either kind of text.
        stated = 0;
        while (lines.Next() && (lines.Current.IsWhiteSpace() || lines.Current.StartsWith("META ", StringComparison.Ordinal)))
        {
            stated = PeriodOf(lines.Current.ToString()) ?? stated;
        }

        return lines;
    }

    [GeneratedRegex(@"(?:samplerate\s*[:=]|channels at)\s*([0-9]{1,12}(?:[.,][0-9]{1,12})?)\s*([kmg]?)", RegexOptions.IgnoreCase)]
    private static partial Regex Rate();
}
