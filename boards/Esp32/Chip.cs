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

        /// <summary>Said of a board that is none of those, or is emulated.</summary>
        Unknown,
    }

    /// <summary>Which pins each chip keeps for itself.</summary>
    internal static class PinRules
    {
        private const string Flash = "it carries the flash memory";
        private const string Psram = "it carries the PSRAM";
        private const string Usb = "it is a USB pin";
        private const string Uart = "it is a pin of UART0, which the debugger and the flasher use";
        private const string Missing = "this chip has no such pin";

        /// <summary>Gives the reason why a pin cannot be used, or null.</summary>
        /// <param name="chip">The chip.</param>
        /// <param name="pin">The GPIO number.</param>
        /// <param name="onlyReads">Whether it needs neither an output nor a pull-up.</param>
        public static string? Refusal(Chip chip, int pin, bool onlyReads) => chip switch
        {
            Chip.S3 => pin switch
            {
                < 0 or > 48 or (>= 22 and <= 25) => Missing,
                >= 26 and <= 32 => Flash,
                >= 33 and <= 37 => Psram,
                19 or 20 => Usb,
                43 or 44 => Uart,
                _ => null,
            },
            Chip.C3 => pin switch
            {
                < 0 or > 21 => Missing,
                >= 11 and <= 17 => Flash,
                18 or 19 => Usb,
                20 or 21 => Uart,
                _ => null,
            },
            _ => pin switch
            {
                < 0 or > 39 or 20 or 24 or (>= 28 and <= 31) => Missing,
                >= 6 and <= 11 => Flash,
                16 or 17 when chip == Chip.Wrover => Psram,
                1 or 3 => Uart,
                >= 34 when !onlyReads => "it is input-only, and has no pull-up",
                _ => null,
            },
        };

        /// <summary>Whether one chip's rules keep a program off every pin that the real chip needs.</summary>
        public static bool Cover(Chip stated, Chip real) => stated == real || real == Chip.Unknown || (stated == Chip.Wrover && real == Chip.Wroom);

        /// <summary>Tells the chip by the name of its firmware. A classic one has PSRAM if its heap is larger than its own memory.</summary>
        public static Chip Identify(string target, long heapBytes)
        {
            const int OwnMemory = 520 * 1024;
            if (target.IndexOf("C3") >= 0 || target.IndexOf("S3") >= 0)
            {
                return target.IndexOf("C3") >= 0 ? Chip.C3 : Chip.S3;
            }

            bool isClassic = target.IndexOf("REV0") >= 0 || target.IndexOf("REV3") >= 0 || target.IndexOf("WROVER") >= 0;
            return !isClassic ? Chip.Unknown : heapBytes > OwnMemory ? Chip.Wrover : Chip.Wroom;
        }

        public static bool IsStrapping(Chip chip, int pin) => chip switch
        {
            Chip.S3 => pin is 0 or 3 or 45 or 46,
            Chip.C3 => pin is 2 or 8 or 9,
            _ => pin is 0 or 2 or 5 or 12 or 15,
        };
    }
}
