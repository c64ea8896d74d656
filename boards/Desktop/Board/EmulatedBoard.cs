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

    /// <summary>Whether the program has asked for a restart.</summary>
    public bool Restarts { get; private set; }

    /// <summary>A wiring that leaves the display to the bench, on pins that no bench uses.</summary>
    public static Wiring BenchWiring(bool hasPort) => hasPort ? BenchWiring(false).WithFeed(tx: 33, rx: 32) : new Wiring(Chip.Wroom).WithBacklight(27);

    public virtual long MeasureFreeBytes()
    {
        GCMemoryInfo memory = GC.GetGCMemoryInfo();
        return memory.TotalAvailableMemoryBytes - memory.MemoryLoadBytes;
    }

    public LcdBus OpenBus(Wiring wiring)
    {
        if (wiring.Data != null)
        {
            bench.Gpio.Rewire(wiring.RegisterSelect, wiring.Enable, wiring.Data, wiring.ReadWrite, wiring.Enable2);
            return wiring.CreateParallelBus(Gpio, Clock);
        }

        return wiring.Sda >= 0 ? new BackpackBus(bench.Backpack!.Open, wiring.Address, wiring.Map) : bench.CreateBus();
    }

    public virtual LevelOutput OpenPwm(int pin) => level => bench.Module.BacklightLevel = level;

    public virtual ISerialPort OpenSerial(int tx, int rx, int baud) => port ?? throw new InvalidOperationException("This board has no serial port.");

    public virtual void Log(string line) => log(line);

    public void Restart() => Restarts = true;
}
