using System.Device.Gpio;

namespace NanoLcd.Emulator;

/// <summary>An ESP32's GPIO, flaws included, as a driver for System.Device.Gpio.</summary>
internal sealed class EmulatedGpioDriver(EmulatedModule module, Cable cable, VirtualClock clock) : GpioDriver
{
    private const int Count = 49;
    private const long ModePulseNanoseconds = 2000;

    private readonly Pin[] _pins = [.. Enumerable.Range(0, Count).Select(_ => new Pin())];
    private LcdPins _high = ~Cable.Enables;
    private LcdPins _drives;
    private int _backlight = -1;

    public long Calls { get; private set; }

    protected override int PinCount => Count;

    public void Wire(IEnumerable<(int Number, LcdPins Line)> wires, int backlight)
    {
        Array.ForEach(_pins, pin => pin.Line = 0);
        cable.Wired = 0;
        foreach ((int number, LcdPins line) in wires.Where(wire => wire.Number >= 0))
        {
            _pins[number].Line = line;
            cable.Wired |= line;
        }

        _backlight = backlight;
        module.BacklightSwitchedOn = backlight < 0;
        cable.Drive(_high, _drives);
    }

    /// <summary>Opens or closes a contact between a pin and ground.</summary>
    public void Ground(int number, bool grounded)
    {
        Pin pin = _pins[number];
        if (pin.Grounded != grounded)
        {
            pin.Grounded = grounded;
            PinEventTypes edge = grounded ? PinEventTypes.Falling : PinEventTypes.Rising;
            (grounded ? pin.Falling : pin.Rising)?.Invoke(this, new PinValueChangedEventArgs(edge, number));
        }
    }

    /// <summary>Says so if the program clocks pins that go nowhere while some of the module's lie unused.</summary>
    public string? DescribeStrayPins()
    {
        const int WritesOfAStartUp = 4;
        (int Index, Pin Item)[] stray = [.. _pins.Index().Where(pin => pin.Item is { Line: 0, WasOutput: true } && pin.Index != _backlight)];
        string[] unused = [.. _pins.Index().Where(pin => (pin.Item.Line & ~LcdPins.RW) != 0 && !pin.Item.WasOutput).Select(pin => $"{pin.Item.Line} on {pin.Index}")];
        return stray.Sum(pin => pin.Item.Writes) < WritesOfAStartUp || (unused.Length == 0 && (module.Strobes > 0 || _pins.Any(pin => pin.Line != 0)))
            ? null
            : $"The program drives GPIO {string.Join(", ", stray.Select(pin => pin.Index))}, where nothing is wired. " + (unused.Length == 0
                ? "This bench has its module on I2C: make it with another BusKind."
                : $"It never drives the module's {string.Join(", ", unused)}: move the module with bench.Gpio.Rewire.");
    }

    protected override void OpenPin(int pinNumber)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)pinNumber, (uint)Count, nameof(pinNumber));
        Call();
    }

    protected override void ClosePin(int pinNumber)
    {
        _pins[pinNumber].Rising = _pins[pinNumber].Falling = null;
        SetPinMode(pinNumber, PinMode.Input);
    }

    /// <summary>Whether each edge interrupts the host, as it does on an ESP32 from any change of mode until a handler is removed.</summary>
    public bool Interrupts(int pinNumber) => _pins[pinNumber].Interrupts;

    protected override PinMode GetPinMode(int pinNumber) => _pins[pinNumber].Mode;

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override void SetPinMode(int pinNumber, PinMode mode)
    {
        Call();
        Pin pin = _pins[pinNumber];
        pin.Interrupts = true;
        if (mode == PinMode.Output)
        {
            pin.WasOutput = true;

            // The pin is reset first, which turns its pull-up on.
            pin.Mode = PinMode.InputPullUp;
            Update(pinNumber);
            clock.AdvanceTo(clock.Nanoseconds + ModePulseNanoseconds);
        }

        pin.Mode = mode;
        pin.High = false;
        Update(pinNumber);
    }

    protected override PinValue Read(int pinNumber)
    {
        Call();
        Pin pin = _pins[pinNumber];

        // An output's input buffer is off, so it reads low.
        return pin.Mode != PinMode.Output && (pin.Line != 0 ? (cable.Sample() & pin.Line) != 0 : pin.Mode == PinMode.InputPullUp && !pin.Grounded);
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        Call();
        _pins[pinNumber].High = (bool)value;
        _pins[pinNumber].Writes++;
        Update(pinNumber);
    }

    protected override void Toggle(int pinNumber) => Write(pinNumber, !_pins[pinNumber].High);

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback)
    {
        _pins[pinNumber].Rising += eventTypes.HasFlag(PinEventTypes.Rising) ? callback : null;
        _pins[pinNumber].Falling += eventTypes.HasFlag(PinEventTypes.Falling) ? callback : null;
    }

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback)
    {
        _pins[pinNumber].Rising -= callback;
        _pins[pinNumber].Falling -= callback;
        _pins[pinNumber].Interrupts = _pins[pinNumber] is not { Rising: null, Falling: null };
    }

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException("nanoFramework has no WaitForEvent: use ValueChanged.");

    private void Call()
    {
        Calls++;
        clock.Spend(1);
    }

    private void Update(int number)
    {
        Pin pin = _pins[number];
        bool output = pin.Mode == PinMode.Output;
        if (number == _backlight)
        {
            module.BacklightSwitchedOn = output && pin.High;
        }

        // The module pulls every line up except the enables.
        bool high = output ? pin.High : pin.Mode == PinMode.InputPullUp || (pin.Line & Cable.Enables) == 0;
        if (pin.Line != 0)
        {
            _high = high ? _high | pin.Line : _high & ~pin.Line;
            _drives = output ? _drives | pin.Line : _drives & ~pin.Line;
            cable.Drive(_high, _drives);
        }
    }

    private sealed class Pin
    {
        public LcdPins Line { get; set; }

        public PinMode Mode { get; set; }

        public bool High { get; set; }

        public bool Interrupts { get; set; }

        public bool WasOutput { get; set; }

        public long Writes { get; set; }

        public bool Grounded { get; set; }

        public PinChangeEventHandler? Rising { get; set; }

        public PinChangeEventHandler? Falling { get; set; }
    }
}
