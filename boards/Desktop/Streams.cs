namespace NanoLcd.Desktop;

/// <summary>What a command reads and writes, and how it is asked to stop.</summary>
internal sealed record Streams(Stream Input, TextWriter Output, TextWriter Error, Terminal? Terminal = null)
{
    private volatile bool _stopRequested;

    /// <summary>A path to standard input, if that is the process's own.</summary>
    public string InputPath { get; init; } = "";

    public bool StopRequested => _stopRequested;

    /// <summary>Whether the command is in a loop that looks at <see cref="StopRequested"/>.</summary>
    public bool CanStop { get; set; }

    public bool RequestStop()
    {
        bool heard = CanStop && !_stopRequested;
        _stopRequested = true;
        return heard;
    }
}

/// <summary>Bad usage or input: the command ends with status 2 and this message.</summary>
internal sealed class UsageException(string message) : Exception(message);
