using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoLcd.Desktop;

/// <summary>The CSV of sigrok (a row for each sample) or Saleae (a row for each change), also as a spreadsheet saves them again.</summary>
internal sealed partial class CsvCapture : Capture
{
    private readonly LineReader _lines;
    private readonly List<Range> _fields = [];
    private readonly char _separator;
    private readonly int _timeColumn = -1;
    private readonly double _unitNanoseconds;
    private readonly bool _startsWithData;

    public CsvCapture(LineReader lines, double statedPeriod)
    {
        _lines = lines;
        SampleNanoseconds = statedPeriod;
        string[] listed = ReadComments();
        _separator = lines.Current.Contains(';') ? ';' : lines.Current.Contains('\t') ? '\t' : ',';
        Split();
        string[] names = [.. _fields.Select(range => Field(range).ToString())];
        if (names.Length < 2 || lines.Current.ContainsAnyInRange('\0', '\b'))
        {
            throw new InvalidDataException("this is no sigrok .sr, VCD or CSV capture.");
        }

        _startsWithData = names.All(name => name.Length == 0 || char.IsAsciiDigit(name[0]));
        _startsWithData &= names.Skip(1).All(name => name is "0" or "1" or "");
        _timeColumn = _startsWithData ? (listed.Length == names.Length - 1 ? 0 : -1) : Array.FindIndex(names, name => TimeHeading().IsMatch(name));
        _unitNanoseconds = _timeColumn < 0 || _startsWithData ? SampleNanoseconds : UnitOf(names[_timeColumn].ToLowerInvariant());
        if (_unitNanoseconds == 0)
        {
            throw new InvalidDataException("the CSV file has neither a time column nor a line that states its sample rate.");
        }

        // By default sigrok heads each column "logic", and names the channels in a comment.
        var unnamed = new Queue<string>(listed);
        foreach ((int column, string name) in names.Index())
        {
            bool isListed = _startsWithData || name.Equals("logic", StringComparison.OrdinalIgnoreCase);
            AddChannel(column == _timeColumn ? "" : unnamed.TryDequeue(out string? next) && isListed ? next : name);
        }
    }

    protected override IEnumerable<Sample> Samples(LcdPins[] pins)
    {
        (int Index, LcdPins Item)[] used = [.. pins.Index().Where(channel => channel.Item != 0)];
        int needed = Math.Max(Channels.FindLastIndex(name => name.Length > 0), _timeColumn) + 1;
        long row = 0;
        long before = long.MinValue;
        for (bool more = _startsWithData || _lines.Next(); more; more = _lines.Next())
        {
            if (IsComment() || IsBlank())
            {
                continue;
            }

            Split();
            if (_fields.Count < needed)
            {
                throw _lines.Error($"it has {_fields.Count} columns, not {needed}: the CSV file is truncated or damaged.");
            }

            long time = Time((_timeColumn < 0 ? row++ : NumberIn(_timeColumn)) * _unitNanoseconds);
            before = time >= before ? time : throw _lines.Error("the time goes back.");
            LcdPins levels = 0;
            foreach ((int column, LcdPins pin) in used)
            {
                levels |= IsHigh(column) ? pin : 0;
            }

            yield return new Sample(time, levels);
        }
    }

    private bool IsBlank() => _lines.Current.Trim(" \t,;\"\u001A").IsEmpty;

    private bool IsComment() => _lines.Current.TrimStart(" \"") is [';' or '#', ..] or ['s', 'e', 'p', '=', _];

    private string[] ReadComments()
    {
        string[] listed = [];
        while (IsComment() || IsBlank())
        {
            string comment = _lines.Current.ToString();
            SampleNanoseconds = PeriodOf(comment) ?? SampleNanoseconds;
            if (ChannelList().Match(comment) is { Success: true } list)
            {
                listed = list.Groups[1].Value.Replace("\"", "").Split([',', ';', '\t'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            }

            if (!_lines.Next())
            {
                throw new InvalidDataException("the capture has no samples.");
            }
        }

        return listed;
    }

    private double UnitOf(string heading) => Unit().Match(heading).Value switch
    {
        "ms" or "milliseconds" => 1e6,
        "us" or "µs" or "microseconds" => 1e3,
        "ns" or "nanoseconds" => 1,
        "ps" or "picoseconds" => 1e-3,
        "sample" or "samples" => SampleNanoseconds,

        // Under a bare "Time", sigrok counts in the largest of these units that is no longer than a sample.
        "" when SampleNanoseconds > 0 => Math.Pow(1000, Math.Floor(Math.Log10(SampleNanoseconds) / 3)),
        _ => 1e9,
    };

    private bool IsHigh(int column) => Field(_fields[column]) switch
    {
        "1" => true,
        "0" => false,
        _ => NumberIn(column) switch
        {
            0 => false,
            1 => true,
            _ => throw _lines.Error($"{LineReader.Quote(Field(_fields[column]))} under {LineReader.Quote(Channels[column])} is not 0 or 1."),
        },
    };

    private double NumberIn(int column)
    {
        ReadOnlySpan<char> field = Field(_fields[column]);
        Span<char> text = stackalloc char[Math.Min(field.Length, 64)];
        field[..text.Length].Replace(text, ',', '.');
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : throw _lines.Error($"{LineReader.Quote(field)} in column {column + 1} is no number.");
    }

    private ReadOnlySpan<char> Field(Range range) => _lines.Current[range].Trim().Trim('"').Trim();

    private void Split()
    {
        ReadOnlySpan<char> line = _lines.Current;
        _fields.Clear();
        bool quoted = false;
        for (int i = 0, start = 0; i <= line.Length; i++)
        {
            if (i == line.Length || (line[i] == _separator && !quoted))
            {
                _fields.Add(start..i);
                start = i + 1;
            }
            else
            {
                quoted ^= line[i] == '"';
            }
        }
    }

    [GeneratedRegex(@"^(time\b|timestamp|samples?\b|(milli|micro|nano|pico)?seconds$)", RegexOptions.IgnoreCase)]
    private static partial Regex TimeHeading();

    [GeneratedRegex(@"\b([munpµ]?s|(milli|micro|nano|pico)?seconds|samples?)\b")]
    private static partial Regex Unit();

    [GeneratedRegex(@"channels\s*\([^)]*\)\s*:(.*)", RegexOptions.IgnoreCase)]
    private static partial Regex ChannelList();
}
