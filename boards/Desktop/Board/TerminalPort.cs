namespace NanoLcd.Desktop;

/// <summary>A pseudo-terminal as the board's serial port. It has no baud rate, and holds the sender back where a UART would overflow.</summary>
internal sealed class TerminalPort(UnixTerminal terminal) : ISerialPort
{
    private readonly byte[] _buffer = new byte[4096];
    private int _index;
    private int _count;

    public int Capacity => int.MaxValue;

    public int FifoSize => int.MaxValue;

    public int Available
    {
        get
        {
            if (_index == _count)
            {
                (_index, _count) = (0, terminal.Read(_buffer));
            }

            return _count - _index;
        }
    }

    public void Read(byte[] buffer, int count)
    {
        Array.Copy(_buffer, _index, buffer, 0, count);
        _index += count;
    }

    public void Write(byte[] bytes, int offset, int count) => terminal.Write(bytes[offset..(offset + count)]);
}
