using System.Diagnostics;

namespace NanoLcd.Emulator;

/// <summary>Time that passes only as the program works, with the ESP32's flaws: sleeps that end early, and a cost for every call.</summary>
/// <remarks>Any thread may read it. The rest of the emulator serves one thread at a time, which the driver's own lock sees to.</remarks>
public sealed class VirtualClock : Clock
{
    private const long TickNanoseconds = 10_000_000;
    private const long TickCounterRange = 1L << 32;

    // Instructions on the real interpreter.
    private const double ToggleCost = 690, TurnCost = 245, ReadingCost = 3900, MethodCost = 730;
    private const double TurnInCalls = TurnCost / ToggleCost;
    private const double ReadingInCalls = ReadingCost / ToggleCost;

    private readonly PriorityQueue<Action, (long Due, long Order)> _scheduled = new();
    private readonly Lock _gate = new();
    private long _order;
    private long _nextDue = long.MaxValue;
    private long _picoseconds;
    private long _timeOfDayOffset;
    private long _tickOffset;
    private long _realTime;
    private double _methodInCalls;

    /// <summary>Starts at 0, on a host whose pin calls take so many microseconds, 0.05 to 300.</summary>
    public VirtualClock(double callMicroseconds = 6)
    {
        CallMicroseconds = callMicroseconds;
        Flaws = new HostFlaws(this);
    }

    /// <summary>Jitter, interrupts and steps in speed. There are none at first.</summary>
    public HostFlaws Flaws { get; }

    /// <summary>What one pin call costs. Loops and clock readings scale with it.</summary>
    public double CallMicroseconds
    {
        get;
        set => field = value is >= 0.05 and <= 300
            ? value
            : throw new ArgumentOutOfRangeException(nameof(CallMicroseconds), FormattableString.Invariant($"A pin call takes 0.05 to 300 µs, not {value}."));
    }

    /// <summary>The true time. Reading it is free.</summary>
    public long Nanoseconds { get; private set; }

    /// <summary>Whether the real time between pin calls passes here too, for a driver that waits on the system's clock.</summary>
    public bool FollowsRealTime
    {
        get => _realTime != 0;
        set => _realTime = value ? Stopwatch.GetTimestamp() : 0;
    }

    /// <summary>Has the host be an interpreter at this pace, 4 to 35; an ESP32's is 9 to 27.</summary>
    /// <remarks>It sets <see cref="CallMicroseconds"/>, and from then on each call of this clock costs a method call too.</remarks>
    public void Interpret(double nanosecondsAnInstruction)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(nanosecondsAnInstruction, 4);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(nanosecondsAnInstruction, 35);
        CallMicroseconds = ToggleCost * nanosecondsAnInstruction / 1000;
        _methodInCalls = MethodCost / ToggleCost;
    }

    /// <inheritdoc/>
    public override long ReadMicroseconds()
    {
        Spend(_methodInCalls + ReadingInCalls);
        return (Nanoseconds / 1000) + _timeOfDayOffset;
    }

    /// <summary>Reads a 32-bit count of 10 ms ticks, as <c>Environment.TickCount64</c> does on the ESP32.</summary>
    public override long ReadMilliseconds()
    {
        Spend(_methodInCalls + 1);
        return ((Nanoseconds / TickNanoseconds) + _tickOffset) % TickCounterRange * 10;
    }

    /// <summary>Sleeps to a tick's edge, counting the tick that has begun as whole.</summary>
    public override void Sleep(int milliseconds)
    {
        Spend(_methodInCalls + 1);
        long ticks = (milliseconds + 9L) / 10;
        if (Flaws.SleepHangsAtWrap && (((Nanoseconds / TickNanoseconds) + _tickOffset) % TickCounterRange) + ticks >= TickCounterRange)
        {
            throw new InvalidOperationException("This sleep would never end on an ESP32: its deadline lies beyond the tick counter's wrap.");
        }

        AdvanceTo(((Nanoseconds / TickNanoseconds) + ticks) * TickNanoseconds);
    }

    /// <inheritdoc/>
    public override void Spin(int turns) => Spend(_methodInCalls + (turns * TurnInCalls));

    /// <summary>Lets time pass.</summary>
    public void Advance(TimeSpan time) => AdvanceTo(Nanoseconds + (time.Ticks * 100));

    /// <summary>Sets the time of day forward or back, as SNTP does. The tick counter is not affected.</summary>
    public void JumpTimeOfDay(TimeSpan by) => _timeOfDayOffset += by.Ticks / 10;

    /// <summary>Winds the tick counter so that it wraps to 0 after this long. Call it before the program first reads the clock.</summary>
    public void WrapTickCounterIn(TimeSpan time) => _tickOffset = TickCounterRange - ((Nanoseconds + (time.Ticks * 100)) / TickNanoseconds % TickCounterRange);

    /// <summary>Has something happen at a true time, in the middle of whatever the program is doing then.</summary>
    public void At(TimeSpan time, Action action) => At(time.Ticks * 100, action);

    internal void At(long nanoseconds, Action action)
    {
        lock (_gate)
        {
            _scheduled.Enqueue(action, (nanoseconds, _order++));
            _nextDue = Math.Min(_nextDue, nanoseconds);
        }
    }

    // In pieces, because an interrupt, or an action that changes the speed, may come in the middle.
    internal void Spend(double calls)
    {
        double jitter = Flaws.DrawJitter();
        while (true)
        {
            while (Flaws.NextInterrupt <= Nanoseconds)
            {
                AdvanceTo(Flaws.TakeInterrupt());
            }

            double callPicoseconds = CallMicroseconds * 1e6 / (jitter * Flaws.WanderAt(Nanoseconds));
            long picoseconds = _picoseconds + (long)(calls * callPicoseconds);
            long steady = Math.Max(0, Math.Min(_nextDue, Flaws.SteadyUntil(Nanoseconds)) - Nanoseconds);
            if (picoseconds / 1000 <= steady)
            {
                _picoseconds = picoseconds % 1000;
                AdvanceTo(Nanoseconds + (picoseconds / 1000) + TakeRealTime());
                return;
            }

            calls = Math.Max(0, calls - (steady * 1000 / callPicoseconds));
            AdvanceTo(Nanoseconds + steady);
        }
    }

    internal void AdvanceTo(long nanoseconds)
    {
        while (StepTowards(nanoseconds) is Action due)
        {
            due();
        }
    }

    private long TakeRealTime()
    {
        if (_realTime == 0)
        {
            return 0;
        }

        long before = _realTime;
        _realTime = Stopwatch.GetTimestamp();
        return (long)((_realTime - before) * 1e9 / Stopwatch.Frequency);
    }

    // Stops early for an action that is due, which runs outside the lock.
    private Action? StepTowards(long nanoseconds)
    {
        lock (_gate)
        {
            Nanoseconds = Math.Max(Nanoseconds, Math.Min(_nextDue, nanoseconds));
            if (_nextDue > nanoseconds)
            {
                return null;
            }

            Action due = _scheduled.Dequeue();
            _nextDue = _scheduled.TryPeek(out _, out (long Due, long Order) next) ? next.Due : long.MaxValue;
            return due;
        }
    }
}
