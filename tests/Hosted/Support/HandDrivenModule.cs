namespace NanoLcd.HostedTests;

/// <summary>A module whose pins a test sets itself, with no firmware between.</summary>
internal sealed class HandDrivenModule(ModuleTiming? timing = null, double kilohertz = 270, Geometry? geometry = null) : IDisposable
{
    public EmulatedModule Module { get; } = new(geometry ?? Geometry.Lcd16x2, timing, oscillatorKilohertz: kilohertz);

    public long Nanoseconds { get; set; } = 50_000_000;

    /// <summary>Sets the pins and holds them.</summary>
    public void Hold(LcdPins levels, long nanoseconds)
    {
        Module.SetLevels(Nanoseconds, levels);
        Nanoseconds += nanoseconds;
    }

    public void Strobe(LcdPins levels, long pause = 3_000_000)
    {
        Hold(levels, 1000);
        Hold(levels | LcdPins.E, 1000);
        Hold(levels, pause);
    }

    /// <summary>Sends bytes over eight lines; 0x100 is RS.</summary>
    public void Send(params int[] bytes) => Array.ForEach(bytes, value => Strobe((LcdPins)value));

    public void Dispose() => Assert.IsNull(Module.Violations.DescribeUnexamined());
}
