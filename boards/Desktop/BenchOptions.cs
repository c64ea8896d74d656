using System.CommandLine;
using System.Globalization;
using NanoLcd.Emulator;
using NanoLcd.Esp32;
using NanoLcd.I2c;

namespace NanoLcd.Desktop;

/// <summary>The options that the commands share, and the bench that they describe.</summary>
internal sealed class BenchOptions
{
    public static readonly (string Name, BusKind Value)[] Buses =
    [
        ("gpio4", BusKind.Gpio4), ("gpio8", BusKind.Gpio8), ("gpio4-rw", BusKind.Gpio4ReadWrite), ("gpio8-rw", BusKind.Gpio8ReadWrite),
        ("pcf8574", BusKind.Pcf8574), ("mcp23008", BusKind.Mcp23008), ("aip31068", BusKind.Aip31068), ("st7032", BusKind.St7032),
    ];

    public Option<string> Size { get; } = new("--size")
    {
        HelpName = "COLSxROWS",
        Description = "8x1 to 40x2, 80x1, 16x1-split, 16x4, 20x4, 40x4, 80x2 or 80x4; 80x4:1,3,2,4 orders the enable lines [default: 16x2]",
    };

    public Choice<BusKind> Bus { get; } = new("--bus", "How the module is wired; -rw has R/W", Buses);

    public Choice<RgbBacklight> Light { get; } = new("--light", "An aip31068's backlight", [.. ModuleNames.Lights.Split(", ").Select(name => (name, ModuleNames.LightOf(name)))]);

    public Choice<ModuleTiming> Module { get; } = new("--module", "The timing profile", [.. ModuleNames.Modules.Split(", ").Select(name => (name, ModuleNames.TimingOf(name)))]);

    public Choice<CharacterRom> Rom { get; } = new("--rom", "The font ROM", [.. ModuleNames.Roms.Split(", ").Select(name => (name, ModuleNames.RomOf(name)))]);

    public Choice<StartState> Start { get; } = new(
        "--start", "The module's state at the start",
        [("cold", StartState.Cold), ("warm4", StartState.Warm4), ("half-byte", StartState.HalfByte), ("no-reset", StartState.NoReset), ("warm8", StartState.Warm8)]);

    public Number Kilohertz { get; } = new("--khz", "The module's oscillator; the driver is not told [default: 270]", 10, 1000);

    public Number SlowestKilohertz { get; } = new("--slowest-khz", "The slowest oscillator that the driver allows for [default: 190]", 10, 1000);

    public Number CallMicroseconds { get; } = new("--call-us", "Microseconds that a pin call takes [default: 6, an ESP32]", 0.05, 300);

    public Number Seconds { get; } = new("--seconds", "Keep running this long; virtual time, except with --pty or in a terminal", 0, 1e8);

    public Option<string[]> Faults { get; } = new("--fault")
    {
        HelpName = "SPEC",
        Description = "Repeatable: stray-e@N, drop-e@N, power-cycle@MS, unplug@MS-MS, stuck-high:PIN, stuck-low:PIN, bridge:PIN-PIN",
    };

    public Option<string> Png { get; } = new("--png") { HelpName = "FILE", Description = "Save a picture of the glass" };

    public Option<string> Vcd { get; } = new("--vcd") { HelpName = "FILE", Description = "Record the pins, and SDA and SCL" };

    public Option<bool> Json { get; } = new("--json") { Description = "Print the final state as JSON" };

    public static string NameOf(BusKind bus) => Buses.First(named => named.Value == bus).Name;

    /// <summary>Gives the most controllers that a kind of bus can reach.</summary>
    public static int EnableLinesOf(BusKind bus) => bus switch { BusKind.Aip31068 or BusKind.St7032 => 1, BusKind.Pcf8574 or BusKind.Mcp23008 => 2, _ => 4 };

    /// <summary>Makes a command that runs on a bench, with every shared option.</summary>
    public Command CreateCommand(string name, string description) =>
        new(name, description) { Size, Bus, Light, Module, Rom, Kilohertz, SlowestKilohertz, CallMicroseconds, Start, Faults, Seconds, Png, Vcd, Json };

    /// <summary>Refuses outputs that cannot be written, or that would replace an input or each other.</summary>
    public void CheckOutputs(ParseResult parsed, params string[] inputs)
    {
        OutputFile.Check(Png.Name, parsed.GetValue(Png), inputs);
        OutputFile.Check(Vcd.Name, parsed.GetValue(Vcd), [.. inputs, parsed.GetValue(Png) ?? ""]);
    }

    public Geometry GeometryOf(ParseResult parsed) => Refused(() => ModuleNames.GeometryOf(parsed.GetValue(Size) ?? "16x2"), "--size: ");

    /// <summary>Gives the options as a board's built-in settings.</summary>
    public Setup SetupOf(ParseResult parsed, Wiring wiring)
    {
        ModuleTiming timing = Module.Of(parsed);
        return new Setup(wiring, GeometryOf(parsed), Rom.Of(parsed), SlowestKilohertz.Of(parsed) is double slowest ? timing.WithSlowestOscillator((int)slowest) : timing);
    }

    public Bench CreateBench(ParseResult parsed) => CreateBench(parsed, GeometryOf(parsed), Bus.Of(parsed));

    public Bench CreateBench(ParseResult parsed, Geometry geometry, BusKind bus)
    {
        Setup setup = SetupOf(parsed, EmulatedBoard.BenchWiring(hasPort: false));
        setup.Geometry = geometry;
        return CreateBench(parsed, setup, bus);
    }

    /// <summary>Makes the module that a setup describes, on its own bus or else on this one.</summary>
    public Bench CreateBench(ParseResult parsed, Setup setup, BusKind bus)
    {
        Wiring wiring = setup.Wiring;
        bus = EmulatedBoard.BusOf(wiring) ?? bus;
        Bench bench = Refused(() => new Bench(
            setup.Geometry, bus, ModuleNames.TimingOf(setup.Timing.Name), setup.Rom, Kilohertz.Of(parsed) ?? 270, CallMicroseconds.Of(parsed) ?? 6,
            Start.Of(parsed), wiring.Map));
        bench.DriverTiming = setup.Timing;
        if (bus == BusKind.Aip31068)
        {
            bench.Backpack!.Light = wiring.IsI2c ? wiring.Light : Light.Of(parsed);
        }
        else if (parsed.GetValue(Light) != null)
        {
            throw new UsageException("--light goes with --bus aip31068.");
        }

        if ((PinNames.EnablesOf(setup.Geometry.Controllers) & ~bench.Wired) is not 0 and LcdPins missing && !wiring.IsI2c)
        {
            throw new UsageException($"The size {setup.Geometry} needs an enable line for each controller, and this bus lacks {PinNames.Of(missing)}.");
        }

        EmulatedBoard.Wire(bench, wiring);
        return Refused(() =>
        {
            Array.ForEach(parsed.GetValue(Faults) ?? [], bench.Faults.Add);
            return bench;
        });
    }

    /// <summary>Turns a refused argument into bad usage.</summary>
    public static void Refused(Action use, string place) => Refused(
        () =>
        {
            use();
            return 0;
        },
        place);

    public static T Refused<T>(Func<T> make, string place = "")
    {
        try
        {
            return make();
        }
        catch (ArgumentException exception)
        {
            throw new UsageException(place + exception.Message);
        }
    }
}

/// <summary>An option that takes one of some names, in any letter case. The first is the default.</summary>
internal sealed class Choice<T> : Option<string>
{
    private readonly (string Name, T Value)[] _choices;

    public Choice(string name, string description, (string Name, T Value)[] choices)
        : base(name)
    {
        _choices = choices;
        HelpName = "NAME";
        Description = $"{description}: {Names} [default: {choices[0].Name}]";
    }

    private string Names => string.Join(", ", _choices.Select(choice => choice.Name));

    public T Of(ParseResult parsed)
    {
        string given = parsed.GetValue(this) ?? _choices[0].Name;
        int index = Array.FindIndex(_choices, choice => choice.Name.Equals(given.Trim(), StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? _choices[index].Value : throw new UsageException($"{Name} takes one of {Names}, not '{given}'.");
    }
}

/// <summary>An option that takes a number in a range, with a decimal point or comma.</summary>
internal sealed class Number : Option<string>
{
    private readonly double _lowest;
    private readonly double _highest;

    public Number(string name, string description, double lowest, double highest)
        : base(name)
    {
        _lowest = lowest;
        _highest = highest;
        HelpName = "N";
        Description = description;
    }

    public double? Of(ParseResult parsed) => parsed.GetValue(this) is not string given
        ? null
        : double.TryParse(given.Replace(',', '.'), CultureInfo.InvariantCulture, out double value) && value >= _lowest && value <= _highest
            ? value
            : throw new UsageException(FormattableString.Invariant($"{Name} takes a number from {_lowest} to {_highest}, not '{given}'."));
}
