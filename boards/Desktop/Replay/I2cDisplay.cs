using NanoLcd.Emulator;
using NanoLcd.I2c;

namespace NanoLcd.Desktop;

/// <summary>A module on a captured I2C bus: where it is, and what it is reached through.</summary>
internal sealed record I2cDisplay(int Address, BusKind Bus, BackpackMap Map)
{
    public RgbBacklight Light { get; init; }

    /// <summary>Whether an MCP23008 had been set up before the capture began.</summary>
    public bool IsSetUp { get; init; }

    public LcdPins Wired => Bus is BusKind.Pcf8574 or BusKind.Mcp23008 ? Map.Wired : LcdPins.Data8 | LcdPins.RS | LcdPins.E;

    /// <summary>Makes a module's controller and backlight those of this display.</summary>
    public void Fit(EmulatedModule module)
    {
        Adapter.FitController(Bus, module);
        module.Light = Light == RgbBacklight.None ? null : new RgbChip(Light);
    }

    /// <summary>Gives what the traffic puts on the controller's pins. The backlight goes straight to the module.</summary>
    public IEnumerable<Sample> Drive(IEnumerable<I2cByte> traffic, EmulatedModule module)
    {
        var wires = new Wires();
        var adapter = Adapter.For(Bus, module, wires, Map);
        adapter.PowerUp();

        // What a real chip made of a read or a long run shows in its acknowledges.
        (adapter as ControlBytePort)?.IsAip31068 = false;
        if (IsSetUp)
        {
            (adapter as Mcp23008)?.AssumeSetUp();
        }

        foreach (I2cByte sent in traffic)
        {
            Adapter? chip = sent.IsRefused ? null : sent.Address == Address ? adapter : sent.Address == module.Light?.UsualAddress ? module.Light : null;
            if (sent.Index == 0)
            {
                chip?.Begin(sent.Reads);
            }
            else if (!sent.Reads)
            {
                chip?.Take(sent.Value);
            }

            while (wires.Levels.TryDequeue(out LcdPins levels))
            {
                yield return new Sample(sent.Nanoseconds, levels & Wired);
            }
        }
    }

    public override string ToString() => $"{BenchOptions.NameOf(Bus)} at 0x{Address:X2}";

    private sealed class Wires : IModuleWires
    {
        public Queue<LcdPins> Levels { get; } = [];

        public void Drive(LcdPins high, LcdPins drives, bool isStrobe = true) => Levels.Enqueue(high);

        public LcdPins Sample() => throw new InvalidOperationException("What was read is in the capture.");
    }
}
