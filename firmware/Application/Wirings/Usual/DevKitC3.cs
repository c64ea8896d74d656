namespace NanoLcd.Esp32
{
    /// <summary>ESP32-C3 DevKitM and SuperMini.</summary>
    internal static class DevKitC3
    {
        /// <summary>The bus and the feed take all eight free pins, so the one button is the board's own BOOT button.</summary>
        public static Wiring Parallel => Common().WithParallelBus(registerSelect: 0, enable: 1, data: new[] { 4, 5, 6, 7 }).WithButtons(next: 9);

        public static Wiring Backpack => Common().WithBackpack(sda: 5, scl: 6).WithButtons(next: 0, previous: 1, select: 4, back: 7);

        private static Wiring Common() => Wiring.Usual(Chip.C3).WithFeed(tx: 10, rx: 3);
    }
}
