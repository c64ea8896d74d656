using NanoLcd.I2c;

namespace NanoLcd.Emulator;

/// <summary>A PCF8574: each byte is the port. A high output is only a weak pull-up, so the module can pull it low.</summary>
internal sealed class Pcf8574(EmulatedModule module, IModuleWires wires, BackpackMap map) : Expander(module, wires, map)
{
    private int _port;

    public override int UsualAddress => 0x27;

    public override void PowerUp() => SetLines(_port = 0xFF, 0, byHost: false);

    public override void Take(int value) => SetLines(_port = value, ~value, byHost: true);

    public override int Give() => SampleLines(_port);
}
