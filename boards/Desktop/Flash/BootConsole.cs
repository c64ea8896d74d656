using System.IO.Ports;
using NanoLcd.Esp32;

namespace NanoLcd.Desktop;

/// <summary>Restarts a board, and reads its console until the panel is up.</summary>
internal sealed class BootConsole(string port, Action<string> say) : IDisposable
{
    private const int Baud = 921_600;
    private const int PollMilliseconds = 20, ResetMilliseconds = 100, HintMilliseconds = 5000;

    private readonly LineSplitter _received = new();
    private readonly HashSet<string> _said = [];
    private SerialPort? _port;
    private string? _up;
    private string? _network;
    private string? _error;

    /// <param name="seconds">How long the panel may take, and then the network as long again.</param>
    /// <param name="wantsNetwork">Whether the file sets one up.</param>
    /// <exception cref="FlashException">It is not up, or not well.</exception>
    public void AwaitPanel(double seconds, bool wantsNetwork)
    {
        Reset();
        if (!ReadUntil(() => _up != null, Math.Min(seconds, HintMilliseconds / 1000.0)))
        {
            say("Nothing yet: press the board's RESET button");
        }

        if (!ReadUntil(() => _up != null, seconds - (HintMilliseconds / 1000.0)))
        {
            throw new FlashException(WhyNotUp());
        }

        if (wantsNetwork && !ReadUntil(() => _network == "online", seconds))
        {
            throw new FlashException($"The panel is up, but not online: {_network ?? "its network has not started"}.");
        }

        if (_error != null || !_up!.EndsWith(PanelApplication.NoBootErrors, StringComparison.Ordinal))
        {
            throw new FlashException($"The panel is up, but not all is well: {_error ?? _up}");
        }
    }

    public void Dispose()
    {
        try
        {
            _port?.Dispose();
        }
        catch (IOException)
        {
            // It has been unplugged.
        }

        _port = null;
    }

    private string WhyNotUp() => (Ports.Exists(port), _error) switch
    {
        (false, _) => $"{port} has gone: was the cable pulled? All was written, so the panel should start when the board has power.",
        (_, string error) => $"The panel does not start: {error}",
        _ => "The board is silent. Likely causes: it waits in its boot loader (let go of BOOT, and press RESET); a wire holds a strapping "
            + "pin; the supply is too weak; its console is on its other USB port; or its image is from before this command.",
    };

    // On a development board RTS drives the chip's reset, while DTR stays off.
    private void Reset() => Use(open =>
    {
        open.DiscardInBuffer();
        open.RtsEnable = true;
        Thread.Sleep(ResetMilliseconds);
        open.RtsEnable = false;
    });

    // A chip's own USB port goes away at a reset, so it is opened again as often as need be.
    private void Use(Action<SerialPort> use)
    {
        try
        {
            if (_port == null)
            {
                _port = new SerialPort(port, Baud);
                _port.Open();
            }

            use(_port);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InvalidOperationException or ArgumentException)
        {
            Dispose();
        }
    }

    private bool ReadUntil(Func<bool> holds, double seconds)
    {
        for (long end = Environment.TickCount64 + (long)(seconds * 1000); !holds() && Environment.TickCount64 < end;)
        {
            Thread.Sleep(PollMilliseconds);
            Use(Receive);
            while (_received.Lines.TryDequeue(out string? line))
            {
                Hear(line.Trim());
            }
        }

        return holds();
    }

    private void Receive(SerialPort open)
    {
        byte[] bytes = open.BytesToRead is >= 0 and int count ? new byte[count] : throw new IOException("The port has gone.");
        if (bytes.Length > 0)
        {
            _received.Add(bytes.AsSpan(0, open.Read(bytes, 0, bytes.Length)));
        }
    }

    // The rest is the chip's own start-up, which at this speed is noise.
    private void Hear(string line)
    {
        if (line.Contains("Invalid native checksum") || line.Contains("Link failure"))
        {
            throw new FlashException($"The firmware does not fit the image ({line.Trim('*', ' ')}). Repeat the command with --erase.");
        }

        if (line.Split(": ", 2) is not [("up" or "error" or "warning" or "network") and string kind, string text] || !_said.Add(line))
        {
            return;
        }

        say($"  {line}");
        _up = kind == "up" ? text : _up;
        _error ??= kind == "error" ? text : null;
        _network = kind == "network" && (text == "online" || text.StartsWith("Waiting", StringComparison.Ordinal)) ? text : _network;
    }
}
