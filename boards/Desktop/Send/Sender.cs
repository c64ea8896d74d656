using System.Text.RegularExpressions;

namespace NanoLcd.Desktop;

/// <summary>Feeds a board a line at a time. With a stream it also outlives the board's resets and its adapter's absence.</summary>
internal sealed partial class Sender(string port, int baud, Streams streams, bool isStream) : IDisposable
{
    private const int AnswerMilliseconds = 3000;
    private const int LongestAnswerMilliseconds = 60_000;
    private const int RetryMilliseconds = 500;

    private readonly SentLines _sent = new();
    private BoardLink? _link;
    private bool _hasAnswered;
    private bool _hasForgotten;
    private long _retryAt;

    public int Refusals { get; private set; }

    /// <summary>Since when the board has been out of reach, or null.</summary>
    public long? LostAt { get; private set; }

    public void Open()
    {
        try
        {
            _link = new BoardLink(port, baud);
        }
        catch (IOException exception)
        {
            throw new UsageException($"'{port}' cannot be opened as a serial port: {exception.Message}");
        }
    }

    public void Send(string line, int number)
    {
        if (ReadLine.From(line) is not ReadLine read)
        {
            return;
        }

        bool isRefused = false;
        Listen(0);
        UseLink(() => isRefused = !Exchange(read.Text, $"line {number}"));
        if (isStream && !isRefused && read.Error == null)
        {
            _sent.Add(read);
        }
    }

    /// <summary>Takes what the board says by itself, and brings it back to where it was if it has been away.</summary>
    public void Listen(int milliseconds)
    {
        if (_link == null && !TryReopen())
        {
            Thread.Sleep(milliseconds);
        }

        UseLink(() =>
        {
            for (int wait = milliseconds; _link!.Receive(wait) is string line; wait = 0)
            {
                TakeNews(line);
            }

            while (_hasForgotten && isStream)
            {
                _hasForgotten = false;
                Array.ForEach(_sent.Replay(), line => Exchange(line, "sent again"));
            }

            if (LostAt != null)
            {
                streams.Error.WriteLine("note: the board is back.");
                LostAt = null;
            }
        });
    }

    public void Dispose() => _link?.Dispose();

    // The emulator numbers the lines that it has heard, which are not those of this input.
    [GeneratedRegex(@" \(line \d+\)$")]
    private static partial Regex LineNumber();

    private bool TryReopen()
    {
        try
        {
            _link = Environment.TickCount64 < _retryAt ? null : new BoardLink(port, baud);
        }
        catch (IOException)
        {
            _retryAt = Environment.TickCount64 + RetryMilliseconds;
        }

        return _link != null;
    }

    private void UseLink(Action use)
    {
        try
        {
            if (_link != null)
            {
                use();
            }
        }
        catch (IOException exception)
        {
            if (!isStream || (!_hasAnswered && exception is SilenceException))
            {
                throw new UsageException($"{port}: {exception.Message}");
            }

            if (LostAt == null)
            {
                streams.Error.WriteLine($"note: the board is out of reach, and is waited for: {TerminalText.Safe(exception.Message)}");
            }

            _link!.Dispose();
            (_link, _hasForgotten) = (null, true);
            LostAt ??= Environment.TickCount64;
        }
    }

    // Tells whether the line was taken.
    private bool Exchange(string line, string place)
    {
        bool lists = line.Equals("list", StringComparison.OrdinalIgnoreCase);
        _link!.Send(line);
        long patience = AnswerMilliseconds + (line.Length * 20_000L / baud);
        long last = Environment.TickCount64 + (lists ? LongestAnswerMilliseconds : patience);
        while (Environment.TickCount64 < last && _link.Receive((int)patience) is string answer)
        {
            if (answer == "ok" || answer.StartsWith("error: ", StringComparison.Ordinal))
            {
                _hasAnswered = true;
                return answer == "ok" || Refuse(line, place, answer);
            }

            if (lists)
            {
                Print(answer);
            }
            else if (answer != line)
            {
                TakeNews(answer);
            }
        }

        throw new SilenceException($"nothing answers at {baud} baud. Check that TX goes to RX, on the feed's pins and not the board's own USB port.");
    }

    private bool Refuse(string line, string place, string answer)
    {
        Refusals++;
        string shown = SetupLine.From(line, "") is { Part: "wifi" or "mqtt" } secret ? $"setup {secret.Keyword} ..." : line;
        streams.Error.WriteLine(TerminalText.Safe($"{LineNumber().Replace(answer, "")} ({place}: {shown})"));
        return false;
    }

    private void TakeNews(string line)
    {
        if (line.StartsWith("ready ", StringComparison.Ordinal))
        {
            _hasForgotten = true;
        }
        else if (isStream && (line.Contains('=') || line.Split(' ') is ["key" or "action", _, ..]))
        {
            Print(line);
            if (ReadLine.From(line) is { Name: not null } setting)
            {
                _sent.Add(setting);
            }
        }
    }

    private void Print(string line)
    {
        streams.Output.WriteLine(TerminalText.Safe(line));
        streams.Output.Flush();
    }

    private sealed class SilenceException(string message) : IOException(message);
}
