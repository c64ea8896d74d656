namespace NanoLcd.Emulator;

/// <summary>Another chip on a backpack's bus. As it stands it is a PCF8574 with nothing that answers, as on a relay board.</summary>
public class I2cNeighbour
{
    /// <summary>What its outputs hold: all high at first.</summary>
    public byte Port { get; set; } = 0xFF;

    /// <summary>Every transfer that has been written to it, with the true time in nanoseconds.</summary>
    public IList<(long Nanoseconds, byte[] Bytes)> Written { get; } = [];

    /// <summary>The transfers that have read it.</summary>
    public long Reads { get; internal set; }

    /// <summary>Takes the bytes of one transfer.</summary>
    protected internal virtual void Write(ReadOnlySpan<byte> bytes) => Port = bytes.IsEmpty ? Port : bytes[^1];

    /// <summary>Gives the bytes of one transfer.</summary>
    protected internal virtual void Read(Span<byte> bytes) => bytes.Fill(Port);
}
