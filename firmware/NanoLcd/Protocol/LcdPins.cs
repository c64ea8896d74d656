using System;

namespace NanoLcd
{
    /// <summary>A set of the module's signal pins. The low byte is the data bus.</summary>
    [Flags]
    public enum LcdPins
    {
        /// <summary>No pin.</summary>
        None = 0,

        /// <summary>Data bit 0.</summary>
        D0 = 0x01,

        /// <summary>Data bit 1.</summary>
        D1 = 0x02,

        /// <summary>Data bit 2.</summary>
        D2 = 0x04,

        /// <summary>Data bit 3.</summary>
        D3 = 0x08,

        /// <summary>Data bit 4.</summary>
        D4 = 0x10,

        /// <summary>Data bit 5.</summary>
        D5 = 0x20,

        /// <summary>Data bit 6.</summary>
        D6 = 0x40,

        /// <summary>Data bit 7, and the busy flag.</summary>
        D7 = 0x80,

        /// <summary>Register select: high for RAM, low for instructions and status.</summary>
        RS = 0x100,

        /// <summary>Read/write: high to read.</summary>
        RW = 0x200,

        /// <summary>Enable.</summary>
        E = 0x400,

        /// <summary>Enable of a 40x4's second controller.</summary>
        E2 = 0x800,

        /// <summary>Enable of an 80x4's third controller.</summary>
        E3 = 0x1000,

        /// <summary>Enable of its fourth.</summary>
        E4 = 0x2000,

        /// <summary>D4 to D7, the data lines of a 4-bit bus.</summary>
        Data4 = D4 | D5 | D6 | D7,

        /// <summary>D0 to D7.</summary>
        Data8 = D0 | D1 | D2 | D3 | Data4,
    }
}
