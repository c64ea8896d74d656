namespace NanoLcd.Desktop;

/// <summary>What a first pass learns of a capture: how finely it was sampled, and what state the module was in when it began.</summary>
internal sealed class CaptureSurvey
{
    private const int StrobesKept = 2000;

    // A host's reset makes a few stray strobes before start-up, but not this many.
    private const int MostStrays = 8;

    // Rates of common analysers whose period is no whole number of nanoseconds.
    private readonly List<double> _periods = [1000 / 3.0, 1000 / 6.0, 1000 / 12.0, 1000 / 16.0, 1000 / 24.0, 1000 / 32.0, 1000 / 48.0];
    private readonly List<Sample> _strobes = [];
    private long _divisor;

    /// <summary>Only the grid needs every change: without it, the survey stops after the first strobes.</summary>
    public CaptureSurvey(IEnumerable<Sample> changes, bool findsGrid = true)
    {
        Sample? before = null;
        LcdPins risen = 0;
        foreach (Sample sample in changes.TakeWhile(_ => findsGrid || _strobes.Count < StrobesKept))
        {
            First = before == null ? sample : First;
            LcdPins changed = sample.Levels ^ (before ?? sample).Levels;
            if (changed != 0)
            {
                NoteInterval(sample.Nanoseconds - before!.Value.Nanoseconds);
            }

            risen |= changed & sample.Levels;
            if ((changed & ~sample.Levels & risen & LcdPins.E) != 0 && _strobes.Count < StrobesKept)
            {
                _strobes.Add(new Sample(sample.Nanoseconds, before!.Value.Levels));
            }

            before = sample;
        }
    }

    public Sample First { get; }

    /// <summary>The coarsest grid that every change lies on.</summary>
    public double GridNanoseconds => Math.Max(_divisor, _periods.FirstOrDefault());

    /// <summary>How many strobes come before start-up, or -1 if the capture begins after it.</summary>
    public int FindStartUp(bool eightLines)
    {
        for (int i = 0; i < Math.Min(_strobes.Count, MostStrays + 1); i++)
        {
            // By the flowchart; or in the short order, which works only straight after the chip's own reset.
            bool flowchart = Instructs(i, 3) && (eightLines || (Instructs(i + 1, 3) && Instructs(i + 2, 3)));
            if (flowchart || (i == 0 && Instructs(0, 2) && Instructs(1, 2) && _strobes.Count > 2 && (_strobes[2].Levels & LcdPins.RS) == 0))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The same for the five zero nibbles that start a WS0010.</summary>
    public int FindOledStartUp() => Enumerable.Range(0, MostStrays + 1).FirstOrDefault(first => Enumerable.Range(first, 5).All(strobe => Instructs(strobe, 0)), -1);

    /// <summary>Whether D0 to D3 ever differ from one strobe to another.</summary>
    public bool UsesLowerData() => _strobes.Select(strobe => strobe.Levels & LcdPins.Data8 & ~LcdPins.Data4).Distinct().Count() > 1;

    /// <summary>Whether the first strobe is the second half of a byte. RS and R/W change between bytes, and the longer pauses lie there.</summary>
    public bool BeginsWithinByte()
    {
        double vote = 0;
        for (int i = 1; i < _strobes.Count; i++)
        {
            int sign = i % 2 == 1 ? 1 : -1;
            vote += ((_strobes[i].Levels ^ _strobes[i - 1].Levels) & (LcdPins.RS | LcdPins.RW)) != 0 ? sign * StrobesKept : 0;
            vote += i > 1 ? sign * Math.Sign(PauseBefore(i) - PauseBefore(i - 1)) : 0;
        }

        return vote > 0;
    }

    private long PauseBefore(int strobe) => _strobes[strobe].Nanoseconds - _strobes[strobe - 1].Nanoseconds;

    private bool Instructs(int strobe, int nibble) =>
        strobe < _strobes.Count && (_strobes[strobe].Levels & (LcdPins.RS | LcdPins.RW | LcdPins.Data4)) == (LcdPins)(nibble << 4);

    private void NoteInterval(long nanoseconds)
    {
        for (int i = _periods.Count - 1; i >= 0; i--)
        {
            if (Math.Abs(Math.IEEERemainder(nanoseconds, _periods[i])) > 1)
            {
                _periods.RemoveAt(i);
            }
        }

        while (nanoseconds != 0)
        {
            (_divisor, nanoseconds) = (nanoseconds, _divisor % nanoseconds);
        }
    }
}
