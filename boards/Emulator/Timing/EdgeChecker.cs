namespace NanoLcd.Emulator;

/// <summary>Checks the times between edges on one controller's pins against a profile.</summary>
internal sealed class EdgeChecker(ModuleTiming timing, ViolationLog log, LcdPins enable)
{
    private const long LongAgo = long.MinValue / 2;
    private const LcdPins Select = LcdPins.RS | LcdPins.RW;

    private long _selectChanged = LongAgo;
    private long _dataChanged = LongAgo;
    private long _fell = LongAgo;
    private bool _wrote;

    /// <summary>By how much a true interval may exceed the measured one.</summary>
    public long Resolution { get; set; }

    public long Rose { get; private set; } = LongAgo;

    /// <summary>Takes a change of levels. Of edges at one instant, a fall of E counts as the first and a rise as the last.</summary>
    public void Observe(long now, LcdPins before, LcdPins after, LcdPins latchedData)
    {
        LcdPins changed = before ^ after;
        if ((changed & before & enable) != 0)
        {
            _fell = now;
            _wrote = (before & LcdPins.RW) == 0;
            Require(ViolationKind.PulseWidth, now, Rose, timing.EnableHighNanoseconds - (_wrote ? timing.WriteRelief : 0), "was high for");
            if (_wrote)
            {
                Require(ViolationKind.Setup, now, _dataChanged, timing.DataSetupNanoseconds, "fell with the data steady for");
            }
        }

        if ((changed & Select) != 0)
        {
            _selectChanged = now;
            if ((before & after & enable) != 0)
            {
                log.Add(ViolationKind.Hold, now, $"{changed & Select} changed while {enable} was high; it must stay until {timing.AddressHoldNanoseconds} ns after the fall.");
            }

            Require(ViolationKind.Hold, now, _fell, timing.AddressHoldNanoseconds, "fell and RS or R/W was held for");
        }

        if ((changed & latchedData) != 0)
        {
            _dataChanged = now;
            if (_wrote)
            {
                Require(ViolationKind.Hold, now, _fell, timing.DataHoldNanoseconds, "fell and the data was held for");
            }
        }

        if ((changed & after & enable) != 0)
        {
            Require(ViolationKind.Setup, now, _selectChanged, timing.AddressSetupNanoseconds, "rose with RS and R/W steady for");
            Require(ViolationKind.Cycle, now, Rose, timing.EnableCycleNanoseconds, "rose again after");
            Rose = now;
        }
    }

    private void Require(ViolationKind kind, long now, long since, int least, string what)
    {
        if (now - since + Resolution < least)
        {
            log.Add(kind, now, $"{enable} {what} {now - since} ns; the module needs {least} ns.");
        }
    }
}
