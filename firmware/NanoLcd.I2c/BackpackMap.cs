using System;

namespace NanoLcd.I2c
{
    /// <summary>Which of a PCF8574's outputs, P0 to P7, goes to which pin of the module.</summary>
    public sealed class BackpackMap
    {
        private readonly int[] _data;

        /// <summary>Describes a backpack by port numbers, 0 to 7. Pass -1 for a line that it lacks.</summary>
        /// <param name="registerSelect">The port wired to RS.</param>
        /// <param name="enable">The port wired to E.</param>
        /// <param name="data">The ports wired to D4 to D7, in that order.</param>
        /// <param name="readWrite">The port wired to R/W.</param>
        /// <param name="backlight">The port that switches the backlight.</param>
        /// <param name="backlightActiveLow">Whether low turns the backlight on.</param>
        /// <param name="enable2">The port wired to a 40x4's second E.</param>
        public BackpackMap(int registerSelect, int enable, int[] data, int readWrite = -1, int backlight = -1, bool backlightActiveLow = false, int enable2 = -1)
        {
            ArgumentNullException.ThrowIfNull(data, nameof(data));
            if (data.Length != 4)
            {
                throw new ArgumentException("There are " + data.Length + " data ports, but a backpack has 4 (D4 to D7).", nameof(data));
            }

            int taken = 0;
            RegisterSelectMask = Take(ref taken, registerSelect, "RS", required: true);
            EnableMask = Take(ref taken, enable, "E", required: true);
            ReadWriteMask = Take(ref taken, readWrite, "R/W", required: false);
            Enable2Mask = Take(ref taken, enable2, "E2", required: false);
            BacklightMask = Take(ref taken, backlight, "the backlight", required: false);
            BacklightActiveLow = backlightActiveLow;
            _data = new int[4];
            for (int i = 0; i < 4; i++)
            {
                _data[i] = Take(ref taken, data[i], "D" + (4 + i), required: true);
            }
        }

        /// <summary>Nearly every backpack sold: RS, R/W, E, backlight, D4 to D7 on P0 to P7.</summary>
        public static BackpackMap Common => new(0, 2, new[] { 4, 5, 6, 7 }, readWrite: 1, backlight: 3);

        /// <summary>The common backpack on a 40x4: the module's R/W is grounded, and P1 goes to E2.</summary>
        public static BackpackMap Common40x4 => new(0, 2, new[] { 4, 5, 6, 7 }, backlight: 3, enable2: 1);

        /// <summary>The boards marked mjkdz or GY-LCD-V1: D4 to D7, E, R/W, RS on P0 to P6, and the backlight on P7, low for on.</summary>
        public static BackpackMap Mjkdz => new(6, 4, new[] { 0, 1, 2, 3 }, readWrite: 5, backlight: 7, backlightActiveLow: true);

        /// <summary>Adafruit's MCP23008 backpack: RS, E, D4 to D7 and the backlight on GP1 to GP7. R/W is grounded.</summary>
        public static BackpackMap Adafruit => new(1, 2, new[] { 3, 4, 5, 6 }, backlight: 7);

        /// <summary>The same, with its spare GP0 wired to a second E.</summary>
        public static BackpackMap Adafruit40x4 => new(1, 2, new[] { 3, 4, 5, 6 }, backlight: 7, enable2: 0);

        /// <summary>Whether a port goes to a second E.</summary>
        public bool HasSecondEnable => Enable2Mask != 0;

        internal int RegisterSelectMask { get; }

        internal int EnableMask { get; }

        internal int Enable2Mask { get; }

        internal int ReadWriteMask { get; }

        internal int BacklightMask { get; }

        internal bool BacklightActiveLow { get; }

        internal LcdPins Wired => ToPins(0xFF);

        internal int ToPort(LcdPins pins)
        {
            int port = 0;
            for (int bit = 4; bit < 12; bit++)
            {
                port |= ((int)pins >> bit & 1) != 0 ? MaskOf(bit) : 0;
            }

            return port;
        }

        internal LcdPins ToPins(int port)
        {
            int pins = 0;
            for (int bit = 4; bit < 12; bit++)
            {
                pins |= (port & MaskOf(bit)) != 0 ? 1 << bit : 0;
            }

            return (LcdPins)pins;
        }

        private static int Take(ref int taken, int port, string role, bool required)
        {
            if (port == -1 && !required)
            {
                return 0;
            }

            if (port is < 0 or > 7)
            {
                throw new ArgumentException("There is no port P" + port + " for " + role + ": a PCF8574 has P0 to P7.");
            }

            if ((taken >> port & 1) != 0)
            {
                throw new ArgumentException("Port P" + port + " is used twice, the second time for " + role + ".");
            }

            taken |= 1 << port;
            return 1 << port;
        }

        private int MaskOf(int pinBit) => pinBit switch
        {
            8 => RegisterSelectMask,
            9 => ReadWriteMask,
            10 => EnableMask,
            11 => Enable2Mask,
            _ => _data[pinBit - 4],
        };
    }
}
