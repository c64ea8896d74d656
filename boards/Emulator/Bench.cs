using NanoLcd.Gpio;
using NanoLcd.I2c;

namespace NanoLcd.Emulator;

/// <summary>A host, a cable and a module, ready to test on. Disposing it fails if there are violations that nobody examined.</summary>
/// <remarks>The pins are RS 13, E 4, D4 to D7 on 21, 22, 23, 25, D0 to D3 on 15, 16, 17, 5, R/W 18, E2 to E4 on 19, 14, 2 and the backlight 26.</remarks>
public sealed class Bench : IDisposable
{
    private const int RegisterSelect = 13, Backlight = 26;

    private static readonly int[] s_enables = [4, 19, 14, 2];
    private static readonly AsyncLocal<Bench?> s_inUse = new();

    private readonly BusKind _bus;
    private readonly Cable _cable;
    private readonly int[] _data;
    private readonly int _readWrite;
    private readonly int[] _enables;
    private readonly EarlierFailure _earlierFailure = EarlierFailure.Watch();
    private bool _hasHinted;

    /// <summary>Wires a module up, at time 0.</summary>
    /// <param name="geometry">Its size.</param>
    /// <param name="bus">How it is connected.</param>
    /// <param name="timing">Its profile, which the bench's driver uses too; <see cref="ModuleTiming.Any"/> if left out.</param>
    /// <param name="rom">Its font ROM; <see cref="CharacterRom.A00"/> if left out.</param>
    /// <param name="oscillatorKilohertz">Its oscillator. The driver is not told.</param>
    /// <param name="callMicroseconds">What a pin call costs the host: 6 on an ESP32.</param>
    /// <param name="start">The module's state.</param>
    /// <param name="backpackMap">A backpack's wiring, if not the common one.</param>
    /// <param name="i2cKilohertz">The speed of a backpack's bus.</param>
    public Bench(
        Geometry geometry, BusKind bus = BusKind.Gpio4, ModuleTiming? timing = null, CharacterRom? rom = null, double oscillatorKilohertz = 270,
        double callMicroseconds = 6, StartState start = StartState.Cold, BackpackMap? backpackMap = null, int i2cKilohertz = 100)
    {
        Clock = new VirtualClock(callMicroseconds);
        Module = new EmulatedModule(geometry, timing, rom, oscillatorKilohertz, start);
        DriverTiming = Module.Timing;
        _cable = new Cable(Module, Clock);
        Faults = new Faults(_cable, Clock);
        Gpio = new EmulatedGpio(new EmulatedGpioDriver(Module, _cable, Clock), Clock);
        _data = bus is BusKind.Gpio8 or BusKind.Gpio8ReadWrite ? [15, 16, 17, 5, 21, 22, 23, 25] : [21, 22, 23, 25];
        _readWrite = bus is BusKind.Gpio4ReadWrite or BusKind.Gpio8ReadWrite ? 18 : -1;
        _enables = s_enables[..geometry.Controllers];
        _bus = bus;
        if (bus >= BusKind.Pcf8574)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(i2cKilohertz);
            Backpack = new EmulatedBackpack(Module, _cable, Clock, bus, backpackMap ?? Adapter.MapOf(bus, geometry), i2cKilohertz);
            Module.PowerOn(0, start);
        }
        else
        {
            Gpio.Rewire(RegisterSelect, _enables, _data, _readWrite, Backlight);
        }

        Glass.Writer = () => Screen.LatestOn(Clock);
        Glass.Emoji = InUse?.Glass.Emoji ?? Glass.Emoji;
        Glass.Reading = PrintHint;
        InUse = this;
    }

    /// <summary>The time.</summary>
    public VirtualClock Clock { get; }

    /// <summary>The module, with its back door.</summary>
    public EmulatedModule Module { get; }

    /// <summary>The host's pins.</summary>
    public EmulatedGpio Gpio { get; }

    /// <summary>The I2C bus, where the module is on one.</summary>
    public EmulatedBackpack? Backpack { get; }

    /// <summary>Ways to break things.</summary>
    public Faults Faults { get; }

    /// <summary>What the module shows.</summary>
    public Glass Glass => Module.Glass;

    /// <summary>The rules that have been broken.</summary>
    public ViolationLog Violations => Module.Violations;

    /// <summary>The module's pins that reach the host.</summary>
    public LcdPins Wired => _cable.Wired;

    /// <summary>What is amiss if the program drives pins that the module is not wired to. Reading the glass prints it, once, on standard error.</summary>
    public string? Hint => Gpio.WiringHint;

    /// <summary>The profile that <see cref="Lcd"/> is made with; the module's at first.</summary>
    public ModuleTiming DriverTiming { get; set; }

    /// <summary>A driver on this bench, made at first use.</summary>
    public Hd44780 Lcd => field ??= new Hd44780(CreateBus(), Module.Geometry, DriverTiming);

    /// <summary>A screen on <see cref="Lcd"/>, made at first use.</summary>
    public Screen Screen => field ??= new Screen(Lcd, Module.Rom);

    /// <summary>The bench that the running test made last, which a bus that is given only by its number reaches.</summary>
    internal static Bench? InUse
    {
        get => s_inUse.Value;
        set => s_inUse.Value = value;
    }

    /// <summary>Makes the firmware's bus for the bench's first wiring, for a driver of your own making.</summary>
    public LcdBus CreateBus() => (_bus, Backpack) switch
    {
        (_, null) => new ParallelBus(Gpio, RegisterSelect, _enables, _data, _readWrite, Backlight),
        (BusKind.Mcp23008, _) => new Mcp23008Bus(Backpack.Open, Backpack.Address, Backpack.Map, Backpack.Kilohertz),
        (BusKind.Aip31068, _) => new Aip31068Bus(Backpack.Open, Backpack.Light, Backpack.Address, Backpack.Kilohertz),
        (BusKind.St7032, _) => new St7032Bus(Backpack.Open, Backpack.Address, kilohertz: Backpack.Kilohertz),
        _ => new BackpackBus(Backpack.Open, Backpack.Address, Backpack.Map, Backpack.Kilohertz),
    };

    /// <summary>Runs an application's loop for so many milliseconds of virtual time: a pause, a tick, and again.</summary>
    public void Run(double milliseconds, Action tick, int pauseMilliseconds = 50)
    {
        ArgumentNullException.ThrowIfNull(tick);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(pauseMilliseconds);
        long end = Clock.Nanoseconds + (long)(milliseconds * 1e6);
        while (Clock.Nanoseconds < end)
        {
            Clock.AdvanceTo(Math.Min(end, Clock.Nanoseconds + (pauseMilliseconds * 1_000_000L)));
            tick();
        }
    }

    /// <summary>Ends the test.</summary>
    /// <exception cref="InvalidOperationException">There are violations that nobody examined. If the test had failed already, the message begins with that failure.</exception>
    public void Dispose()
    {
        InUse = InUse == this ? null : InUse;
        PrintHint();
        if (Violations.DescribeUnexamined() is string violations)
        {
            throw _earlierFailure.Beside(Hint == null ? violations : violations + Environment.NewLine + Hint);
        }
    }

    /// <summary>Sets the I2C bus to the firmware's speed, and gives the way to its devices.</summary>
    internal I2cOpener OpenI2c(int kilohertz)
    {
        if (Backpack == null)
        {
            return _ => throw new InvalidOperationException("The program opens an I2C bus, but the bench has its module on GPIO pins: make it with BusKind.Pcf8574 or another I2C kind.");
        }

        Backpack.Lines.Kilohertz = kilohertz is 100 or 400 ? kilohertz : Backpack.Kilohertz;
        return Backpack.Open;
    }

    private void PrintHint()
    {
        if (!_hasHinted && Hint is string hint)
        {
            _hasHinted = true;
            Console.Error.WriteLine($"hint: {hint}");
        }
    }
}
