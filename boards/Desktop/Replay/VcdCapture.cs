using System.Globalization;
using System.Text.RegularExpressions;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>A value change dump. Each bit of a vector is a channel, named by the vector and the bit's number.</summary>
internal sealed partial class VcdCapture : Capture
{
    private const int LongestSection = 256;

    private readonly LineReader _lines;

    // The identifier of each channel, and which bit of its value the channel is, from the right.
    private readonly List<(string Id, int Bit)> _sources = [];
    private readonly double _unitNanoseconds = 1;
    private int _start;
    private int _end;

    public VcdCapture(LineReader lines, double statedPeriod)
    {
        _lines = lines;
        SampleNanoseconds = statedPeriod;
        for (string keyword = ""; keyword != "$enddefinitions";)
        {
            keyword = NextToken() ? Token.ToString().ToLowerInvariant() : throw new InvalidDataException("the VCD file is truncated: it has no $enddefinitions.");
            List<string> words = keyword.StartsWith('$') ? ReadSection() : throw lines.Error($"{LineReader.Quote(keyword)} does not belong in a VCD header.");
            switch (keyword)
            {
                case "$timescale":
                    _unitNanoseconds = Timescale(string.Concat(words));
                    break;
                case "$comment":
                    SampleNanoseconds = PeriodOf(string.Join(' ', words)) ?? SampleNanoseconds;
                    break;
                case "$var":
                    AddVariable(words);
                    break;
            }
        }
    }

    private ReadOnlySpan<char> Token => _lines.Current[_start.._end];

    protected override IEnumerable<Sample> Samples(LcdPins[] pins)
    {
        Dictionary<string, (int Bit, LcdPins Pin)[]>.AlternateLookup<ReadOnlySpan<char>> wires = _sources.Zip(pins)
            .GroupBy(channel => channel.First.Id)
            .ToDictionary(group => group.Key, group => group.Where(channel => channel.Second != 0).Select(channel => (channel.First.Bit, channel.Second)).ToArray())
            .GetAlternateLookup<ReadOnlySpan<char>>();
        long? time = null;
        LcdPins levels = 0;
        while (NextToken())
        {
            if (Token[0] == '#')
            {
                long next = ulong.TryParse(Token[1..], NumberStyles.None, null, out ulong units) ? Time(units * _unitNanoseconds) : throw Broken("is no time");
                if (next > time)
                {
                    yield return new Sample(time.Value, levels);
                }

                time = next < time ? throw Broken("goes back in time") : next;
            }
            else if (Token[0] != '$')
            {
                levels = Apply(levels, wires);
                time ??= 0;
            }
            else if (Token is "$comment")
            {
                ReadSection();
            }
        }

        if (time != null)
        {
            yield return new Sample(time.Value, levels);
        }
    }

    private LcdPins Apply(LcdPins levels, Dictionary<string, (int Bit, LcdPins Pin)[]>.AlternateLookup<ReadOnlySpan<char>> wires)
    {
        bool isVector = Token[0] is 'b' or 'B' or 'r' or 'R';
        string value = isVector ? Token[1..].ToString() : Token[0] switch { '1' => "1", '0' or 'x' or 'X' => "0", 'z' or 'Z' => "z", _ => throw Broken("is no value") };
        if ((isVector && !NextToken()) || !wires.TryGetValue(isVector ? Token : Token[1..], out (int Bit, LcdPins Pin)[]? bits))
        {
            throw Broken("names no signal");
        }

        foreach ((int bit, LcdPins pin) in bits)
        {
            // A floating line is pulled up by the module or the I2C bus, except the enables.
            char level = bit < value.Length ? value[^(bit + 1)] : '0';
            levels = level == '1' || (level is 'z' or 'Z' && (pin & Cable.Enables) == 0) ? levels | pin : levels & ~pin;
        }

        return levels;
    }

    private InvalidDataException Broken(string cause) => _lines.Error($"{LineReader.Quote(Token)} {cause}: the VCD file is truncated or damaged.");

    private void AddVariable(List<string> words)
    {
        if (words.Count < 4 || !int.TryParse(words[1], out int width) || width < 1)
        {
            throw _lines.Error("a $var needs a type, a width, an identifier and a name.");
        }

        string name = string.Join(' ', words.Skip(3));
        Match range = BitRange().Match(name);
        int left = range.Success ? int.Parse(range.Groups[1].Value, CultureInfo.InvariantCulture) : width - 1;
        int right = range.Success ? int.Parse(range.Groups[2].Value, CultureInfo.InvariantCulture) : 0;
        for (int bit = 0; bit < width; bit++)
        {
            AddChannel(width == 1 ? name : $"{name[..^range.Length]}{right + (left >= right ? bit : -bit)}");
            _sources.Add((words[2], bit));
        }
    }

    private double Timescale(string text)
    {
        string unit = text.TrimStart("0123456789.".ToCharArray());
        double scale = unit.ToLowerInvariant() switch { "s" => 1e9, "ms" => 1e6, "us" or "µs" => 1e3, "ns" => 1, "ps" => 1e-3, "fs" => 1e-6, _ => 0 };
        return double.TryParse(text[..^unit.Length], CultureInfo.InvariantCulture, out double count) && count * scale is > 0 and <= 1e11
            ? count * scale
            : throw _lines.Error($"{LineReader.Quote(text)} is no timescale.");
    }

    private List<string> ReadSection()
    {
        var words = new List<string>();
        while (NextToken() ? !Token.Equals("$end", StringComparison.OrdinalIgnoreCase) : throw new InvalidDataException("the VCD file is truncated: a section has no $end."))
        {
            if (words.Count < LongestSection)
            {
                words.Add(Token.ToString());
            }
        }

        return words;
    }

    private bool NextToken()
    {
        int skip;
        while ((skip = _lines.Current[_end..].IndexOfAnyExcept(' ', '\t', '\u001A')) < 0)
        {
            _start = _end = 0;
            if (!_lines.Next())
            {
                return false;
            }
        }

        _start = _end + skip;
        int length = _lines.Current[_start..].IndexOfAny(' ', '\t');
        _end = length < 0 ? _lines.Current.Length : _start + length;
        return true;
    }

    [GeneratedRegex(@"\s*\[([0-9]{1,4}):([0-9]{1,4})\]$")]
    private static partial Regex BitRange();
}
