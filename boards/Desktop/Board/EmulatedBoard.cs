using System.Device.Gpio;
using NanoLcd.Emulator;
using NanoLcd.Esp32;
using NanoLcd.I2c;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>A board whose pins go to an emulated module.</summary>
internal class EmulatedBoard(Bench bench, ISerialPort? port, Action<string> log) : IBoard
{
    public Bench Bench => bench;

    public GpioController Gpio => bench.Gpio;

    public Clock Clock => bench.Clock;

    public Chip Chip { get; set; } = Chip.Unknown;

    public IDrive Drive { get; set; } = new NoDrive();

    /// <summary>Whether the program has asked for a restart.</summary>
    public bool Restarts { get; private set; }

    /// <summary>A wiring that leaves the display to the bench, on pins that no bench uses.</summary>
    public static Wiring BenchWiring(bool hasPort) => hasPort ? BenchWiring(false).WithFeed(tx: 33, rx: 32) : new Wiring(Chip.Wroom).WithBacklight(27);

    /// <summary>Gives the kind of bench that a wiring needs, or null if it names no bus.</summary>
    public static BusKind? BusOf(Wiring wiring) => wiring.Data != null ? BusKind.Gpio4 : !wiring.IsI2c ? null : wiring.Adapter switch
    {
        I2cAdapter.Mcp23008 => BusKind.Mcp23008,
        I2cAdapter.Aip31068 => BusKind.Aip31068,
        I2cAdapter.St7032 => BusKind.St7032,
        _ => BusKind.Pcf8574,
    };

    /// <summary>Puts the module where a wiring says that it is.</summary>
    public static void Wire(Bench bench, Wiring wiring)
    {
        if (wiring.Data != null)
        {
            bench.Gpio.Rewire(wiring.RegisterSelect, wiring.EnablePins, wiring.Data, wiring.ReadWrite, backlight: -1);
        }
        else if (wiring.IsI2c && wiring.Address != BackpackBus.AnyAddress)
        {
            bench.Backpack!.Address = wiring.Address;
        }
    }

    // Of the managed heap, as on a board. The machine's load can be above a container's limit.
    public virtual long MeasureFreeBytes() => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes - GC.GetTotalMemory(forceFullCollection: false);

    public virtual INetwork OpenNetwork() => new HostNetwork();

    public LcdBus OpenBus(Wiring wiring)
    {
        Wire(bench, wiring);
        if (wiring.Data != null)
        {
            return wiring.CreateParallelBus(Gpio, Clock);
        }

        Bench.InUse = bench;
        return wiring.IsI2c ? wiring.CreateI2cBus(Clock) : bench.CreateBus();
    }

    public virtual LevelOutput OpenPwm(int pin) => level => bench.Module.BacklightLevel = level;

    public virtual ISerialPort OpenSerial(int tx, int rx, int baud) => port ?? new NoPort();

    public virtual void Log(string line) => log(line);

    public void Restart() => Restarts = true;
}
