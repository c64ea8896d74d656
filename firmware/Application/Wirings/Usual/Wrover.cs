namespace NanoLcd.Esp32
{
    /// <summary>ESP32 boards with a WROVER module, whose PSRAM takes GPIO 16 and 17.</summary>
    internal static class Wrover
    {
        public static Wiring Parallel => Common().WithParallelBus(registerSelect: 13, enable: 4, data: new[] { 21, 22, 23, 25 }).WithBacklight(26);

        public static Wiring Backpack => Common().WithBackpack(sda: 21, scl: 22);

        private static Wiring Common() => Wiring.Usual(Chip.Wrover).WithButtons(next: 32, previous: 33, select: 27, back: 14).WithFeed(tx: 18, rx: 19);
    }
}
