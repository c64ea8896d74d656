namespace NanoLcd.Emulator;

/// <summary>An ST7032. Bit 0 of its function set puts other instructions in the place of the shifts and the CGRAM addresses.</summary>
internal sealed class St7032Dialect(ControllerModel model) : I2cDialect(model)
{
    private const int HighestContrast = 63;

    private bool _isExtended;
    private bool _follows;
    private int _contrast;

    public override bool Shows => _follows && _contrast > 0;

    public override int? Contrast => ((100 * _contrast) + (HighestContrast / 2)) / HighestContrast;

    public override void PowerOn(bool isWarm) => (_isExtended, _follows, _contrast) = (false, isWarm, 32);

    public override void AssumeStarted(CharacterRom rom) => _follows = true;

    public override void Scramble(Random random) => (_isExtended, _follows, _contrast) = (random.Next(2) == 0, random.Next(2) == 0, random.Next(HighestContrast + 1));

    public override string? MeaningOf(int instruction) => !_isExtended ? null : (instruction >> 4) switch
    {
        1 => "bias and oscillator",
        4 => "set icon address",
        5 => (instruction & 4) != 0 ? "booster on, upper contrast bits" : "booster off, upper contrast bits",
        6 => (instruction & 8) != 0 ? "follower on" : "follower off",
        7 => "lower contrast bits",
        _ => null,
    };

    public override bool Execute(int instruction)
    {
        switch (instruction >> 4)
        {
            case 2 or 3:
                _isExtended = (instruction & 1) != 0;
                return base.Execute(instruction);
            case 1 or 4 when _isExtended:
                return true;
            case 5 when _isExtended:
                _contrast = (_contrast & 15) | ((instruction & 3) << 4);
                return true;
            case 6 when _isExtended:
                _follows = (instruction & 8) != 0;
                return true;
            case 7 when _isExtended:
                _contrast = (_contrast & ~15) | (instruction & 15);
                return true;
            default:
                return base.Execute(instruction);
        }
    }
}
