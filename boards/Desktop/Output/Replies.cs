namespace NanoLcd.Desktop;

/// <summary>The last replies of a panel in a live view, without the plain <c>ok</c>.</summary>
internal sealed class Replies
{
    private const int MostKept = 200, ErrorsInSight = 3;

    private readonly List<string> _lines = [];
    private readonly List<string> _errors = [];
    private long _errorCount;

    public void Add(string text)
    {
        foreach (string line in text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Where(line => line != "ok").Select(TerminalText.Safe))
        {
            Keep(_lines, line);
            if (line.StartsWith("error", StringComparison.Ordinal) || line.StartsWith("warning", StringComparison.Ordinal))
            {
                _errorCount++;
                Keep(_errors, line);
            }
        }
    }

    /// <summary>Gives the newest lines, under any of the last errors that they have pushed out.</summary>
    public List<string> Last(int rows)
    {
        List<string> errors = [.. _errors.TakeLast(Math.Min(rows, ErrorsInSight))];
        List<string> newest = [.. _lines.TakeLast(rows)];
        return errors.TrueForAll(newest.Contains) ? newest : [.. errors, .. _lines.Except(errors).TakeLast(rows - errors.Count)];
    }

    /// <summary>Prints the errors, which leave with the view.</summary>
    public void PrintErrors(TextWriter output)
    {
        if (_errorCount > _errors.Count)
        {
            output.WriteLine($"({_errorCount - _errors.Count} earlier errors)");
        }

        _errors.ForEach(output.WriteLine);
    }

    private static void Keep(List<string> lines, string line)
    {
        lines.Add(line);
        lines.RemoveRange(0, Math.Max(0, lines.Count - MostKept));
    }
}
