namespace NanoLcd.Esp32
{
    /// <summary>ESP32-S3 DevKitC.</summary>
    internal static class DevKitS3
    {
        public static Wiring Parallel => Common().WithParallelBus(registerSelect: 4, enable: 5, data: new[] { 6, 7, 15, 16 }).WithBacklight(10);

        public static Wiring Backpack => Common().WithBackpack(sda: 8, scl: 9);

        private static Wiring Common() => Wiring.Usual(Chip.S3).WithButtons(next: 11, previous: 12, select: 13, back: 14).WithFeed(tx: 17, rx: 18);
    }
}
