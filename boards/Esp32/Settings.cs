namespace NanoLcd.Esp32
{
    /// <summary>The one place to choose the board, the module and the pages.</summary>
    internal static class Settings
    {
        /// <summary>The speed of the serial feed, which is LCDd's default.</summary>
        public const int Baud = 19200;

        /// <summary>Lines of the panel's protocol, carried out at boot. With none, values appear by themselves.</summary>
        public const string Layout = "";

        /// <summary>DevKitC, Wrover, PicoKit, DevKitS2, DevKitS3, DevKitC3 or DevKitC6; Parallel or Backpack.</summary>
        public static Wiring Wiring => DevKitC.Parallel;

        public static Geometry Geometry => Geometry.Lcd16x2;

        public static CharacterRom Rom => CharacterRom.A00;

        public static ModuleTiming Timing => ModuleTiming.Any;
    }
}
