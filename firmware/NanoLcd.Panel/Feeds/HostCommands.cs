namespace NanoLcd.Panel
{
    /// <summary>The commands of Matrix Orbital's character displays and of Adafruit's USB serial backpack: which there are, and how long.</summary>
    /// <remarks>Those that do nothing here are listed too, so that their arguments are not shown as text.</remarks>
    internal static class HostCommands
    {
        public const int Prefix = 0xFE;

        public const int WriteCustomerData = 0x34, SetStartScreen = 0x40, BacklightOn = 0x42, WrapOn = 0x43, WrapOff = 0x44, BacklightOff = 0x46;
        public const int MoveTo = 0x47, Home = 0x48, UnderlineOn = 0x4A, UnderlineOff = 0x4B, Left = 0x4C, Right = 0x4D, DefineGlyph = 0x4E;
        public const int ScrollOn = 0x51, ScrollOff = 0x52, BlinkOn = 0x53, BlinkOff = 0x54, OutputOff = 0x56, OutputOn = 0x57, ClearScreen = 0x58;
        public const int SetVfdBrightness = 0x59;
        public const int SaveBrightness = 0x98, SetBrightness = 0x99, LoadBankOrSetPwm = 0xC0, SaveGlyphOrReadFan = 0xC1, OneWire = 0xC8, AssignKeys = 0xD5;

        /// <summary>Gives the arguments that a command has on every model.</summary>
        public static int ArgumentsOf(int command) => command switch
        {
            0x33 or 0x39 or 0x3F or BacklightOn or 0x50 or 0x55 or SetVfdBrightness or 0x7E or 0x91 or 0x93 or SaveBrightness or SetBrightness => 1,
            0x9C or 0x9D or 0xA0 or LoadBankOrSetPwm or SaveGlyphOrReadFan or 0xC4 or 0xC5 or OneWire => 1,
            0x23 or WriteCustomerData or 0x3A or 0x3D or MoveTo or 0x5A or 0x97 or 0xA4 or 0xC3 or 0xD1 => 2,
            0x6F or 0xCA or 0xCB or 0xD0 => 3,
            0x7C or 0x8C or 0xB6 => 4,
            DefineGlyph or 0xC2 => 9,
            _ => 0,
        };

        /// <summary>Gives the further arguments that it has on some models. The next command ends them early.</summary>
        public static int FurtherArgumentsOf(int command) => command switch
        {
            OutputOff or OutputOn or LoadBankOrSetPwm => 1,
            SaveGlyphOrReadFan => 9,
            WriteCustomerData => 14,
            AssignKeys => 50,
            _ => 0,
        };

        /// <summary>Whether a byte after the prefix shows that a host has begun, and not that the prefix was noise or the letter þ.</summary>
        /// <remarks>So small letters, punctuation and what a glitch makes are left out. No host begins with those.</remarks>
        public static bool CanBegin(int command) =>
            command is (>= '3' and <= '9') or (>= '@' and <= 'Z') || (command > 0x80 && command != LoadBankOrSetPwm && ArgumentsOf(command) > 0);
    }
}
