namespace NanoLcd.Emulator;

/// <summary>Where a kind of controller departs from the HD44780. As it stands, it is the HD44780.</summary>
internal class Dialect(ControllerModel model)
{
    /// <summary>Whether strobes come from pins. If not, they are whole bytes from the chip's own I2C port.</summary>
    public virtual bool HasPins => true;

    /// <summary>Whether the glass is driven, given that the display is on.</summary>
    public virtual bool Shows => true;

    /// <summary>The contrast, 0 to 100, where software sets it.</summary>
    public virtual int? Contrast => null;

    protected ControllerModel Model => model;

    /// <summary>Sets its own registers as power does, or as an earlier run left them.</summary>
    public virtual void PowerOn(bool isWarm)
    {
    }

    /// <summary>Sets them as a driver does, for a capture that begins later.</summary>
    public virtual void AssumeStarted(CharacterRom rom)
    {
    }

    public virtual void Scramble(Random random)
    {
    }

    /// <summary>Sees each write strobe first, and tells whether it has used it up.</summary>
    public virtual bool Swallows(LcdPins levels, NibbleLatch latch) => false;

    /// <summary>Gives what an instruction would do now, if that is not what it does on an HD44780.</summary>
    public virtual string? MeaningOf(int instruction) => null;

    /// <summary>Carries out an instruction. Returns false if it names an address that DDRAM lacks.</summary>
    public virtual bool Execute(int instruction) => model.Execute(instruction);

    /// <summary>Whether a module that was ordered with this ROM shows it now.</summary>
    public virtual bool Uses(CharacterRom rom) => true;
}

/// <summary>An AiP31068, or any controller whose bytes come over its own I2C port.</summary>
internal class I2cDialect(ControllerModel model) : Dialect(model)
{
    public override bool HasPins => false;
}
