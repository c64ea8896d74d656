namespace NanoLcd.Emulator;

/// <summary>The I2C port of an AiP31068 or an ST7032. Each byte that it passes on counts as a strobe, so that faults reach it too.</summary>
internal sealed class ControlBytePort(IModuleWires wires) : Adapter
{
    private const int AnotherFollows = 0x80, Data = 0x40, LongestAipRun = 20;

    private int _control;
    private bool _awaitsControl;
    private int _run;
    private bool _isLocked;

    /// <summary>Whether it has the flaws that are reported of Grove's: a read locks it until the power is cycled, and the end of a long run is lost.</summary>
    public bool IsAip31068 { get; set; }

    public override int UsualAddress => 0x3E;

    public override LcdPins Wired => LcdPins.Data8 | LcdPins.RS | LcdPins.E;

    public override bool Acknowledges => !_isLocked;

    public override void PowerUp() => (_isLocked, _awaitsControl) = (false, true);

    public override void Begin(bool reads)
    {
        (_awaitsControl, _run) = (true, 0);
        _isLocked |= reads && IsAip31068;
    }

    public override void Take(int value)
    {
        if (_awaitsControl)
        {
            (_control, _awaitsControl, _run) = (value, false, 0);
            return;
        }

        _awaitsControl = (_control & AnotherFollows) != 0;
        if (++_run <= LongestAipRun || !IsAip31068)
        {
            LcdPins levels = (LcdPins)value | ((_control & Data) != 0 ? LcdPins.RS : 0);
            wires.Drive(levels, Wired);
            wires.Drive(levels | LcdPins.E, Wired);
            wires.Drive(levels, Wired);
        }
    }

    public override int Give() => 0xFF;
}
