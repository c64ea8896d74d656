using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>Keeps the glass drawn at the top of a terminal, while typed lines and replies scroll below it, and reads the arrow keys.</summary>
internal sealed class LiveView : IDisposable
{
    private readonly Streams _streams;
    private readonly Glass _glass;
    private readonly Action<Key>? _pressed;
    private readonly bool _readsConsole;
    private readonly UnixTerminal? _keyboard;
    private string _drawn = "";
    private int _height;

    public LiveView(Streams streams, Glass glass, bool inputIsTaken, Action<Key>? pressed)
    {
        _streams = streams;
        _glass = glass;
        _pressed = pressed;
        _readsConsole = !Console.IsInputRedirected && !inputIsTaken;
        _keyboard = Console.IsInputRedirected && !OperatingSystem.IsWindows() ? UnixTerminal.OpenKeyboard() : null;
    }

    private string Hint => !_readsConsole && _keyboard == null ? "Ctrl+C quits" : _pressed == null ? "q quits" : "↓ next  ↑ previous  → select  ← back  q quits";

    public void Update(long nanoseconds)
    {
        ReadKeys();
        string picture = TerminalPicture.Draw(_glass, nanoseconds) + Hint + "\e[K";
        int height = picture.Count(c => c == '\n') + 1;
        if (height != _height)
        {
            _streams.Output.Write($"\e[r\e[2J\e[{height + 1}r\e[{height + 1}H");
        }

        if (picture != _drawn)
        {
            _streams.Output.Write($"\e7\e[H{picture}\e8");
            _streams.Output.Flush();
        }

        (_drawn, _height) = (picture, height);
    }

    public void Dispose()
    {
        _keyboard?.Dispose();
        _streams.Output.Write("\e[r\e[2J\e[H");
        _streams.Output.Flush();
    }

    private void ReadKeys()
    {
        while (_readsConsole && Console.KeyAvailable)
        {
            Take(Console.ReadKey(intercept: true).Key);
        }

        byte[] typed = new byte[64];
        int count = _keyboard?.Read(typed) ?? 0;
        for (int i = 0; i < count; i++)
        {
            bool isArrow = i >= 2 && typed[i - 2] == '\e' && typed[i] is >= (byte)'A' and <= (byte)'D';
            Take(isArrow ? "ADBC".IndexOf((char)typed[i]) switch { 0 => ConsoleKey.UpArrow, 1 => ConsoleKey.LeftArrow, 2 => ConsoleKey.DownArrow, _ => ConsoleKey.RightArrow }
                : typed[i] switch { (byte)'q' or 3 => ConsoleKey.Q, (byte)'\r' => ConsoleKey.Enter, _ => ConsoleKey.None });
        }
    }

    private void Take(ConsoleKey typed)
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
            _pressed?.Invoke(key);
        }
        else if (typed == ConsoleKey.Q)
        {
            _streams.RequestStop();
        }
    }
}
