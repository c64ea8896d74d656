namespace NanoLcd.Esp32
{
    /// <summary>Which pins each chip keeps for itself, by Espressif's GPIO summaries.</summary>
    internal static class PinRules
    {
        private const string Flash = "it carries the flash memory";
        private const string Psram = "it carries the PSRAM";
        private const string Usb = "it is a USB pin";
        private const string Uart = "it is a pin of UART0, which the debugger and the flasher use";
        private const string Missing = "this chip has no such pin";
        private const string InputOnly = "it is input-only, and has no pull-up";

        /// <summary>Gives the reason why a pin cannot be used, or null.</summary>
        /// <param name="chip">The chip.</param>
        /// <param name="pin">The GPIO number.</param>
        /// <param name="onlyReads">Whether it needs neither an output nor a pull-up.</param>
        public static string? Refusal(Chip chip, int pin, bool onlyReads) => chip switch
        {
            Chip.S2 or Chip.S3 => pin switch
            {
                < 0 or > 48 or (>= 22 and <= 25) => Missing,
                > 46 when chip == Chip.S2 => Missing,
                46 when chip == Chip.S2 && !onlyReads => InputOnly,
                >= 26 and <= 32 => Flash,
                >= 33 and <= 37 when chip == Chip.S3 => Psram,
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
            Chip.C6 => pin switch
            {
                < 0 or > 30 => Missing,
                >= 24 => Flash,
                12 or 13 => Usb,
                16 or 17 => Uart,
                _ => null,
            },
            Chip.Other => pin is < 0 or > 63 ? Missing : null,
            _ => pin switch
            {
                < 0 or > 39 or 20 or 24 or (>= 28 and <= 31) => Missing,
                >= 6 and <= 11 => Flash,
                16 or 17 when chip == Chip.Wrover => Psram,
                16 or 17 when chip == Chip.Pico => Flash,
                1 or 3 => Uart,
                >= 34 when !onlyReads => InputOnly,
                _ => null,
            },
        };

        public static bool IsStrapping(Chip chip, int pin) => chip switch
        {
            Chip.S2 => pin is 0 or 45 or 46,
            Chip.S3 => pin is 0 or 3 or 45 or 46,
            Chip.C3 => pin is 2 or 8 or 9,
            Chip.C6 => pin is 4 or 5 or 8 or 9 or 15,
            Chip.Other => false,
            _ => pin is 0 or 2 or 5 or 12 or 15,
        };

        /// <summary>Whether one chip's rules keep a program off every pin that the real chip needs.</summary>
        /// <remarks>Of a chip that is not known, the user's word is taken.</remarks>
        public static bool Cover(Chip stated, Chip real)
        {
            if (stated == real || real is Chip.Unknown or Chip.Other)
            {
                return true;
            }

            return stated is Chip.Wrover or Chip.Pico && real is Chip.Wroom or Chip.Wrover or Chip.Pico;
        }

        /// <summary>Tells the chip by the name of its firmware.</summary>
        public static Chip Identify(string target, long heapBytes)
        {
            // A classic one has PSRAM if its heap is larger than its own memory.
            const int OwnMemory = 520 * 1024;
            Chip classic = heapBytes > OwnMemory ? Chip.Wrover : Chip.Wroom;
            foreach (string word in target.Split('_'))
            {
                Chip chip = word switch
                {
                    "C3" => Chip.C3,
                    "C6" => Chip.C6,
                    "S2" => Chip.S2,
                    "S3" or "AtomS3" => Chip.S3,
                    "PICO" or "M5StickC" or "M5StickCPlus" => Chip.Pico,
                    "REV0" or "REV3" or "WROVER" => classic,
                    _ => Chip.Other,
                };
                if (chip != Chip.Other)
                {
                    return chip;
                }
            }

            return Chip.Other;
        }
    }
}
