using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>A line as a panel would read it, without being carried out.</summary>
/// <param name="Text">The line, trimmed and without escape sequences.</param>
/// <param name="Command">Its command, if it is one.</param>
/// <param name="Name">The name of the value that it sets, if it is neither a command nor JSON.</param>
/// <param name="Error">Why it cannot be read.</param>
internal sealed record ReadLine(string Text, LineCommand? Command = null, string? Name = null, string? Error = null)
{
    public bool IsJson => Text.StartsWith('{');

    /// <summary>Gives null for a line that gets no answer, such as a remark.</summary>
    public static ReadLine? From(string line)
    {
        char[] cells = line.ToCharArray();
        (int start, int end) = (0, cells.Length);
        if (!LineGrammar.Prepare(cells, ref start, ref end, isPlain: false))
        {
            return null;
        }

        var read = new ReadLine(new string(cells, start, end - start));
        if (read.IsJson)
        {
            return read;
        }

        try
        {
            int separator = LineGrammar.FindSeparator(cells, start, end);
            LineCommand? command = LineGrammar.Read(cells, start, separator, end, Origin.Local, takesProse: true);
            return command != null ? read with { Command = command } : read with { Name = new Words(cells, start, separator).Rest };
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException)
        {
            return read with { Error = exception.Message };
        }
    }
}
