namespace NanoLcd.Emulator;

/// <summary>What can go wrong between a host and a module.</summary>
/// <remarks>Strobes are numbered from 1, as the host makes them on any enable line. On an AiP31068 or ST7032 each byte is one.</remarks>
public sealed class Faults
{
    private readonly Cable _cable;
    private readonly VirtualClock _clock;
    private readonly List<(string Text, Func<bool> HasFired)> _specified = [];

    internal Faults(Cable cable, VirtualClock clock)
    {
        _cable = cable;
        _clock = clock;
    }

    /// <summary>The number that the host's next strobe will have.</summary>
    public long NextStrobe => _cable.HostStrobes + 1;

    /// <summary>Puts an extra pulse on the enable line just before a strobe, with the same levels.</summary>
    public void StrayStrobe(long number) => Add(number, _cable.Stray);

    /// <summary>Keeps a strobe from reaching the module.</summary>
    public void DropStrobe(long number) => Add(number, _cable.Drop);

    /// <summary>Does anything just before a strobe.</summary>
    public void BeforeStrobe(long number, Action action) => Add(number, _ => action());

    /// <summary>Takes the power from the module and its backpack for an instant.</summary>
    public void PowerCycle()
    {
        if (_cable.IsPlugged)
        {
            Unplug();
            PlugIn();
        }
    }

    /// <summary>Pulls the module, with its backpack, off the cable.</summary>
    public void Unplug() => _cable.Plug(false);

    /// <summary>Plugs the module in again. It resets itself.</summary>
    public void PlugIn() => _cable.Plug(true);

    /// <summary>Shorts a line to the supply.</summary>
    public void StickHigh(LcdPins pin) => Change(pin, () => _cable.StuckHigh |= pin);

    /// <summary>Shorts a line to ground.</summary>
    public void StickLow(LcdPins pin) => Change(pin, () => _cable.StuckLow |= pin);

    /// <summary>Shorts two lines together. Where they disagree, both are low.</summary>
    public void Bridge(LcdPins first, LcdPins second) => Change(
        first != second ? first | second : throw new ArgumentException($"A bridge joins two pins, not {first} to itself."),
        () => _cable.Bridges.Add(first | second));

    /// <summary>Removes every short.</summary>
    public void MendWires()
    {
        _cable.StuckHigh = _cable.StuckLow = 0;
        _cable.Bridges.Clear();
        _cable.Settle();
    }

    /// <summary>Adds a fault as <c>nanolcd --fault</c> takes it, such as <c>stray-e@40</c> or <c>bridge:D4-D5</c>.</summary>
    /// <exception cref="ArgumentException">The text is no fault, or names a pin that is not wired.</exception>
    public void Add(string specification) => _specified.Add((specification, FaultSpecification.Apply(specification, this, _clock)));

    /// <summary>Gives the faults that were added as text and have not happened.</summary>
    internal IEnumerable<string> FindUnfired() => _specified.Where(fault => !fault.HasFired()).Select(fault => fault.Text);

    private void Add(long number, Action<LcdPins> fault)
    {
        if (number < NextStrobe)
        {
            throw new ArgumentException($"There is no strobe {number} to come: the next is {NextStrobe}.");
        }

        _cable.AtStrobe[number] = _cable.AtStrobe.GetValueOrDefault(number) + fault;
    }

    private void Change(LcdPins pins, Action change)
    {
        if ((pins & ~_cable.Wired) != 0)
        {
            throw new ArgumentException($"{PinNames.Of(pins & ~_cable.Wired)} is not wired on this bus, which has {PinNames.Of(_cable.Wired)}.");
        }

        change();
        _cable.Settle();
    }
}
