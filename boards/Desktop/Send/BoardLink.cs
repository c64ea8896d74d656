using System.IO.Ports;
using System.Text;

namespace NanoLcd.Desktop;

/// <summary>Lines to and from a board's serial port. Whatever goes wrong with the port is an <see cref="IOException"/>.</summary>
internal sealed class BoardLink : IDisposable
{
    private const int SettleMilliseconds = 200;
    private const int WriteMilliseconds = 5000;

    private readonly SerialPort _port;
    private readonly LineSplitter _received = new();

    public BoardLink(string name, int baud)
    {
        _port = Guard(() => new SerialPort(name, baud) { WriteTimeout = WriteMilliseconds });
        try
        {
            // An empty line ends whatever the board has half heard. Its answer, and all that is older, is no answer to us.
            Guard(_port.Open);
            Send("");
            Thread.Sleep(SettleMilliseconds);
            Guard(_port.DiscardInBuffer);
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }
    }

    public void Send(string line)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line + "\n");
        Guard(() => _port.Write(bytes, 0, bytes.Length));
    }

    /// <summary>Gives the next line, or null if none comes in that time.</summary>
    public string? Receive(int milliseconds)
    {
        for (long end = Environment.TickCount64 + milliseconds; _received.Lines.Count == 0;)
        {
            int available = Guard(() => _port.BytesToRead);
            byte[] bytes = available >= 0 ? new byte[available] : throw new IOException("The port has gone.");
            if (bytes.Length > 0)
            {
                _received.Add(bytes.AsSpan(0, Guard(() => _port.Read(bytes, 0, bytes.Length))));
            }

            if (_received.Lines.Count == 0 && Environment.TickCount64 >= end)
            {
                return null;
            }

            Thread.Sleep(bytes.Length > 0 ? 0 : 2);
        }

        return _received.Lines.Dequeue();
    }

    public void Dispose()
    {
        try
        {
            Guard(_port.Dispose);
        }
        catch (IOException)
        {
            // An adapter that has been pulled out cannot be closed in good order.
        }
    }

    private static void Guard(Action action) => Guard(() =>
    {
        action();
        return 0;
    });

    private static T Guard<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception exception) when (exception is UnauthorizedAccessException or InvalidOperationException or TimeoutException or ArgumentException)
        {
            throw new IOException((exception.InnerException ?? exception).Message, exception);
        }
    }
}
