namespace NanoLcd.Emulator;

/// <summary>The wires between a host and a module, with their pull-ups and their faults.</summary>
/// <remarks>Where two outputs or two bridged lines disagree, low wins.</remarks>
internal sealed class Cable(EmulatedModule module, VirtualClock clock) : IModuleWires
{
    public const LcdPins Enables = LcdPins.E | LcdPins.E2 | LcdPins.E3 | LcdPins.E4;
    private const LcdPins All = LcdPins.Data8 | LcdPins.RS | LcdPins.RW | Enables;
    private const long StrayNanoseconds = 1500;

    private LcdPins _hostHigh = All & ~Enables & ~LcdPins.RW;
    private LcdPins _hostDrives;
    private LcdPins _dropped;
    private LcdPins _resolved;

    public event Action? PowerChanged;

    /// <summary>The pins that reach the host. R/W is grounded if it is not among them.</summary>
    public LcdPins Wired { get; set; }

    public LcdPins StuckHigh { get; set; }

    public LcdPins StuckLow { get; set; }

    public List<LcdPins> Bridges { get; } = [];

    /// <summary>What happens as the host begins a strobe, by its number.</summary>
    public Dictionary<long, Action<LcdPins>> AtStrobe { get; } = [];

    public long HostStrobes { get; private set; }

    public bool IsPlugged { get; private set; } = true;

    /// <summary>Takes the host's side: the pins that it does not pull low, and those that it drives with force.</summary>
    public void Drive(LcdPins high, LcdPins drives, bool isStrobe = true)
    {
        high = (high & Wired) | (LcdPins.Data8 & ~Wired);
        LcdPins rising = high & ~_hostHigh & Enables;
        if (rising != 0 && isStrobe && AtStrobe.Remove(++HostStrobes, out Action<LcdPins>? fault))
        {
            fault(rising);
        }

        _hostHigh = high;
        _hostDrives = drives & Wired;
        _dropped &= high;
        Settle();
    }

    /// <summary>Gives the levels that the host reads.</summary>
    public LcdPins Sample() => !IsPlugged ? _hostHigh : module.OutputIsValid(clock.Nanoseconds) ? _resolved : _resolved | LcdPins.Data8;

    public void Drop(LcdPins enable) => _dropped |= enable;

    /// <summary>Holds the host up, as an interrupt would, so that the extra strobe is not simply lost to a busy controller.</summary>
    public void Stray(LcdPins enable)
    {
        clock.AdvanceTo(Math.Max(clock.Nanoseconds + StrayNanoseconds, module.BusyUntil));
        _hostHigh |= enable;
        Settle();
        clock.AdvanceTo(clock.Nanoseconds + StrayNanoseconds);
        _hostHigh &= ~enable;
        Settle();
        clock.AdvanceTo(Math.Max(clock.Nanoseconds, module.BusyUntil) + (4 * StrayNanoseconds));
    }

    public void Plug(bool plugged)
    {
        module.PowerOff();
        IsPlugged = plugged;
        PowerChanged?.Invoke();
        Settle();
        if (plugged)
        {
            module.PowerOn(clock.Nanoseconds);
        }
    }

    public void Settle()
    {
        // Twice, because an edge of E decides what the module puts on the data lines.
        long now = clock.Nanoseconds;
        LcdPins host = IsPlugged ? _hostHigh & ~_dropped : LcdPins.None;
        _resolved = Resolve(host);
        if (((module.Levels | _resolved) & LcdPins.RW) != 0)
        {
            module.SetLevels(now, (_resolved & ~LcdPins.Data8) | (module.Levels & LcdPins.Data8));
            _resolved = (_resolved & ~LcdPins.Data8) | (Resolve(host & ~module.PulledLow(now, _hostDrives)) & LcdPins.Data8);
        }

        module.SetLevels(now, _resolved);
    }

    private LcdPins Resolve(LcdPins levels)
    {
        levels &= ~StuckLow;
        foreach (LcdPins bridge in Bridges)
        {
            levels = (levels & bridge) == bridge ? levels : levels & ~bridge;
        }

        return IsPlugged ? levels | StuckHigh : levels;
    }
}
