using System.Text.RegularExpressions;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>The latest of each thing that a stream has told a board, for a board that has forgotten it.</summary>
internal sealed partial class SentLines
{
    private const int MostKept = 256;
    private const int FreshMilliseconds = 5000;

    private readonly List<ReadLine> _definitions = [];
    private readonly OrderedDictionary<string, (string Line, long At)> _values = new(StringComparer.OrdinalIgnoreCase);
    private (DateTime Utc, long At)? _clock;

    public void Add(ReadLine line)
    {
        switch (line.Command)
        {
            case null:
                AddValue(line.Name ?? string.Concat(JsonKey().Matches(line.Text)), line.Text);
                break;
            case ClearCommand:
                _definitions.Clear();
                _values.Clear();
                _definitions.Add(line);
                break;
            case ClockCommand clock:
                string? rule = _definitions.Select(earlier => earlier.Command).OfType<ZoneCommand>().LastOrDefault()?.Rule;
                _clock = (WallClock.Parse(clock.Time, rule == null ? null : new Zone(rule)), Environment.TickCount64);
                break;
            case WhenCommand later:
                // At the end, since a rule may replace others than the one that it repeats.
                _definitions.RemoveAll(earlier => earlier.Command is WhenCommand other && Replaces(later, other));
                _definitions.Add(line);
                break;
            case DropCommand drop:
                Drop(drop.Subject);
                break;
            case { IsEvent: false } and not (Panel.ShowCommand or SetupCommand):
                Define(line, line.Command);
                break;
        }
    }

    /// <summary>Gives the lines to send again. Where values go stale, an old one must not come back as new.</summary>
    public string[] Replay()
    {
        bool goStale = _definitions.Any(line => line.Command is StaleCommand or ValueStaleCommand);
        long oldest = goStale ? Environment.TickCount64 - FreshMilliseconds : long.MinValue;
        return
        [
            .. _definitions.Select(line => line.Text),
            .. _clock is var (utc, at) ? [$"clock {utc.AddMilliseconds(Environment.TickCount64 - at):s}Z"] : Array.Empty<string>(),
            .. _values.Where(value => value.Value.At >= oldest || NeverStale(value.Key)).Select(value => value.Value.Line),
        ];
    }

    [GeneratedRegex("\"[^\"]*\"(?=\\s*:)")]
    private static partial Regex JsonKey();

    private static bool IsAbout(ReadLine line, string name) => Names.AreAlike(line.Command!.Subject, name);

    // The board knows more ways. This is enough to keep a script that moves a threshold from filling the list.
    private static bool Replaces(WhenCommand later, WhenCommand earlier)
    {
        bool movesLimit = later.Condition is { Next: null, Test: <= Test.AtMost } && earlier.Condition.Next == null
            && (later.Action, later.Condition.Test, later.Arguments.Rest) == (earlier.Action, earlier.Condition.Test, earlier.Arguments.Rest);
        return Names.AreAlike(later.Subject, earlier.Subject) && (movesLimit || Names.AreAlike(later.Aspect, earlier.Aspect));
    }

    private static bool BelongsToPage(ReadLine line, string page) => line.Command is WhenCommand rule
        ? rule.Action == RuleAction.Show && Names.AreAlike(rule.Arguments.Rest, page)
        : line.Command is PageCommand or OnlyCommand or PageRotateCommand && IsAbout(line, page);

    private static bool BelongsToValue(ReadLine line, string name) => line.Command switch
    {
        WhenCommand or OnlyCommand => Mentions.TestedBy(line).Any(tested => Names.AreAlike(tested, name)),
        PageCommand or PageRotateCommand or MapCommand => false,
        _ => IsAbout(line, name),
    };

    private bool NeverStale(string name)
    {
        ReadLine? own = _definitions.Find(line => line.Command is ValueStaleCommand && IsAbout(line, name));
        return own?.Command is ValueStaleCommand stale
            ? stale.Seconds == 0
            : _definitions.Exists(line => line.Command is MenuCommand && IsAbout(line, name));
    }

    private void Define(ReadLine line, LineCommand command)
    {
        int index = _definitions.FindIndex(earlier =>
            earlier.Command!.GetType() == command.GetType() && IsAbout(earlier, command.Subject)
            && (earlier.Command as PublishCommand)?.Publication.Topic == (command as PublishCommand)?.Publication.Topic);
        if (index >= 0)
        {
            _definitions[index] = line;
        }
        else
        {
            _definitions.Add(line);
        }
    }

    private void AddValue(string name, string line)
    {
        _values.Remove(name);
        _values.Add(name, (line, Environment.TickCount64));
        if (_values.Count > MostKept)
        {
            _values.RemoveAt(0);
        }
    }

    private void Drop(string name)
    {
        if (_definitions.RemoveAll(line => BelongsToPage(line, name)) > 0)
        {
            return;
        }

        bool wasSet = _values.Remove(name);
        if (_definitions.RemoveAll(line => BelongsToValue(line, name)) == 0 && !wasSet)
        {
            _definitions.RemoveAll(line => line.Command is MapCommand && IsAbout(line, name));
        }
    }
}
