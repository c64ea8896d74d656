namespace NanoLcd.Emulator;

/// <summary>How a module is connected.</summary>
public enum BusKind
{
    /// <summary>Four data lines, R/W grounded.</summary>
    Gpio4,

    /// <summary>Eight data lines, R/W grounded.</summary>
    Gpio8,

    /// <summary>Four data lines and R/W.</summary>
    Gpio4ReadWrite,

    /// <summary>Eight data lines and R/W.</summary>
    Gpio8ReadWrite,

    /// <summary>A PCF8574 backpack at 0x27.</summary>
    Pcf8574,

    /// <summary>Adafruit's MCP23008 backpack at 0x20.</summary>
    Mcp23008,

    /// <summary>An AiP31068 at 0x3E, with an RGB backlight.</summary>
    Aip31068,

    /// <summary>An ST7032 at 0x3E.</summary>
    St7032,
}
