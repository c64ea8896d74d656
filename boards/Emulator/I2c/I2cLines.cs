namespace NanoLcd.Emulator;

/// <summary>SDA and SCL: spends the time of each bit, and tells a recorder of each edge.</summary>
internal sealed class I2cLines(VirtualClock clock, int kilohertz)
{
    /// <summary>The two lines, as pins beyond the module's own.</summary>
    public const LcdPins Sda = (LcdPins)(1 << 16), Scl = (LcdPins)(1 << 17), Both = Sda | Scl;

    private LcdPins _levels = Both;

    public event Action<long, LcdPins>? Changed;

    public int Kilohertz { get; set; } = kilohertz;

    public void Start() => Clock(Both, Both, Scl, 0);

    public void Stop() => Clock(0, Scl, Both, Both);

    public void Bit(bool high) => Clock(high ? Sda : 0, high ? Both : Scl, high ? Both : Scl, high ? Sda : 0);

    public void Byte(int value)
    {
        for (int bit = 7; bit >= 0; bit--)
        {
            Bit((value >> bit & 1) != 0);
        }
    }

    // The levels at the end of each quarter of a bit's time.
    private void Clock(params ReadOnlySpan<LcdPins> quarters)
    {
        long start = clock.Nanoseconds;
        long period = 1_000_000 / Kilohertz;
        for (int quarter = 0; Changed != null && quarter < 4; quarter++)
        {
            clock.AdvanceTo(start + ((quarter + 1) * period / 4));
            if (quarters[quarter] != _levels)
            {
                Changed(clock.Nanoseconds, _levels = quarters[quarter]);
            }
        }

        clock.AdvanceTo(start + period);
    }
}
