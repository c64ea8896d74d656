using System.Text.RegularExpressions;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>Adds to a board's refusal what only the desktop can know.</summary>
internal static partial class Mends
{
    public static string AddTo(string error, ReadLine? line, Script script) => (line?.Text.Split(' ', 2, StringSplitOptions.TrimEntries)) switch
    {
        [string word, string place] when Is(word, "zone") && PosixZones.RuleOf(place.Trim('"')) is string rule =>
            $"a panel knows no places; for {place} write: zone {rule}",
        [string word, string rest] when Is(word, "setup") && line!.Command == null =>
            Suggest(error, rest.Split(' ')[0], SetupCommand.Keywords.Split(' ', StringSplitOptions.RemoveEmptyEntries)),
        _ => Suggest(error, Quoted().Match(error).Groups[1].Value, CandidatesFor(error, script)),
    };

    [GeneratedRegex("'([^']+)'")]
    private static partial Regex Quoted();

    private static bool Is(string word, string command) => word.Equals(command, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> CandidatesFor(string error, Script script) => error switch
    {
        _ when error.Contains("is no command") => Vocabulary.CommandWords,
        _ when error.Contains("is no format") => Vocabulary.FormatWords,
        _ when error.Contains("no page") => script.All<PageCommand>().Select(page => page.Subject),

        // A refusal that lists what it takes has the right word in it.
        _ => error.Split([' ', ',', ';', ':']).Where(word => word.Length > 2 && word.All(char.IsAsciiLetterOrDigit)),
    };

    private static string Suggest(string error, string word, IEnumerable<string> candidates) =>
        word.Length > 2 && Spelling.Nearest(word, candidates) is string meant ? $"{error.TrimEnd('.')}; did you mean '{meant}'?" : error;
}
