namespace NanoLcd.Emulator;

/// <summary>A controller behind its pins: strobes, busy time and power.</summary>
internal sealed class ControllerChip(EmulatedModule module, int index)
{
    private const long Microsecond = 1000;

    private long _busySince;
    private long _busyUntil;
    private long _readyAfterPowerOn;
    private bool _polled;
    private bool _busyAtRise;
    private bool _inheritedNibble;
    private int _resetStepsLeft;

    public ControllerModel Model { get; } = new();

    public NibbleLatch Latch { get; } = new();

    public Dialect Dialect
    {
        get => field ??= module.Timing.IsOled ? new Ws0010Dialect(Model) : new Dialect(Model);
        set;
    }

    public LcdPins Enable { get; } = PinNames.EnableOf(index);

    public EdgeChecker Edges { get; } = new(module.Timing, module.Violations, PinNames.EnableOf(index));

    /// <summary>Whether E is high, and rose while the chip had power.</summary>
    public bool InStrobe { get; private set; }

    public long BusyUntil => _busyUntil;

    public LcdPins DataLines => Model.IsEightBit ? LcdPins.Data8 : LcdPins.Data4;

    /// <summary>What the chip puts on the data lines while E and R/W are high.</summary>
    public LcdPins Output { get; private set; }

    public void PowerOn(long now, StartState state)
    {
        Model.Reset();
        Dialect.PowerOn(isWarm: state is not (StartState.Cold or StartState.NoReset));
        Latch.IsPending = InStrobe = _polled = false;
        _readyAfterPowerOn = now + (module.Timing.PowerOnMilliseconds * 1000 * Microsecond);
        _busyUntil = _busySince = now;
        _resetStepsLeft = state == StartState.NoReset && !module.Timing.IsOled ? 2 : 0;
        if (state != StartState.Cold)
        {
            Model.Scramble(new Random(index + 1));
            Model.DisplayOn = true;
            Model.Shift = 5;
            Model.IsEightBit = state is StartState.Warm8 or StartState.NoReset;
        }

        if (state is StartState.Warm4 or StartState.Warm8 or StartState.HalfByte)
        {
            _readyAfterPowerOn = long.MinValue;
            Model.Execute(Instruction.FunctionSet(Model.IsEightBit, module.Geometry.UsesTwoLines, Font.Dots5x8));
        }

        if (state == StartState.HalfByte)
        {
            // The worst half: the flowchart's first nibble completes it into Home.
            LeaveNibblePending(LcdPins.None);
        }
    }

    public void LeaveNibblePending(LcdPins levels)
    {
        Model.IsEightBit = Latch.IsPending = false;
        Latch.Strobe(levels, eightBit: false);
        _inheritedNibble = true;
    }

    public void Observe(long now, LcdPins before, LcdPins after)
    {
        // A pulse that began before the power did is no strobe.
        bool rises = (~before & after & Enable) != 0;
        if (!InStrobe)
        {
            before &= ~Enable;
        }

        if (Dialect.HasPins)
        {
            Edges.Observe(now, before, rises || InStrobe ? after : after & ~Enable, DataLines);
        }

        if (rises || ((before ^ after) & (LcdPins.RS | LcdPins.RW)) != 0)
        {
            PrepareOutput(now, after);
        }

        if (rises)
        {
            InStrobe = true;
            _busyAtRise = now + Edges.Resolution < _busyUntil;
        }
        else if (InStrobe && (after & Enable) == 0)
        {
            InStrobe = false;
            module.CountStrobe();
            EndStrobe(now, before);
        }
    }

    private void PrepareOutput(long now, LcdPins levels)
    {
        int status = Model.Address | (now < _busyUntil || now < _readyAfterPowerOn ? Instruction.BusyFlag : 0);
        int value = (levels & LcdPins.RS) != 0 ? Model.Peek() : status;
        Output = (LcdPins)(!Model.IsEightBit && Latch.IsSecond(levels) ? value << 4 : value) & DataLines;
    }

    private void EndStrobe(long now, LcdPins levels)
    {
        bool reads = (levels & LcdPins.RW) != 0;
        bool ram = (levels & LcdPins.RS) != 0;
        if (reads && !ram)
        {
            _polled = true;
        }
        else if (!Accepts(now, reads) || (!reads && Dialect.Swallows(levels, Latch)))
        {
            return;
        }

        int value = Latch.Strobe(levels, Model.IsEightBit || !Dialect.HasPins);
        if (value == NibbleLatch.Incomplete)
        {
            _inheritedNibble = false;
        }
        else if (ram)
        {
            AccessRam(now, reads, value);
        }
        else if (!reads)
        {
            Execute(now, value);
        }
    }

    private bool Accepts(long now, bool reads)
    {
        long latest = now + Edges.Resolution;
        if (latest < _readyAfterPowerOn)
        {
            double early = (_readyAfterPowerOn - now) / 1e6;
            module.Violations.Add(ViolationKind.BeforePowerOn, now, $"A strobe came {early:0.###} ms too early; the module needs {module.Timing.PowerOnMilliseconds} ms after power-on.");
            return false;
        }

        if (reads ? _busyAtRise : latest < _busyUntil)
        {
            module.Violations.Add(
                ViolationKind.WriteWhileBusy, now,
                $"A {(reads ? "read" : "write")} came {((reads ? Edges.Rose : now) - _busySince) / 1e3:0.#} µs after the byte before, which keeps the controller busy for {(_busyUntil - _busySince) / 1e3:0.#} µs.");
            return false;
        }

        if (_polled && module.Timing.SettlesAfterBusy && latest < _busyUntil + Duration(500))
        {
            module.Violations.Add(ViolationKind.WriteWhileBusy, now, $"E fell {now - _busyUntil} ns after the busy flag; a KS0070B needs {Duration(500)} ns.");
        }

        return true;
    }

    private void AccessRam(long now, bool reads, int value)
    {
        if (reads && Model.ReadIsStale)
        {
            module.Violations.Add(ViolationKind.StaleRead, now, $"RAM was read with no address set since the last write, and gave the old byte 0x{Model.Peek():X2}.");
        }

        if (reads)
        {
            value = Model.Read();
        }
        else
        {
            Model.Write(value);
        }

        Work(now, Duration(module.Timing.DataMilliclocks), reads ? TransferKind.Read : TransferKind.Write, value);
    }

    private void Execute(long now, int instruction)
    {
        string? meaning = Dialect.MeaningOf(instruction);

        // No driver can know what the half byte that it inherits will turn into.
        if (!Dialect.Execute(instruction) && !_inheritedNibble)
        {
            module.Violations.Add(
                ViolationKind.InvalidAddress, now,
                $"DDRAM has no address 0x{Instruction.AddressOf(instruction):X2}; it has {(Model.IsTwoLines ? "0x00 to 0x27 and 0x40 to 0x67" : "0x00 to 0x4F")}.");
        }

        _inheritedNibble = false;
        InstructionKind kind = Instruction.KindOf(instruction);
        long duration = Duration(kind is InstructionKind.ClearDisplay or InstructionKind.ReturnHome ? module.Timing.ClearMilliclocks : module.Timing.InstructionMilliclocks);
        if (kind == InstructionKind.FunctionSet && _resetStepsLeft > 0)
        {
            // What the start-up flowchart allows a chip whose own reset failed.
            duration = (_resetStepsLeft-- == 2 ? 4100 : 100) * Microsecond;
        }

        Work(now, duration, TransferKind.Instruction, instruction, meaning);
    }

    private void Work(long now, long duration, TransferKind kind, int value, string? meaning = null)
    {
        _busySince = now;
        _busyUntil = now + duration;
        _polled = false;
        module.Report(new Transfer(now / 1000.0, index, kind, (byte)value) { OwnMeaning = meaning }, duration);
    }

    private long Duration(int milliclocks) => (long)(milliclocks * Microsecond / module.OscillatorKilohertz);
}
