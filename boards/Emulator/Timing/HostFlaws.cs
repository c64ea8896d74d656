namespace NanoLcd.Emulator;

/// <summary>Ways in which a host's speed is not constant, as on an ESP32 with Wi-Fi, a cold flash cache or a debugger.</summary>
/// <remarks>They change how long the program's own work takes. A bus with a clock of its own, such as I2C, keeps its speed.</remarks>
public sealed class HostFlaws
{
    private const int StepsInAWander = 32;

    private readonly VirtualClock _clock;
    private Random? _jitterRandom;
    private double _jitter;
    private double _wander;
    private long _wanderPeriod;
    private Func<(long Gap, long Length)>? _drawInterrupt;
    private long _interruptLength;

    internal HostFlaws(VirtualClock clock) => _clock = clock;

    /// <summary>Whether a sleep across the tick counter's wrap throws, where an ESP32 would never wake from it. Off at first.</summary>
    public bool SleepHangsAtWrap { get; set; }

    /// <summary>When the next interrupt begins.</summary>
    internal long NextInterrupt { get; private set; } = long.MaxValue;

    /// <summary>Makes each call, loop and clock reading faster by a random part of <paramref name="fraction"/>, 0 to 1.</summary>
    public void Jitter(double fraction, int seed = 0)
    {
        _jitter = RequireFraction(fraction);
        _jitterRandom = new Random(seed);
    }

    /// <summary>Has the speed rise smoothly by <paramref name="fraction"/>, 0 to 1, and fall again in each period.</summary>
    public void Wander(double fraction, TimeSpan period)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(period, TimeSpan.FromMicroseconds(10));
        _wander = RequireFraction(fraction);
        _wanderPeriod = period.Ticks * 100;
    }

    /// <summary>Stops the program for <paramref name="length"/> of every period. It replaces any other interrupts.</summary>
    public void InterruptEvery(TimeSpan period, TimeSpan length)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(length, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, length);
        Interrupt(() => ((period - length).Ticks * 100, length.Ticks * 100));
    }

    /// <summary>Stops the program at random moments, each time for up to <paramref name="longest"/>. It replaces any other interrupts.</summary>
    public void InterruptAtRandom(TimeSpan meanGap, TimeSpan longest, int seed = 0)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(meanGap, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(longest, TimeSpan.Zero);
        var random = new Random(seed);
        Interrupt(() => (1 + (long)(-Math.Log(1 - random.NextDouble()) * meanGap.Ticks * 100), random.NextInt64(longest.Ticks * 100)));
    }

    /// <summary>Makes the host so many times faster from a true time on, even in the middle of a wait. Below 1 is slower.</summary>
    public void StepSpeed(TimeSpan at, double factor)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(factor);
        _clock.At(at, () => _clock.CallMicroseconds /= factor);
    }

    internal double DrawJitter() => _jitterRandom == null ? 1 : 1 + (_jitter * _jitterRandom.NextDouble());

    internal double WanderAt(long now) => _wander == 0 ? 1 : 1 + (_wander * (1 - Math.Cos(2 * Math.PI * now / _wanderPeriod)) / 2);

    /// <summary>Gives the time until which the speed holds.</summary>
    internal long SteadyUntil(long now) => _wander == 0 ? NextInterrupt : Math.Min(NextInterrupt, now + (_wanderPeriod / StepsInAWander));

    /// <summary>Gives the end of the interrupt that is due, which is in the past if the program was asleep, and plans the next.</summary>
    internal long TakeInterrupt()
    {
        long end = NextInterrupt + _interruptLength;
        (long gap, _interruptLength) = _drawInterrupt!();
        NextInterrupt = end + gap;
        return end;
    }

    private static double RequireFraction(double fraction) => fraction is >= 0 and <= 1
        ? fraction
        : throw new ArgumentOutOfRangeException(nameof(fraction), FormattableString.Invariant($"The fraction is 0 to 1, not {fraction}."));

    private void Interrupt(Func<(long Gap, long Length)> draw)
    {
        _drawInterrupt = draw;
        (long gap, _interruptLength) = draw();
        NextInterrupt = _clock.Nanoseconds + gap;
    }
}
