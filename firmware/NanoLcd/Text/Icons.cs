namespace NanoLcd
{
    /// <summary>Status icons that Unicode has only as emoji. Writing the emoji itself gives the same picture.</summary>
    public static class Icons
    {
        /// <summary>A bell, 🔔.</summary>
        public const char Bell = '\uE700';

        /// <summary>A closed padlock, 🔒.</summary>
        public const char Locked = '\uE701';

        /// <summary>An open padlock, 🔓.</summary>
        public const char Unlocked = '\uE702';

        /// <summary>A full battery, 🔋.</summary>
        public const char Battery = '\uE703';

        /// <summary>A nearly empty battery, 🪫.</summary>
        public const char BatteryLow = '\uE704';

        /// <summary>Signal bars, 📶.</summary>
        public const char Signal = '\uE705';

        /// <summary>A thermometer, 🌡.</summary>
        public const char Thermometer = '\uE706';

        /// <summary>A drop of water, 💧.</summary>
        public const char Drop = '\uE707';

        /// <summary>A light bulb, 💡.</summary>
        public const char Bulb = '\uE708';

        /// <summary>A bar at the top and one at the bottom of the cell, a piece of the big digits.</summary>
        internal const char TopAndBottom = '〓';

        /// <summary>The top bar, and both bars, two dots lower: pieces of big digits that stand under others.</summary>
        internal const char LoweredTop = '╼', LoweredTopAndBottom = '╾';

        internal static char FromEmoji(int codePoint) => codePoint switch
        {
            0x1F514 => Bell,
            0x1F512 => Locked,
            0x1F513 => Unlocked,
            0x1F50B => Battery,
            0x1FAAB => BatteryLow,
            0x1F4F6 => Signal,
            0x1F321 => Thermometer,
            0x1F4A7 => Drop,
            0x1F4A1 => Bulb,
            0x1F642 or 0x1F600 or 0x1F60A => '☺',
            0x1F3B5 => '♪',
            0x1F3B6 => '♫',
            0x1F31F => '★',
            0x1F31E => '☀',
            0x1F534 or 0x1F535 or (>= 0x1F7E0 and <= 0x1F7E4) => '●',
            (>= 0x1F493 and <= 0x1F49C) or 0x1F5A4 or 0x1F9E1 => '♥',

            // Bold, italic and script letters, in alphabets of 52.
            >= 0x1D400 and <= 0x1D6A3 => (char)(((codePoint - 0x1D400) % 52 < 26 ? 'A' : 'a') + ((codePoint - 0x1D400) % 26)),
            _ => CharacterRom.Unused,
        };
    }
}
