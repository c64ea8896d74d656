using System.Text;

namespace NanoLcd.HostedTests;

/// <summary>An ESP32's UART on the virtual clock: bytes take their time, a full FIFO holds a write up, and a full buffer loses input.</summary>
internal sealed class EmulatedUart(VirtualClock clock) : ISerialPort
{
    private readonly Queue<(long At, byte Value)> _onTheWire = new();
    private readonly Queue<byte> _received = new();
    private readonly List<byte> _sent = [];
    private long _lastArrival;
    private long _idleAt;

    public int Baud { get; set; } = 19200;

    /// <summary>What the interpreter takes for each line that it is given.</summary>
    public double LineMilliseconds { get; set; }

    public bool Echoes { get; set; }

    public bool IsOutOfMemory { get; set; }

    public int Lost { get; private set; }

    public long WaitedNanoseconds { get; private set; }

    public string Sent => Encoding.UTF8.GetString([.. _sent]);

    public int Capacity => 2048;

    public int FifoSize => 128;

    public int Available
    {
        get
        {
            Arrive();
            return _received.Count;
        }
    }

    private long ByteNanoseconds => 10_000_000_000 / Baud;

    public void Receive(string text) => Receive(Encoding.UTF8.GetBytes(text));

    public void Receive(IEnumerable<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            _lastArrival = Math.Max(_lastArrival, clock.Nanoseconds) + ByteNanoseconds;
            _onTheWire.Enqueue((_lastArrival, value));
        }
    }

    public string TakeSent()
    {
        string sent = Sent;
        _sent.Clear();
        return sent;
    }

    public void Read(byte[] buffer, int count)
    {
        if (IsOutOfMemory)
        {
            throw new InsufficientMemoryException("Out of memory");
        }

        Arrive();
        for (int i = 0; i < count; i++)
        {
            buffer[i] = _received.Dequeue();
        }

        clock.Advance(TimeSpan.FromMilliseconds(LineMilliseconds * buffer.Take(count).Count(value => value == '\n')));
    }

    public void Write(byte[] bytes, int offset, int count)
    {
        _idleAt = Math.Max(_idleAt, clock.Nanoseconds) + (count * ByteNanoseconds);
        long wait = Math.Max(0, _idleAt - (FifoSize * ByteNanoseconds) - clock.Nanoseconds);
        WaitedNanoseconds += wait;
        clock.AdvanceTo(clock.Nanoseconds + wait);
        _sent.AddRange(bytes.AsSpan(offset, count));
        if (Echoes)
        {
            Receive(bytes[offset..(offset + count)]);
        }
    }

    private void Arrive()
    {
        while (_onTheWire.TryPeek(out (long At, byte Value) next) && next.At <= clock.Nanoseconds)
        {
            _onTheWire.Dequeue();
            if (_received.Count < Capacity)
            {
                _received.Enqueue(next.Value);
            }
            else
            {
                Lost++;
            }
        }
    }
}
