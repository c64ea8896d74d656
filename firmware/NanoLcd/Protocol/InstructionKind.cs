namespace NanoLcd
{
    /// <summary>The instructions that are written to the instruction register, each with its leading bit.</summary>
    public enum InstructionKind
    {
        /// <summary>The byte 0, which does nothing.</summary>
        None = 0x00,

        /// <summary>Clear display.</summary>
        ClearDisplay = 0x01,

        /// <summary>Return home.</summary>
        ReturnHome = 0x02,

        /// <summary>Entry mode set.</summary>
        EntryModeSet = 0x04,

        /// <summary>Display on/off control.</summary>
        DisplayControl = 0x08,

        /// <summary>Cursor or display shift.</summary>
        Shift = 0x10,

        /// <summary>Function set.</summary>
        FunctionSet = 0x20,

        /// <summary>Set CGRAM address.</summary>
        SetCgramAddress = 0x40,

        /// <summary>Set DDRAM address.</summary>
        SetDdramAddress = 0x80,
    }
}
