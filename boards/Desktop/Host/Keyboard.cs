namespace NanoLcd.Desktop;

/// <summary>The user's keys, read without waiting, even while standard input is a pipe.</summary>
internal sealed class Keyboard(UnixTerminal? terminal) : IDisposable
{
    private const byte ControlC = 3, ControlZ = 26;

    private readonly byte[] _typed = new byte[64];
    private int _sinceEscape = 3;

    /// <summary>Gives null if there is none.</summary>
    public static Keyboard? Open() => OperatingSystem.IsWindows()
        ? Console.IsInputRedirected ? null : new Keyboard(null)
        : UnixTerminal.OpenKeyboard() is UnixTerminal terminal ? new Keyboard(terminal) : null;

    /// <summary>Passes on the panel's keys, and acts on those that quit or suspend.</summary>
    public void Read(Action<Key>? pressed, Streams streams)
    {
        foreach (ConsoleKey typed in terminal == null ? ReadConsole() : _typed.Take(terminal.Read(_typed)).Select(Decode))
        {
            Key key = typed switch
            {
                ConsoleKey.DownArrow => Key.Next,
                ConsoleKey.UpArrow => Key.Previous,
                ConsoleKey.RightArrow or ConsoleKey.Enter => Key.Select,
                ConsoleKey.LeftArrow => Key.Back,
                _ => Key.None,
            };
            if (key != Key.None)
            {
                pressed?.Invoke(key);
            }
            else if (typed == ConsoleKey.Q)
            {
                streams.RequestStop();
            }
            else if (typed == ConsoleKey.Pause)
            {
                UnixJob.AskToSuspend();
            }
        }
    }

    public void Dispose() => terminal?.Dispose();

    private static IEnumerable<ConsoleKey> ReadConsole()
    {
        while (Console.KeyAvailable)
        {
            yield return Console.ReadKey(intercept: true).Key;
        }
    }

    // An arrow is ESC, [ or O, and a letter.
    private ConsoleKey Decode(byte typed)
    {
        _sinceEscape = typed == '\e' ? 0 : Math.Min(_sinceEscape + 1, 3);
        return (typed, _sinceEscape) switch
        {
            ((byte)'A', 2) => ConsoleKey.UpArrow,
            ((byte)'B', 2) => ConsoleKey.DownArrow,
            ((byte)'C', 2) => ConsoleKey.RightArrow,
            ((byte)'D', 2) => ConsoleKey.LeftArrow,
            ((byte)'q' or (byte)'Q' or ControlC, _) => ConsoleKey.Q,
            ((byte)'\r', _) => ConsoleKey.Enter,
            (ControlZ, _) => ConsoleKey.Pause,
            _ => ConsoleKey.None,
        };
    }
}
