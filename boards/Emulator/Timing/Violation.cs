using System.Collections;
using System.Globalization;

namespace NanoLcd.Emulator;

/// <summary>The rules of the data sheets that a driver can break.</summary>
public enum ViolationKind
{
    /// <summary>RS, R/W or data was not steady for long enough before an edge of E.</summary>
    Setup,

    /// <summary>RS, R/W or data changed too soon after E fell, or RS or R/W while it was high.</summary>
    Hold,

    /// <summary>E was not high for long enough.</summary>
    PulseWidth,

    /// <summary>E rose again too soon.</summary>
    Cycle,

    /// <summary>A write, or a read of RAM, came while the controller was working. It is lost.</summary>
    WriteWhileBusy,

    /// <summary>A write came too soon after power-on. It is lost.</summary>
    BeforePowerOn,

    /// <summary>Two sides drove the data lines.</summary>
    BusContention,

    /// <summary>An address outside DDRAM was set.</summary>
    InvalidAddress,

    /// <summary>RAM was read with no address set since the last write, or the lines were sampled before their data was valid.</summary>
    StaleRead,
}

/// <summary>A broken rule.</summary>
/// <param name="Kind">Which rule.</param>
/// <param name="AtMicroseconds">When.</param>
/// <param name="Message">What happened, with the figure that was broken.</param>
public sealed record Violation(ViolationKind Kind, double AtMicroseconds, string Message)
{
    /// <summary>Gives the time and the message.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{AtMicroseconds / 1000:0.000000} ms: {Message}");
}

/// <summary>A module's violations. Going through them, or taking them, marks them as examined.</summary>
public sealed class ViolationLog : IEnumerable<Violation>
{
    /// <summary>How many are kept; later ones are only counted.</summary>
    public const int Capacity = 1000;

    private readonly List<Violation> _kept = [];
    private long _examined;

    internal ViolationLog()
    {
    }

    /// <summary>Raised for every violation, kept or not.</summary>
    public event Action<Violation>? Added;

    /// <summary>How many there have been since the last <see cref="Take"/>.</summary>
    public long Total { get; private set; }

    /// <summary>Gives the violations so far, and forgets them.</summary>
    public IReadOnlyList<Violation> Take()
    {
        Violation[] taken = [.. _kept];
        _kept.Clear();
        Total = _examined = 0;
        return taken;
    }

    /// <inheritdoc/>
    public IEnumerator<Violation> GetEnumerator()
    {
        _examined = Total;
        return _kept.GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Tells of those that nobody has examined, which examines them.</summary>
    internal string? DescribeUnexamined()
    {
        long unexamined = Total - _examined;
        string first = string.Join(Environment.NewLine, _kept.Skip((int)Math.Min(_examined, Capacity)).Take(5));
        _examined = Total;
        return unexamined > 0 ? $"{unexamined} violation(s) were never examined:{Environment.NewLine}{first}" : null;
    }

    internal void Add(ViolationKind kind, long nanoseconds, FormattableString message)
    {
        var violation = new Violation(kind, nanoseconds / 1000.0, FormattableString.Invariant(message));
        if (Total++ < Capacity)
        {
            _kept.Add(violation);
        }

        Added?.Invoke(violation);
    }
}
