using System.Text.Json;
using System.Text.RegularExpressions;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>The names of values that a script uses, and those that it supplies.</summary>
internal sealed partial class Mentions
{
    /// <summary>The values that a board sets by itself.</summary>
    public static readonly string[] BuiltIn = ["time", "date", "uptime", "free", "ip", "link"];

    public Mentions(Script script)
    {
        foreach ((_, ReadLine line) in script.Lines)
        {
            Used.UnionWith(UsedBy(line));
            Supplied.UnionWith(SuppliedBy(line));
        }
    }

    public SortedSet<string> Used { get; } = new(StringComparer.OrdinalIgnoreCase);

    public SortedSet<string> Supplied { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Gives each field of a line's layout, as its name and then its other parts.</summary>
    public static IEnumerable<string[]> FieldsOf(ReadLine line) => line.Command is PageCommand or WhenCommand or OnlyCommand
        ? FieldOrBrace().Matches(line.Text).Select(field => field.Groups[1].Value.Split(':', StringSplitOptions.TrimEntries))
            .Where(parts => parts[0] is not ("" or "|"))
        : [];
    public static IEnumerable<string> TestedBy(ReadLine line) => line.Command switch
    {
        WhenCommand rule => NamesIn(rule.Condition),
        OnlyCommand only => NamesIn(only.Condition),
        _ => [],
    };

    public static IEnumerable<string> UsedBy(ReadLine line) =>
    [
        .. FieldsOf(line).Select(parts => parts[0]),
        .. TestedBy(line),
        .. (line.Command as CalcCommand)?.Expression.Steps.OfType<char[]>().Select(name => new string(name)) ?? [],
    ];

    public static IEnumerable<string> SuppliedBy(ReadLine line) => line switch
    {
        { Name: string name } => [name],
        { Command: BindCommand or MenuCommand or CalcCommand } => [line.Command.Subject],
        { IsJson: true } => KeysOf(line.Text),
        _ => [],
    };

    [GeneratedRegex(@"\{\{|\{([^}]*)\}")]
    private static partial Regex FieldOrBrace();

    private static IEnumerable<string> NamesIn(Term? term)
    {
        for (; term != null; term = term.Next)
        {
            if (term.Link != Link.For)
            {
                yield return term.Name;
            }
        }
    }

    private static string[] KeysOf(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            return [.. document.RootElement.EnumerateObject().SelectMany(member => PathsOf(member.Name, member.Value))];
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // The panel itself says what is wrong with it.
            return [];
        }
    }

    private static IEnumerable<string> PathsOf(string path, JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject().SelectMany(member => PathsOf($"{path}.{member.Name}", member.Value)),
        JsonValueKind.Array => value.EnumerateArray().SelectMany((item, index) => PathsOf($"{path}.{index}", item)),
        _ => [path],
    };
}
