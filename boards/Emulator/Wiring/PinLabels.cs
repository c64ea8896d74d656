namespace NanoLcd.Emulator;

/// <summary>The names that people give a module's pins.</summary>
public static class PinLabels
{
    /// <summary>Gives the pin that a label such as <c>EN</c>, <c>R/W</c>, <c>db4</c> or <c>LCD_RS</c> means, or none.</summary>
    public static LcdPins Parse(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        string name = string.Concat(label.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        return (name.StartsWith("LCD", StringComparison.Ordinal) ? name[3..] : name) switch
        {
            "RS" or "REGISTERSELECT" => LcdPins.RS,
            "RW" or "RNW" or "READWRITE" => LcdPins.RW,
            "E" or "EN" or "ENA" or "ENABLE" or "E1" or "EN1" => LcdPins.E,
            [.. "E" or "EN", >= '2' and <= '4' and char digit] => PinNames.EnableOf(digit - '1'),
            [.. "D" or "DB" or "DATA", >= '0' and <= '7' and char digit] => (LcdPins)(1 << (digit - '0')),
            _ => LcdPins.None,
        };
    }

    /// <summary>Gives each pin of a set, in the order RS, RW, E to E4, D0 to D7.</summary>
    public static IEnumerable<LcdPins> Each(LcdPins pins) =>
        Enumerable.Range(8, PinNames.Count).Select(bit => (LcdPins)(1 << (bit % PinNames.Count))).Where(pin => pins.HasFlag(pin));
}
