namespace NanoLcd.Esp32
{
    /// <summary>The chips and modules whose pin rules are known.</summary>
    internal enum Chip
    {
        Wroom,
        Wrover,

        /// <summary>An ESP32-S3, taken to have octal PSRAM.</summary>
        S3,
        C3,

        /// <summary>Said of the emulator, which stands in for any of them.</summary>
        Unknown,

        /// <summary>An ESP32-PICO-D4, whose flash also takes GPIO 16 and 17.</summary>
        Pico,
        S2,
        C6,

        /// <summary>A real chip that is none of those. Any of its pins may carry its flash.</summary>
        Other,
    }
}
