namespace NanoLcd.Esp32
{
    /// <summary>ESP32-C6 DevKitC and DevKitM. Some lack GPIO 10, 11 or 14, so none of those is used.</summary>
    internal static class DevKitC6
    {
        public static Wiring Parallel => Common()
            .WithParallelBus(registerSelect: 6, enable: 7, data: new[] { 18, 19, 20, 21 })
            .WithBacklight(3)
            .WithButtons(next: 0, previous: 1, select: 2);

        public static Wiring Backpack => Common()
            .WithBackpack(sda: 6, scl: 7)
            .WithButtons(next: 0, previous: 1, select: 2, back: 3);

        private static Wiring Common() => Wiring.Usual(Chip.C6)
            .WithFeed(tx: 22, rx: 23);
    }
}
