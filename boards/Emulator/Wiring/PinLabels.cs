namespace NanoLcd.Emulator;

/// <summary>The names that people give a module's pins.</summary>
public static class PinLabels
{
    /// <summary>Gives the pin that a label such as <c>EN</c>, <c>R/W</c>, <c>db4</c> or <c>LCD_RS</c> means, or none.</summary>
    public static LcdPins Parse(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        string name = Squeeze(label);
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
        Enumerable.Range(8, PinNames.Count).Select(bit => (LcdPins)(1 << (bit % PinNames.Count))).Concat([I2cLines.Sda, I2cLines.Scl]).Where(pin => pins.HasFlag(pin));

    /// <summary>As <see cref="Parse"/>, but it also knows SDA and SCL.</summary>
    internal static LcdPins ParseLine(string label) => Squeeze(label) switch
    {
        "SDA" or "I2CSDA" => I2cLines.Sda,
        "SCL" or "I2CSCL" => I2cLines.Scl,
        _ => Parse(label),
    };

    internal static string NameOf(LcdPins pin) => pin switch { I2cLines.Sda => "SDA", I2cLines.Scl => "SCL", _ => pin.ToString() };

    private static string Squeeze(string label) => string.Concat(label.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
}
