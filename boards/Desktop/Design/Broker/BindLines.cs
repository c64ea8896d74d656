using System.Text;
using System.Text.RegularExpressions;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>Writes the lines for a value that was pointed at. A stranger chose its topic and path.</summary>
internal static partial class BindLines
{
    private const int LongestName = 24, RoomForTheValue = 6;

    /// <summary>Gives the <c>bind</c> line for a name; with none, for a new one, and a page that shows it.</summary>
    public static string[] For(Draft draft, string topic, string? path, string? name)
    {
        string chosen = name ?? NewName(draft, path ?? topic);
        string bind = $"bind {Words.Quote(chosen)} {Words.Quote(topic)}{(path == null ? "" : " " + Words.Quote(path))}";

        // Only the panel's own reading of the line can tell that every character has stayed in its place.
        var alone = new Script(Encoding.UTF8.GetBytes(bind), isFeed: false);
        if (alone.Lines is not [{ Line.Command: BindCommand { Binding: var read } }] || TopicFilter.HasWildcard(topic)
            || (read.Name, read.Topic, read.Search) != (chosen, topic, path ?? "") || path == "" || bind.Any(char.IsControl))
        {
            throw new UsageException("A bind line cannot hold that topic or path: it has a character that a line reads otherwise.");
        }

        if (Array.Find(new Checkup(alone).Remarks, remark => remark.IsError) is Remark error)
        {
            throw new UsageException($"A panel cannot follow that: {error.Message}.");
        }

        return name == null ? [bind, PageOf(chosen, draft.Checkup.Setup.Geometry)] : [bind];
    }

    private static string PageOf(string name, Geometry size)
    {
        int room = size.Rows > 1 ? size.Columns : Math.Max(0, size.Columns - RoomForTheValue);
        string label = (char.ToUpperInvariant(name[0]) + name[1..].Replace('_', ' '))[..Math.Min(name.Length, room)].TrimEnd();
        return $"page {name} {label}{(size.Rows > 1 ? "|" : "")}{{:fill}}{{{name}}}";
    }

    private static string NewName(Draft draft, string source)
    {
        string last = source.Split('/', '.').LastOrDefault(part => part.Any(char.IsAsciiLetter)) ?? "value";
        string stem = NoPartOfAName().Replace(last, "_").Trim('_').ToLowerInvariant();
        stem = stem[..Math.Min(stem.Length, LongestName)];
        HashSet<string> taken = new(
            [
                .. draft.Mentions.Used, .. draft.Mentions.Supplied, .. Mentions.BuiltIn, .. Vocabulary.CommandWords,
                .. draft.Script.All<PageCommand>().Select(page => page.Subject),
            ],
            StringComparer.OrdinalIgnoreCase);
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem : $"{stem}{number}").First(name => !taken.Contains(name));
    }

    [GeneratedRegex("[^A-Za-z0-9]+")]
    private static partial Regex NoPartOfAName();
}
