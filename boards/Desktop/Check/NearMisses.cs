using System.Text.RegularExpressions;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>Lines that are valid, and seldom meant. Each check gives its warning with the mend, or null.</summary>
internal sealed partial class NearMisses(Script script, Setup setup, bool hasBroker)
{
    private readonly Mentions _mentions = new(script);
    private readonly HashSet<string> _maps = new(script.All<MapCommand>().Select(map => map.Subject), StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _definedAt = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Give it the lines in their order.</summary>
    public IEnumerable<string> In(int number, ReadLine line) => new[]
    {
        CommandTakenAsValue(line),
        RemarkTakenAsText(line),
        ChoiceWithSpace(line),
        ChoiceOfNone(line),
        ZoneWithOppositeSign(line),
        JsonOverClock(line),
        BindingWithoutBroker(line),
        SpareEnable(line),
        SecondDefinition(number, line),
    }
    .Concat(Mentions.UsedBy(line).Select(name => SumInField(name) ?? Misspelt(name)))
    .Concat(Mentions.FieldsOf(line).SelectMany(parts => parts.Skip(1)).Select(MissingMap))
    .OfType<string>();

    [GeneratedRegex(@"\s(#|//)\s+\p{L}")]
    private static partial Regex TrailingRemark();

    [GeneratedRegex(@"^zone\s+(?:UTC|GMT)(?<sign>[+-])(?<hours>[1-9]\d?|0[1-9])(?<minutes>:\d\d)?$", RegexOptions.IgnoreCase)]
    private static partial Regex UtcWithOffset();

    // Not cpu/0 or temp-1, which are names.
    [GeneratedRegex(@"^(.+?)\s*(?:(\*|\+|\s[-/]\s)\s*(.+)|(/)([1-9]\d+(?:\.\d+)?))$")]
    private static partial Regex Sum();

    private static string? RemarkTakenAsText(ReadLine line) =>
        line is { IsJson: false, Command: not SetupCommand } && TrailingRemark().Match(line.Text) is { Success: true } remark
            ? $"what follows {remark.Groups[1]} is text here, and no remark; give a remark a line of its own, beginning with #"
            : null;

    private static string? ChoiceWithSpace(ReadLine line) => line.Command is MenuCommand { Kind: "choice" } menu && menu.Label.Contains('|')
        ? $"the options end at the first space, so the label is '{menu.Label}'; put quotes round options that have spaces"
        : null;

    private string? ChoiceOfNone(ReadLine line) =>
        setup.Network.Host != null && line.Command is MenuCommand menu && menu.Options.Split('|').Contains("none", StringComparer.OrdinalIgnoreCase)
            ? "Home Assistant takes the option none for an unknown state; call it something else, such as off"
            : null;

    private static string? ZoneWithOppositeSign(ReadLine line)
    {
        if (UtcWithOffset().Match(line.Text) is not { Success: true } zone)
        {
            return null;
        }

        string offset = zone.Groups["hours"].Value.PadLeft(2, '0') + zone.Groups["minutes"].Value.PadLeft(1, ':').PadRight(3, '0');
        (string means, string meant) = zone.Groups["sign"].Value == "+" ? ("behind", "ahead of") : ("ahead of", "behind");
        return $"by POSIX this zone is {offset} {means} UTC; for one that is {meant} it, write: zone {zone.Groups["sign"]}{offset}";
    }

    private string? CommandTakenAsValue(ReadLine line)
    {
        if (line.Name == null || _mentions.Used.Contains(line.Name))
        {
            return null;
        }

        // A lone name that is merely near a command, such as "scale", is an ordinary one.
        string[] words = line.Name.Split(' ');
        LineCommand? command = Vocabulary.CommandOf(words[0]);
        command ??= words.Length > 1 ? Vocabulary.CommandOf(Spelling.Nearest(words[0], Vocabulary.CommandWords)) : null;
        return command == null ? null : $"this sets a value named '{line.Name}'; the command {command.Word} is written as in: {command.Example}";
    }

    private string? JsonOverClock(ReadLine line)
    {
        string? name = Mentions.SuppliedBy(line).Intersect(["time", "date"], StringComparer.OrdinalIgnoreCase).FirstOrDefault(_mentions.Used.Contains);
        return line.IsJson && name != null ? $"this JSON overwrites the clock's {{{name}}}; leave that key out, or send it under another name" : null;
    }

    // A feed cannot know what the board has.
    private string? BindingWithoutBroker(ReadLine line) =>
        line.Command is BindCommand or PublishCommand && !script.IsFeed && !hasBroker && setup.Network.Host == null
            ? "no broker is set up, so this does nothing; add: setup mqtt HOST"
            : null;

    private string? SpareEnable(ReadLine line) =>
        line.Command is SetupCommand { Subject: "bus" } && !script.IsFeed
        && setup.Wiring.Data != null && setup.Wiring.Enables > setup.Geometry.Controllers
            ? $"a {setup.Geometry} has no use for so many enable lines; take away the last, or add a line such as: setup display 40x4"
            : null;

    private string? SecondDefinition(int number, ReadLine line)
    {
        if (script.IsFeed || line.Command is not (PageCommand or SetupCommand or BindCommand or MenuCommand or CalcCommand or MapCommand))
        {
            return null;
        }

        string what = $"{line.Command.Word} {line.Command.Subject}";
        return _definedAt.TryAdd(what, number) ? null : $"this replaces '{what}' of line {_definedAt[what]}; rename or remove one of them";
    }

    private string? SumInField(string name)
    {
        if (_mentions.Supplied.Contains(name) || Sum().Match(name) is not { Success: true } sum)
        {
            return null;
        }

        string spaced = string.Join(' ', sum.Groups.Values.Skip(1).Where(part => part.Success).Select(part => part.Value.Trim()));
        return $"'{name}' is the name of a value, and no sum; write: calc result {spaced}, and use {{result}}";
    }

    // Most names that nothing here supplies simply come later. Nor are temp1 and temp2, or tx and rx, slips for each other.
    private string? Misspelt(string name)
    {
        const int ShortestTelling = 4;
        if (_mentions.Supplied.Contains(name) || Mentions.BuiltIn.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            return null;
        }

        IEnumerable<string> candidates = _mentions.Supplied
            .Where(other => !other.Where(char.IsLetter).SequenceEqual(name.Where(char.IsLetter)))
            .Where(other => (!_mentions.Used.Contains(other) && name.Length >= ShortestTelling - 1) || Spelling.AreShuffled(name, other))
            .Concat(Mentions.BuiltIn.Where(other => name.Length >= ShortestTelling && Spelling.AreShuffled(name, other)));
        return Spelling.Nearest(name, candidates) is string meant ? $"nothing here sets '{name}'; did you mean '{meant}'?" : null;
    }

    private string? MissingMap(string part)
    {
        if (!part.StartsWith("as ", StringComparison.OrdinalIgnoreCase) || _maps.Contains(part[3..].Trim()))
        {
            return null;
        }

        string name = part[3..].Trim();
        string mend = Spelling.Nearest(name, _maps) is string meant ? $"did you mean '{meant}'?" : $"add a line such as: map {name} 0=off|1=on";
        return $"there is no map '{name}' here, so the value shows as it is; {mend}";
    }
}
