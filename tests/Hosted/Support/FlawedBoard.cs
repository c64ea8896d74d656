using System.Device.Gpio;
using NanoLcd.Desktop;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>The whole application on an emulated board that has an ESP32's flaws.</summary>
internal sealed class FlawedBoard : EmulatedBoard, IDisposable
{
    private static readonly byte[] s_glitches = [0xFF, 0xFE, 0xFC, 0xF8, 0xF0, 0xE0, 0xC0, 0x80, 0x00];

    private readonly Random _random = new(16);
    private int _rx = -1;

    public FlawedBoard(BusKind bus = BusKind.Gpio4, Geometry? geometry = null)
        : base(new Bench(geometry ?? Geometry.Lcd16x2, bus, oscillatorKilohertz: 220), null, _ => { })
    {
        Uart = new EmulatedUart(Bench.Clock);
        Bench.Clock.Flaws.SleepHangsAtWrap = true;
    }

    public EmulatedUart Uart { get; }

    public Supervisor Supervisor { get; private set; } = null!;

    public StatusPanel Panel => Supervisor.Application.Panel;

    public List<string> Logged { get; } = [];

    public List<string> Announced { get; } = [];

    /// <summary>Whether nothing is on the RX pin, so that it picks up noise unless it is pulled up.</summary>
    public bool IsRxOpen { get; set; }

    public long FreeBytes { get; set; } = 51234;

    /// <summary>How often free memory has been measured, which on a board also closes the gaps in its heap.</summary>
    public int Compactions { get; private set; }

    public bool HasNoPwm { get; set; }

    public int Glitches { get; private set; }

    public FlawedBoard Boot(Wiring wiring, string layout = Settings.Layout) => Boot(() => wiring, layout);

    public FlawedBoard Boot(Func<Wiring> wiring, string layout = Settings.Layout)
    {
        Supervisor = new Supervisor(this);
        Supervisor.Boot(() => new Setup(wiring(), Bench.Module.Geometry, CharacterRom.A00, ModuleTiming.Any) { Layout = layout, Baud = Uart.Baud });
        return this;
    }

    /// <summary>Boots the image as it is shipped, from a drive.</summary>
    public static FlawedBoard From(IDrive drive, BusKind bus = BusKind.Gpio4, Geometry? geometry = null, Esp32.Chip chip = Esp32.Chip.Unknown)
    {
        var board = new FlawedBoard(bus, geometry) { Drive = drive, Chip = chip };
        board.Supervisor = new Supervisor(board);
        board.Supervisor.Boot(() => new Setup(DevKitC.Parallel, Geometry.Lcd16x2, CharacterRom.A00, ModuleTiming.Any));
        return board;
    }

    /// <summary>Runs the board's own loop, and gives what then shows.</summary>
    public string Run(double milliseconds, Action? afterEachStep = null)
    {
        for (long end = Bench.Clock.Nanoseconds + (long)(milliseconds * 1e6); Bench.Clock.Nanoseconds < end && !Restarts;)
        {
            if (IsRxOpen && !(Gpio.IsPinOpen(_rx) && Gpio.GetPinMode(_rx) == PinMode.InputPullUp))
            {
                Uart.Receive(_random.GetItems(s_glitches, 3));
                Glitches += 3;
            }

            Supervisor.Rest(Supervisor.Tick());
            afterEachStep?.Invoke();
        }

        return Bench.Shown();
    }

    /// <summary>Sends lines, and gives the replies.</summary>
    public string Send(string lines, int milliseconds = 500)
    {
        Run(100);
        Uart.TakeSent();
        Uart.Receive(lines);
        Run(milliseconds);
        return Uart.TakeSent();
    }

    public override long MeasureFreeBytes()
    {
        Compactions++;
        return FreeBytes;
    }

    public override LevelOutput OpenPwm(int pin) => HasNoPwm ? throw new InvalidOperationException($"GPIO {pin} has no PWM channel.") : base.OpenPwm(pin);

    public override ISerialPort OpenSerial(int tx, int rx, int baud)
    {
        _rx = rx;
        Uart.Baud = baud;
        return Uart;
    }

    public override void Log(string line) =>
        (line.StartsWith("up: ", StringComparison.Ordinal) ? Announced : Logged).Add(Uart.IsOutOfMemory ? throw new InsufficientMemoryException() : line);

    public void Dispose() => Bench.Dispose();
}
