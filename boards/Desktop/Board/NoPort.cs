namespace NanoLcd.Desktop;

/// <summary>A serial port with nothing attached.</summary>
internal sealed class NoPort : ISerialPort
{
    public int Capacity => int.MaxValue;

    public int FifoSize => int.MaxValue;

    public int Available => 0;

    public void Read(byte[] buffer, int count)
    {
    }

    public void Write(byte[] bytes, int offset, int count)
    {
    }
}
