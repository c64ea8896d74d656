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

    /// <summary>Gives the chip for a kind of bus, and makes the module's controller the one that goes with it.</summary>
    public static Adapter For(BusKind bus, EmulatedModule module, IModuleWires wires, BackpackMap map)
    {
        if (bus is BusKind.Pcf8574 or BusKind.Mcp23008)
        {
            return bus == BusKind.Pcf8574 ? new Pcf8574(module, wires, map) : new Mcp23008(module, wires, map);
        }

        ControllerChip chip = module.Chips[0];
        chip.Dialect = bus == BusKind.St7032 ? new St7032Dialect(chip.Model) : new I2cDialect(chip.Model);
        return new ControlBytePort(wires) { IsAip31068 = bus == BusKind.Aip31068 };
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
