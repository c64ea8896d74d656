namespace NanoLcd.Emulator;

/// <summary>What a byte was to the controller.</summary>
public enum TransferKind
{
    /// <summary>An instruction.</summary>
    Instruction,

    /// <summary>A write to RAM.</summary>
    Write,

    /// <summary>A read from RAM.</summary>
    Read,
}

/// <summary>A whole byte that a controller acted on.</summary>
/// <param name="AtMicroseconds">When its last strobe ended.</param>
/// <param name="Controller">Its enable line, from 0.</param>
/// <param name="Kind">What it was.</param>
/// <param name="Value">The byte.</param>
public readonly record struct Transfer(double AtMicroseconds, int Controller, TransferKind Kind, byte Value)
{
    /// <summary>What an instruction meant, if not what it does to an HD44780.</summary>
    internal string? OwnMeaning { get; init; }

    /// <summary>Gives the byte and its meaning, such as <c>0C display on, cursor none</c>.</summary>
    public override string ToString()
    {
        string character = Value is >= 0x20 and < 0x7E ? $" '{(char)Value}'" : "";
        return $"{Value:X2} " + Kind switch
        {
            TransferKind.Write => "write" + character,
            TransferKind.Read => "read" + character,
            _ => OwnMeaning ?? Meaning(Value),
        };
    }

    private static string Meaning(int value)
    {
        string direction = Instruction.DirectionOf(value) == Direction.Right ? "right" : "left";
        return Instruction.KindOf(value) switch
        {
            InstructionKind.ClearDisplay => "clear display",
            InstructionKind.ReturnHome => "return home",
            InstructionKind.EntryModeSet => $"entry mode {direction}{(Instruction.MovesDisplay(value) ? ", shift display" : "")}",
            InstructionKind.DisplayControl => $"display {(Instruction.TurnsDisplayOn(value) ? "on" : "off")}, cursor {Instruction.CursorOf(value).ToString().ToLowerInvariant()}",
            InstructionKind.Shift => $"shift {(Instruction.MovesDisplay(value) ? "display" : "cursor")} {direction}",
            InstructionKind.FunctionSet =>
                $"function set {(Instruction.IsEightBit(value) ? 8 : 4)}-bit, {(Instruction.IsTwoLines(value) ? "2 lines" : "1 line")}, {(Instruction.FontOf(value) == Font.Dots5x8 ? "5x8" : "5x10")}",
            InstructionKind.SetCgramAddress => $"set CGRAM address 0x{Instruction.AddressOf(value):X2}",
            InstructionKind.SetDdramAddress => $"set DDRAM address 0x{Instruction.AddressOf(value):X2}",
            _ => "no operation",
        };
    }
}
