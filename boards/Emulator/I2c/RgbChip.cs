using NanoLcd.I2c;

namespace NanoLcd.Emulator;

/// <summary>The chip behind an RGB backlight. It shares the module's power, and is dark until it has been set up.</summary>
internal sealed class RgbChip : Adapter
{
    private const int Mode1 = 0x00, Asleep = 0x10, Outputs = 0x08, Increments = 0x80;

    private readonly int[] _registers = new int[256];
    private int _pointer;
    private bool _awaitsPointer;
    private int _taken;

    public RgbChip(RgbBacklight kind)
    {
        Kind = kind;
        PowerUp();
    }

    public RgbBacklight Kind { get; }

    public override int UsualAddress => (int)Kind;

    public override LcdPins Wired => LcdPins.None;

    /// <summary>The light, as 0xRRGGBB.</summary>
    public int Colour => Kind switch
    {
        RgbBacklight.Grove5 => _registers[0x04] == 0x15 ? Pack(6, 7, 8) : 0,
        RgbBacklight.DfRobot11 => _registers[0x00] == 0x20 ? _taken : 0,
        RgbBacklight.DfRobot2 => Pack(1, 2, 3),
        _ => (_registers[Mode1] & Asleep) != 0 ? 0 : (Output(2) << 16) | (Output(1) << 8) | Output(0),
    };

    private bool IsPca9633 => Kind is RgbBacklight.Grove or RgbBacklight.DfRobot;

    public override void PowerUp()
    {
        Array.Clear(_registers);
        (_registers[Mode1], _taken) = (IsPca9633 ? Asleep : 0, 0);
    }

    public override void Begin(bool reads) => _awaitsPointer = !reads;

    public override void Take(int value)
    {
        if (_awaitsPointer)
        {
            (_pointer, _awaitsPointer) = (value, false);
            return;
        }

        int register = Step();
        _registers[register] = value;
        if ((Kind, register, value) is (RgbBacklight.Grove5, 0x00, 0x07) or (RgbBacklight.DfRobot11, 0x2F, _))
        {
            PowerUp();
        }
        else if (Kind == RgbBacklight.DfRobot11 && register == 0x07)
        {
            _taken = Pack(6, 5, 4);
        }
    }

    public override int Give() => _registers[Step()];

    private int Step()
    {
        int register = _pointer & (IsPca9633 ? 0x0F : 0xFF);
        _pointer += !IsPca9633 || (_pointer & Increments) != 0 ? 1 : 0;
        return register;
    }

    private int Pack(int red, int green, int blue) => (_registers[red] << 16) | (_registers[green] << 8) | _registers[blue];

    // Off, fully on, or as its brightness register says.
    private int Output(int channel) => (_registers[Outputs] >> (2 * channel) & 3) switch { 0 => 0, 1 => 0xFF, _ => _registers[2 + channel] };
}
