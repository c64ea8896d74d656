namespace NanoLcd.Desktop;

/// <summary>Makes text from outside safe to print.</summary>
internal static class TerminalText
{
    /// <summary>Spells out control characters, and those that reorder a line.</summary>
    public static string Safe(string text) => string.Concat(text.Select(c => c switch
    {
        '\t' => " ",
        < ' ' => $"^{(char)(c + '@')}",
        (>= '\u007F' and <= '\u009F') or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => $"<U+{(int)c:X4}>",
        _ => c.ToString(),
    }));
}
