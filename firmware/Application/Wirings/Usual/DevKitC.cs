namespace NanoLcd.Esp32
{
    /// <summary>ESP32 DevKitC, DevKit V1 and NodeMCU-32S, with a WROOM module.</summary>
    internal static class DevKitC
    {
        public static Wiring Parallel => Common().WithParallelBus(registerSelect: 13, enable: 4, data: new[] { 21, 22, 23, 25 }).WithBacklight(26);

        public static Wiring Backpack => Common().WithBackpack(sda: 21, scl: 22);

        private static Wiring Common() => Wiring.Usual(Chip.Wroom).WithButtons(next: 32, previous: 33, select: 27, back: 14).WithFeed(tx: 17, rx: 16);
    }
}
