namespace NanoLcd.Emulator;

/// <summary>The state that a module is in when the program starts.</summary>
public enum StartState
{
    /// <summary>Just powered, and resetting itself.</summary>
    Cold,

    /// <summary>Left by an earlier run in 4-bit mode, shifted and full of junk.</summary>
    Warm4,

    /// <summary>The same, with the first half of a byte pending.</summary>
    HalfByte,

    /// <summary>Just powered, but the internal reset failed: every register holds junk.</summary>
    NoReset,

    /// <summary>Left by an earlier run in 8-bit mode, shifted and full of junk.</summary>
    Warm8,
}

/// <summary>A module as its pins see it: levels go in with their times, and the glass and the violations come out.</summary>
public sealed class EmulatedModule
{
    private readonly ControllerChip[] _chips;
    private bool _contended;

    /// <summary>Powers a module at time 0.</summary>
    /// <param name="geometry">Its size.</param>
    /// <param name="timing">The figures that it insists on; <see cref="ModuleTiming.Any"/> if left out.</param>
    /// <param name="rom">Its font ROM; <see cref="CharacterRom.A00"/> if left out.</param>
    /// <param name="oscillatorKilohertz">Its oscillator, 10 to 1000.</param>
    /// <param name="start">Its state.</param>
    public EmulatedModule(Geometry geometry, ModuleTiming? timing = null, CharacterRom? rom = null, double oscillatorKilohertz = 270, StartState start = StartState.Cold)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        if (oscillatorKilohertz is not (>= 10 and <= 1000))
        {
            throw new ArgumentOutOfRangeException(nameof(oscillatorKilohertz), FormattableString.Invariant($"An oscillator runs at 10 to 1000 kHz, not {oscillatorKilohertz}."));
        }

        Geometry = geometry;
        Timing = timing ?? ModuleTiming.Any;
        Rom = rom ?? CharacterRom.A00;
        OscillatorKilohertz = oscillatorKilohertz;
        _chips = [.. Enumerable.Range(0, geometry.Controllers).Select(index => new ControllerChip(this, index))];
        Controllers = [.. _chips.Select(chip => chip.Model)];
        Glass = new Glass(this);
        PowerOn(0, start);
    }

    /// <summary>Raised for each byte that a controller acts on, after it has.</summary>
    public event Action<Transfer>? Transferred;

    /// <summary>Raised with the time in nanoseconds and the pins that are high, whenever they change.</summary>
    public event Action<long, LcdPins>? LevelsChanged;

    /// <summary>The module's size.</summary>
    public Geometry Geometry { get; }

    /// <summary>The figures that it insists on.</summary>
    public ModuleTiming Timing { get; }

    /// <summary>Its font ROM.</summary>
    public CharacterRom Rom { get; }

    /// <summary>Its oscillator.</summary>
    public double OscillatorKilohertz { get; }

    /// <summary>The back door to each controller's registers and RAM.</summary>
    public IReadOnlyList<ControllerModel> Controllers { get; }

    /// <summary>What it shows.</summary>
    public Glass Glass { get; }

    /// <summary>The rules that have been broken.</summary>
    public ViolationLog Violations { get; } = new();

    /// <summary>The pins that are high.</summary>
    public LcdPins Levels { get; private set; }

    /// <summary>Pulses of the enable lines so far.</summary>
    public long Strobes { get; private set; }

    /// <summary>The time that the controllers have spent executing, added up.</summary>
    public double BusyMicroseconds { get; private set; }

    /// <summary>Whether it has power.</summary>
    public bool IsPowered { get; private set; }

    /// <summary>The brightness that a PWM output gives the backlight while it is switched on, 0 to 100.</summary>
    public int BacklightLevel { get; set; } = 100;

    /// <summary>When a controller on a 4-bit bus starts a new byte.</summary>
    public NibblePhaseRule PhaseRule
    {
        get => _chips[0].Latch.Rule;
        set => Array.ForEach(_chips, chip => chip.Latch.Rule = value);
    }

    /// <summary>For sampled input, the time between samples: what may be an artefact of sampling is not reported.</summary>
    public long ResolutionNanoseconds
    {
        get => _chips[0].Edges.Resolution;
        set => Array.ForEach(_chips, chip => chip.Edges.Resolution = value);
    }

    internal bool BacklightSwitchedOn { get; set; } = true;

    /// <summary>The chip that colours its backlight, if it has one.</summary>
    internal RgbChip? Light { get; set; }

    internal IReadOnlyList<ControllerChip> Chips => _chips;

    internal long BusyUntil => _chips.Max(chip => chip.BusyUntil);

    /// <summary>Sets the pins at a time in nanoseconds, which must not go back.</summary>
    /// <param name="nanoseconds">The time.</param>
    /// <param name="levels">The pins that are high. Count data lines that are not wired as high: the module pulls them up.</param>
    public void SetLevels(long nanoseconds, LcdPins levels)
    {
        LcdPins before = Levels;
        if (levels == before)
        {
            return;
        }

        Levels = levels;
        LevelsChanged?.Invoke(nanoseconds, levels);
        for (int i = 0; IsPowered && i < _chips.Length; i++)
        {
            _chips[i].Observe(nanoseconds, before, levels);
        }
    }

    /// <summary>Applies power at a time in nanoseconds.</summary>
    public void PowerOn(long nanoseconds, StartState state = StartState.Cold)
    {
        IsPowered = true;
        Light?.PowerUp();
        foreach (ControllerChip chip in _chips)
        {
            chip.PowerOn(nanoseconds, state);
        }
    }

    /// <summary>Takes the power away.</summary>
    public void PowerOff() => IsPowered = false;

    /// <summary>Puts the controllers in 4-bit mode, halfway through a byte.</summary>
    public void LeaveNibblePending(int nibble, bool registerSelect = false) =>
        Array.ForEach(_chips, chip => chip.LeaveNibblePending((LcdPins)((nibble & 15) << 4) | (registerSelect ? LcdPins.RS : 0)));

    /// <summary>Fills every RAM and register with noise, the nibble phase included.</summary>
    public void Scramble(int seed)
    {
        var random = new Random(seed);
        foreach (ControllerChip chip in _chips)
        {
            chip.Model.Scramble(random);
            chip.Dialect.Scramble(random);
            chip.Latch.IsPending = false;
            if (!chip.Model.IsEightBit && random.Next(2) == 0)
            {
                chip.LeaveNibblePending((LcdPins)random.Next(0x400));
            }
        }
    }

    /// <summary>Gives the data lines that the module pulls low now, and reports a clash with those that the host drives.</summary>
    internal LcdPins PulledLow(long now, LcdPins hostDrives)
    {
        LcdPins low = 0;
        LcdPins clash = 0;
        for (int i = 0; IsPowered && (Levels & LcdPins.RW) != 0 && i < _chips.Length; i++)
        {
            ControllerChip chip = _chips[i];
            if ((Levels & chip.Enable) != 0)
            {
                clash |= hostDrives & chip.DataLines;
                hostDrives |= chip.DataLines;
                low |= ~chip.Output & chip.DataLines;
            }
        }

        if (clash != 0 && !_contended)
        {
            Violations.Add(ViolationKind.BusContention, now, $"The module drives {PinNames.Of(clash)} for a read while the other side does too.");
        }

        _contended = clash != 0;
        return low;
    }

    /// <summary>Tells whether a read's data is valid yet, and reports it if not.</summary>
    internal bool OutputIsValid(long now)
    {
        foreach (ControllerChip chip in _chips)
        {
            if (IsPowered && chip.InStrobe && (Levels & LcdPins.RW) != 0 && now - chip.Edges.Rose < Timing.ReadDelayNanoseconds)
            {
                Violations.Add(ViolationKind.StaleRead, now, $"The data was sampled {now - chip.Edges.Rose} ns after {chip.Enable} rose; the module needs {Timing.ReadDelayNanoseconds} ns.");
                return false;
            }
        }

        return true;
    }

    internal void CountStrobe() => Strobes++;

    internal void Report(Transfer transfer, long busyNanoseconds)
    {
        BusyMicroseconds += busyNanoseconds / 1000.0;
        Transferred?.Invoke(transfer);
    }
}
