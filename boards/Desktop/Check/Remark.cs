namespace NanoLcd.Desktop;

/// <summary>An error or a warning about a file. Its line counts from 1, and is 0 for the file as a whole.</summary>
internal sealed record Remark(int Line, bool IsError, string Message)
{
    public string Severity => IsError ? "error" : "warning";

    /// <summary>Gives it as compilers do, so that an editor can jump to it.</summary>
    public string Describe(string file) => TerminalText.Safe($"{file}{(Line > 0 ? $":{Line}" : "")}: {Severity}: {Message}");
}
