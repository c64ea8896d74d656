namespace NanoLcd.Emulator;

/// <summary>A WS0010 OLED, as other drivers' start-ups describe it. No function set takes it out of 4-bit mode: five zero nibbles do.</summary>
internal sealed class Ws0010Dialect(ControllerModel model) : Dialect(model)
{
    private const int SynchronizingZeros = 5, RussianTable = 2;
    private const int ModeMask = 0xF3, Mode = 0x13, Graphics = 0x08, Power = 0x04;

    private int _zeros;
    private int _mode;
    private int _table;

    public override bool Shows => _mode == Power;

    public override void PowerOn(bool isWarm) => (_zeros, _mode, _table) = (0, isWarm ? Graphics | Power : Power, 0);

    public override void AssumeStarted(CharacterRom rom) => _table = TableOf(rom);

    public override void Scramble(Random random) => (_mode, _table) = (random.Next(4) << 2, random.Next(4));

    public override bool Swallows(LcdPins levels, NibbleLatch latch)
    {
        bool counts = (levels & (LcdPins.RS | LcdPins.Data4)) == 0 && (!Model.IsEightBit || _zeros >= SynchronizingZeros);
        _zeros = counts ? _zeros + 1 : 0;
        if (_zeros >= SynchronizingZeros)
        {
            (Model.IsEightBit, latch.IsPending) = (true, false);
        }

        return _zeros >= SynchronizingZeros;
    }

    public override string? MeaningOf(int instruction) => (instruction & ModeMask) != Mode ? null : (instruction & (Graphics | Power)) switch
    {
        Power => "text mode, power on",
        Graphics | Power => "graphics mode, power on",
        _ => "power off",
    };

    public override bool Execute(int instruction)
    {
        if ((instruction & ModeMask) == Mode)
        {
            _mode = instruction & (Graphics | Power);
            return true;
        }

        (bool wasEightBit, int address, bool inCgram, int shift) = (Model.IsEightBit, Model.Address, Model.InCgram, Model.Shift);
        bool isValid = base.Execute(instruction);
        Model.IsEightBit &= wasEightBit;
        _table = instruction >> 5 == 1 ? instruction & 3 : _table;
        if (instruction == Instruction.ClearDisplay)
        {
            (Model.Address, Model.InCgram, Model.Shift) = (address, inCgram, shift);
        }

        return isValid;
    }

    public override bool Uses(CharacterRom rom) => _table == TableOf(rom);

    private static int TableOf(CharacterRom rom) => rom.Name == "Russian" ? RussianTable : 0;
}
