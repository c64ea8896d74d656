using System.Text.RegularExpressions;

namespace NanoLcd.Desktop;

/// <summary>The CSV of sigrok (a row for each sample) or Saleae (a row for each change), also as a spreadsheet saves them again.</summary>
internal sealed partial class CsvCapture : Capture
{
    private const string NoCapture = "this is no sigrok .sr, VCD or CSV capture.";
    private const int MostLinesAboveData = 100;

    private readonly LineReader _lines;
    private readonly List<Range> _fields = [];
    private readonly int _timeColumn = -1;
    private readonly double _unitNanoseconds;
    private readonly int _headedColumns;
    private char _separator;

    public CsvCapture(LineReader lines, double statedPeriod)
    {
        _lines = lines;
        SampleNanoseconds = statedPeriod;
        (string[] listed, string[]? header, string[]? units) = ReadTop();
        string[] names = header ?? ReadFields();
        _headedColumns = header?.Length ?? int.MaxValue;
        _timeColumn = header == null ? (listed.Length == names.Length - 1 ? 0 : -1) : Array.FindIndex(names, name => TimeHeading().IsMatch(name));
        _unitNanoseconds = _timeColumn < 0 || header == null ? SampleNanoseconds : UnitOf($"{names[_timeColumn]} {units?.ElementAtOrDefault(_timeColumn)}".ToLowerInvariant());
        if (_unitNanoseconds == 0)
        {
            throw new InvalidDataException("the CSV file has neither a time column nor a line that states its sample rate.");
        }

        // By default sigrok heads each column "logic", and names the channels in a comment.
        var unnamed = new Queue<string>(listed);
        foreach ((int column, string name) in names.Index())
        {
            bool isListed = header == null || name.Equals("logic", StringComparison.OrdinalIgnoreCase);
            AddChannel(column == _timeColumn ? "" : unnamed.TryDequeue(out string? next) && isListed ? next : name);
        }
    }

    /// <summary>The mark that parts the groups of digits in its times, or 0.</summary>
    public char Grouping { get; init; }

    /// <summary>Reads times until it is plain how they are written, which uses the capture up.</summary>
    public char FindGrouping()
    {
        var times = new GroupedNumbers();
        for (bool more = _timeColumn >= 0; more; more = _lines.Next())
        {
            Split();
            if (!IsComment() && !IsBlank() && _fields.Count > _timeColumn && times.Consider(Field(_fields[_timeColumn])) is char mark)
            {
                return mark;
            }
        }

        return times.Conclude(isWhole: _unitNanoseconds <= 1);
    }

    protected override IEnumerable<Sample> Samples(LcdPins[] pins)
    {
        (int Index, LcdPins Item)[] used = [.. pins.Index().Where(channel => channel.Item != 0)];
        int needed = Math.Max(Channels.FindLastIndex(name => name.Length > 0), _timeColumn) + 1;
        long row = 0;
        long before = long.MinValue;
        for (bool more = true; more; more = _lines.Next())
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

            if (HasSplitTime())
            {
                throw _lines.Error("its time has a comma in it, which also parts the columns: save it without grouped digits or a decimal comma.");
            }

            long time = Time((_timeColumn < 0 ? row++ : NumberIn(_timeColumn, Grouping)) * _unitNanoseconds);
            before = time >= before ? time : throw _lines.Error("the time goes back.");
            LcdPins levels = 0;
            foreach ((int column, LcdPins pin) in used)
            {
                levels |= IsHigh(column) ? pin : 0;
            }

            yield return new Sample(time, levels);
        }
    }

    private bool HasSplitTime() => _timeColumn >= 0 && _separator == ',' && _fields.Count > _headedColumns && !Field(_fields[_headedColumns]).IsEmpty
        && Field(_fields[_timeColumn + 1]) is [>= '0' and <= '9', >= '0' and <= '9', ..];

    private bool IsBlank() => _lines.Current.Trim(" \t,;\"\u001A").IsEmpty;

    private bool IsComment() => _lines.Current.TrimStart(" \"") is [';' or '#', ..] or ['s', 'e', 'p', '=', _];

    // Stops at the first row of samples. Of the lines above it, the last is the header, unless that is a row of units.
    private (string[] Listed, string[]? Header, string[]? Units) ReadTop()
    {
        (string[] listed, string[]? header, string[]? units) = ([], null, null);
        for (int above = 0; above < MostLinesAboveData && !_lines.Current.ContainsAnyInRange('\0', '\b');)
        {
            if (IsComment() || IsBlank())
            {
                listed = ReadComment() ?? listed;
            }
            else if (ReadFields() is var fields && IsData(fields, header))
            {
                return (listed, header, units);
            }
            else
            {
                above++;
                bool isUnits = header != null && fields.Length <= header.Length && fields.All(UnitAlone().IsMatch);
                (header, units) = isUnits ? (header, fields) : fields.Length < 2 ? (header, units) : (fields, null);
            }

            if (!_lines.Next())
            {
                throw new InvalidDataException(above == 0 || header?.Any(TimeHeading().IsMatch) == true ? "the capture has no samples." : NoCapture);
            }
        }

        throw new InvalidDataException(NoCapture);
    }

    private static bool IsData(string[] fields, string[]? header) => fields.Length >= 2 && !fields.Any(TimeHeading().IsMatch) && (header == null
        ? fields[0] is [>= '0' and <= '9', ..] && fields.Skip(1).All(field => field is "0" or "1" or "")
        : 2 * fields.Count(field => field is [(>= '0' and <= '9') or '-' or '+' or '.', ..] and not "-") > fields.Length);

    // Gives the channels, if it lists them.
    private string[]? ReadComment()
    {
        string comment = _lines.Current.ToString();
        SampleNanoseconds = PeriodOf(comment) ?? SampleNanoseconds;
        return ChannelList().Match(comment) is { Success: true } list
            ? list.Groups[1].Value.Replace("\"", "").Split([',', ';', '\t'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            : null;
    }

    // Takes the separator from this line too, and leaves out empty columns at the end.
    private string[] ReadFields()
    {
        _separator = _lines.Current.Contains(';') ? ';' : _lines.Current.Contains('\t') ? '\t' : ',';
        Split();
        return [.. _fields.Select(range => Field(range).ToString()).Reverse().SkipWhile(field => field.Length == 0).Reverse()];
    }

    private double UnitOf(string heading) => Unit().Match(heading).Value switch
    {
        "ms" or "milliseconds" => 1e6,
        "us" or "µs" or "μs" or "microseconds" => 1e3,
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
        _ => NumberIn(column, '\0') switch
        {
            0 => false,
            1 => true,
            _ => throw _lines.Error($"{LineReader.Quote(Field(_fields[column]))} under {LineReader.Quote(Channels[column])} is not 0 or 1."),
        },
    };

    private double NumberIn(int column, char grouping) => GroupedNumbers.TryRead(Field(_fields[column]), grouping, out double number)
        ? number
        : throw _lines.Error($"{LineReader.Quote(Field(_fields[column]))} in column {column + 1} is no number.");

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

    [GeneratedRegex(@"\b([munpµμ]?s|(milli|micro|nano|pico)?seconds|samples?)\b")]
    private static partial Regex Unit();

    [GeneratedRegex(@"^[\[(]?([munpµμ]?s|sec|(milli|micro|nano|pico)?seconds|samples?|m?v|volts?|bits?|logic|level|digital|bool|-|)[\])]?$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitAlone();

    [GeneratedRegex(@"channels\s*\([^)]*\)\s*:(.*)", RegexOptions.IgnoreCase)]
    private static partial Regex ChannelList();
}
