using System.Runtime.InteropServices;
using NanoLcd.Emulator;
using Spectre.Console;

namespace NanoLcd.Desktop;

/// <summary>Keeps the glass and the last replies drawn on a terminal's alternate screen. On a dumb terminal it prints each new frame.</summary>
internal sealed class LiveView : IDisposable
{
    private const int TypingRows = 2;

    private readonly Streams _streams;
    private readonly Terminal _terminal;
    private readonly AnsiWriter _writer;
    private readonly Glass _glass;
    private readonly Replies _replies;
    private readonly Action<Key>? _pressed;
    private readonly bool _takesLines;
    private readonly PosixSignalRegistration? _suspension;
    private volatile bool _mustSuspend;
    private bool _isShown;
    private Keyboard? _keyboard;
    private (int Columns, int Rows) _size;
    private List<string> _drawn = [];

    /// <param name="streams">The streams, which have a terminal.</param>
    /// <param name="glass">What to draw.</param>
    /// <param name="replies">What to list below it.</param>
    /// <param name="inputIsTaken">Whether the command reads standard input.</param>
    /// <param name="pressed">Told of each arrow key.</param>
    public LiveView(Streams streams, Glass glass, Replies replies, bool inputIsTaken, Action<Key>? pressed)
    {
        _streams = streams;
        _terminal = streams.Terminal!;
        _writer = _terminal.CreateWriter(streams.Output);
        _glass = glass;
        _replies = replies;
        _pressed = pressed;
        _takesLines = inputIsTaken && !Console.IsInputRedirected;
        _suspension = OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(PosixSignal.SIGTSTP, signal => signal.Cancel = _mustSuspend = true);
    }

    private string Hint => _takesLines ? "Type lines below; Ctrl+C quits"
        : _keyboard == null ? "Ctrl+C quits"
        : _pressed == null ? "q quits"
        : _terminal.IsUnicode ? "↓ next  ↑ previous  → select  ← back  q quits"
        : "down next  up previous  right select  left back  q quits";

    public void Update(long nanoseconds)
    {
        if (_mustSuspend)
        {
            _mustSuspend = false;
            Leave();
            UnixJob.Suspend();
        }

        if (!_isShown && !UnixJob.IsInBackground)
        {
            Enter();
        }

        if (_isShown)
        {
            _keyboard?.Read(_pressed, _streams);
            Draw(nanoseconds);
            _streams.Output.Flush();
        }
    }

    public void Dispose()
    {
        Leave();
        _suspension?.Dispose();
    }

    private void Enter()
    {
        (_isShown, _size) = (true, default);
        _keyboard = _takesLines ? null : Keyboard.Open();
        _writer.EnterAltScreen();
        if (!_takesLines)
        {
            _writer.HideCursor();
        }
    }

    private void Leave()
    {
        if (_isShown)
        {
            _isShown = false;
            _keyboard?.Dispose();
            _streams.Output.Write(_terminal.HasEscapes && _takesLines ? "\e[r" : "");
            _writer.ShowCursor().ExitAltScreen();
            _streams.Output.Flush();
        }
    }

    private void Print()
    {
        string frame = TerminalPicture.DrawPlain(_glass, stored: false, _terminal.IsUnicode);
        _streams.Output.Write(_drawn.Contains(frame) ? "" : frame.ReplaceLineEndings("\r\n"));
        _drawn = [frame];
    }

    private void Draw(long nanoseconds)
    {
        if (!_terminal.HasEscapes)
        {
            Print();
            return;
        }

        (int columns, int height) = Terminal.Size;
        int rows = _takesLines && height > TypingRows ? height - TypingRows : height;
        if (_size != (columns, height))
        {
            (_size, _drawn) = ((columns, height), []);
            _writer.EraseInDisplay(2);

            // What is typed scrolls within the last rows.
            _streams.Output.Write(rows < height ? $"\e[{rows + 1};{height}r\e[{height}H" : "");
        }

        // The glass comes first, then the last replies, and then the box, the dots and the hint.
        int reserved = Math.Clamp(rows - _glass.Geometry.Rows, 0, _replies.Last(3).Count);
        List<string> lines = TerminalPicture.Draw(_glass, nanoseconds, _terminal, columns, rows - reserved);
        if (lines.Count + reserved < rows)
        {
            lines.Add(Cut(Hint, columns));
        }

        lines.AddRange(Wrap(rows - lines.Count, columns));
        if (!lines.SequenceEqual(_drawn))
        {
            _writer.SaveCursor(false);
            for (int row = 0; row < Math.Max(lines.Count, _drawn.Count); row++)
            {
                if (lines.ElementAtOrDefault(row) != _drawn.ElementAtOrDefault(row))
                {
                    _writer.CursorPosition(row + 1, 1).EraseInLine(2);
                    _streams.Output.Write(lines.ElementAtOrDefault(row));
                }
            }

            _writer.RestoreCursor(false);
            _drawn = lines;
        }
    }

    // Long replies are wrapped while there is room, and cut where there is not.
    private List<string> Wrap(int rows, int columns)
    {
        List<string> replies = _replies.Last(rows);
        List<string> wrapped = [.. replies.SelectMany(reply => Pieces(reply, columns))];
        return wrapped.Count <= rows ? wrapped : [.. replies.Select(reply => Cut(reply, columns))];
    }

    private static string Cut(string text, int columns) => Pieces(text, columns).First();

    private static IEnumerable<string> Pieces(string text, int columns)
    {
        (string piece, int width) = ("", 0);
        foreach (string character in text.EnumerateRunes().Select(rune => rune.ToString()))
        {
            if (width > 0 && width + character.GetCellWidth() > columns)
            {
                yield return piece;
                (piece, width) = ("", 0);
            }

            (piece, width) = (piece + character, width + character.GetCellWidth());
        }

        yield return piece;
    }
}
