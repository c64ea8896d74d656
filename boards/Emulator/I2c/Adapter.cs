using NanoLcd.I2c;

namespace NanoLcd.Emulator;

/// <summary>The wires from a chip on I2C to the controller.</summary>
internal interface IModuleWires
{
    /// <summary>Takes the pins that the chip does not pull low, and those that it drives with force.</summary>
    void Drive(LcdPins high, LcdPins drives, bool isStrobe = true);

    LcdPins Sample();
}

/// <summary>The chip that a module is reached through on I2C, byte by byte.</summary>
internal abstract class Adapter
{
    public abstract int UsualAddress { get; }

    /// <summary>The controller's pins that it reaches.</summary>
    public abstract LcdPins Wired { get; }

    public virtual bool Acknowledges => true;

    public static Adapter For(BusKind bus, EmulatedModule module, IModuleWires wires, BackpackMap map) => bus switch
    {
        BusKind.Pcf8574 => new Pcf8574(module, wires, map),
        BusKind.Mcp23008 => new Mcp23008(module, wires, map),
        _ => new ControlBytePort(wires) { IsAip31068 = bus == BusKind.Aip31068 },
    };

    /// <summary>Makes a module's controller the one that goes with a kind of bus.</summary>
    public static void FitController(BusKind bus, EmulatedModule module)
    {
        ControllerChip chip = module.Chips[0];
        chip.Dialect = bus switch { BusKind.St7032 => new St7032Dialect(chip.Model), BusKind.Aip31068 => new I2cDialect(chip.Model), _ => chip.Dialect };
    }

    /// <summary>Gives the usual wiring of an expander.</summary>
    public static BackpackMap MapOf(BusKind bus, Geometry geometry) => bus == BusKind.Mcp23008
        ? geometry.Controllers == 1 ? BackpackMap.Adafruit : BackpackMap.Adafruit40x4
        : geometry.Controllers == 1 ? BackpackMap.Common : BackpackMap.Common40x4;

    public abstract void PowerUp();

    /// <summary>Begins a transfer to its address.</summary>
    public virtual void Begin(bool reads)
    {
    }

    public abstract void Take(int value);

    public abstract int Give();
}

/// <summary>A chip with eight lines, to which a module's pins and its backlight are wired.</summary>
internal abstract class Expander(EmulatedModule module, IModuleWires wires, BackpackMap map) : Adapter
{
    public override LcdPins Wired => map.Wired;

    protected BackpackMap Map => map;

    protected void SetLines(int high, int driven, bool byHost)
    {
        module.BacklightSwitchedOn = map.BacklightMask == 0 || (high & map.BacklightMask) != 0 != map.BacklightActiveLow;
        wires.Drive(map.ToPins(high), map.ToPins(driven), byHost);
    }

    /// <summary>Reads the lines. One that does not go to the module is as given.</summary>
    protected int SampleLines(int others) => map.ToPort(wires.Sample()) | (others & ~map.ToPort(map.Wired));
}
