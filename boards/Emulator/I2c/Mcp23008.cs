using NanoLcd.I2c;

namespace NanoLcd.Emulator;

/// <summary>An MCP23008: a transfer names a register, and goes on through the next ones unless IOCON says to stay.</summary>
internal sealed class Mcp23008(EmulatedModule module, IModuleWires wires, BackpackMap map) : Expander(module, wires, map)
{
    private const int Inputs = 0x00, Inverted = 0x01, Configuration = 0x05, PullUps = 0x06, Port = 0x09, Latch = 0x0A;
    private const int Stays = 0x20;

    private readonly int[] _registers = new int[Latch + 1];
    private int _pointer;
    private bool _awaitsPointer;

    public override int UsualAddress => 0x20;

    // An input floats up on the lines that the module pulls up, which are all but the enables.
    private int High => (_registers[Latch] & ~_registers[Inputs]) | (_registers[Inputs] & (_registers[PullUps] | Map.ToPort(~Cable.Enables)));

    public override void PowerUp()
    {
        Array.Clear(_registers);
        (_registers[Inputs], _pointer) = (0xFF, 0);
        SetLines(High, 0, byHost: false);
    }

    /// <summary>Sets it as a driver does, for a capture that begins later.</summary>
    public void AssumeSetUp() => (_registers[Inputs], _registers[Configuration]) = (0, Stays);

    public override void Begin(bool reads) => _awaitsPointer = !reads;

    public override void Take(int value)
    {
        if (_awaitsPointer)
        {
            (_pointer, _awaitsPointer) = (value, false);
        }
        else if (Step() is <= Latch and int register)
        {
            _registers[register == Port ? Latch : register] = value;
            SetLines(High, ~_registers[Inputs], byHost: true);
        }
    }

    public override int Give() => Step() switch
    {
        Port => SampleLines(High) ^ (_registers[Inverted] & _registers[Inputs]),
        <= Latch and int register => _registers[register],
        _ => 0,
    };

    private int Step()
    {
        int register = _pointer;
        _pointer = (_registers[Configuration] & Stays) != 0 ? register : register >= Latch ? 0 : register + 1;
        return register;
    }
}
