using System.Text.RegularExpressions;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>The latest of each thing that a stream has told a board, for a board that has forgotten it.</summary>
internal sealed partial class SentLines
{
    private const int MostValues = 256;
    private const int FreshMilliseconds = 5000;

    private readonly OrderedDictionary<string, string> _definitions = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, (string Line, long At)> _values = new(StringComparer.OrdinalIgnoreCase);

    public void Add(string line)
    {
        var words = new Words(line);
        string verb = words.Take().ToLowerInvariant();
        switch (words.Assigns ? "" : verb)
        {
            case "clear" when words.IsEmpty:
                _definitions.Clear();
                _values.Clear();
                _definitions[verb] = line;
                break;
            case "drop":
                Drop(words.Rest);
                break;
            case "rotate" or "idle" or "backlight" or "contrast" or "zone" or "decimal":
            case "stale" when Amounts.TrySeconds(words, out _):
                _definitions[verb] = line;
                break;
            case "page" or "menu" or "bind" or "stale" or "glyph":
                _definitions[$"{words.TakeQuoted()}\n{verb}"] = line;
                break;
            case "when" when Rule().Match(words.Rest) is { Success: true } rule:
                _definitions[$"{rule.Groups[1]}\n{verb} {rule.Groups[2]}"] = line;
                break;
            case not ("alert" or "show" or "press" or "clock" or "setup" or "save" or "list"):
                AddValue(line);
                break;
        }
    }

    /// <summary>Gives the lines to send again. Where values go stale, an old one must not come back as new.</summary>
    public string[] Replay()
    {
        long oldest = _definitions.Keys.Any(key => key.EndsWith("stale", StringComparison.Ordinal)) ? Environment.TickCount64 - FreshMilliseconds : long.MinValue;
        return [.. _definitions.Values, .. _values.Where(value => value.Value.At >= oldest || NeverStale(value.Key)).Select(value => value.Value.Line)];
    }

    [GeneratedRegex("""^["“]?(.*?)["”]?\s*([<>]|\sis\s.*?\salert)""", RegexOptions.IgnoreCase)]
    private static partial Regex Rule();

    [GeneratedRegex("\"[^\"]*\"(?=\\s*:)")]
    private static partial Regex JsonKey();

    private bool NeverStale(string name) =>
        _definitions.TryGetValue($"{name}\nstale", out string? line) ? line.TrimEnd().EndsWith(" off", StringComparison.OrdinalIgnoreCase) : _definitions.ContainsKey($"{name}\nmenu");

    private void AddValue(string line)
    {
        string name = line.TrimStart().StartsWith('{') ? string.Concat(JsonKey().Matches(line)) : line.Split('=', ':')[0].Trim();
        _values.Remove(name);
        _values.Add(name, (line, Environment.TickCount64));
        if (_values.Count > MostValues)
        {
            _values.RemoveAt(0);
        }
    }

    private void Drop(string name)
    {
        if (!_definitions.Remove($"{name}\npage"))
        {
            _values.Remove(name);
            _definitions.Keys.Where(key => key.StartsWith($"{name}\n", StringComparison.OrdinalIgnoreCase)).ToList().ForEach(key => _definitions.Remove(key));
        }
    }
}
