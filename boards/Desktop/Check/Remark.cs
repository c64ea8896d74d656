using System.Text.RegularExpressions;

namespace NanoLcd.Desktop;

/// <summary>An error or a warning about a file. Its line counts from 1, and is 0 for the file as a whole.</summary>
internal sealed partial record Remark(int Line, bool IsError, string Message)
{
    public string Severity => IsError ? "error" : "warning";

    /// <summary>Reads what a board says, which may name the line before or after it.</summary>
    public static Remark From(string said, bool isError)
    {
        Match match = Placed().Match(said);
        return new Remark(int.TryParse(match.Groups["line"].Value, out int line) ? line : 0, isError, match.Groups["cause"].Value);
    }

    /// <summary>Gives it as compilers do, so that an editor can jump to it.</summary>
    public string Describe(string file) => TerminalText.Safe($"{file}{(Line > 0 ? $":{Line}" : "")}: {Severity}: {Message}");

    [GeneratedRegex(@"^(?:panel\.txt line (?<line>\d+): (?<cause>.*)|(?<cause>.*) \(line (?<line>\d+)\)\n|(?<cause>.*))", RegexOptions.Singleline)]
    private static partial Regex Placed();
}
