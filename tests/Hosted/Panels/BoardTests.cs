using System.Device.Gpio;
using System.Text;
using NanoLcd.Esp32;
using NanoLcd.I2c;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

[TestClass]
public class BoardTests
{
    private static readonly Wiring[] s_wirings =
        [DevKitC.Parallel, DevKitC.Backpack, Wrover.Parallel, Wrover.Backpack, DevKitS3.Parallel, DevKitS3.Backpack, DevKitC3.Parallel, DevKitC3.Backpack, Settings.Wiring];

    public static IEnumerable<int> Wirings => Enumerable.Range(0, s_wirings.Length);

    [TestMethod]
    [DynamicData(nameof(Wirings))]
    public void EveryShippedWiringShowsUptimeAndThenItsFeed(int index)
    {
        Wiring wiring = s_wirings[index];
        using var board = new EmulatedBoard(wiring);
        PanelApplication application = board.Start();
        board.Bench.Run(61_200, application.Tick);
        Assert.AreEqual("Uptime  00:01:01|Free     51234 B", board.Bench.Shown());

        board.Received = Encoding.UTF8.GetBytes("temp=21.5°C\nbacklight 40\n");
        board.Bench.Gpio.Press(wiring.Buttons![0]);
        board.Bench.Run(100, application.Tick);
        board.Bench.Gpio.Release(wiring.Buttons[0]);
        board.Bench.Run(100, application.Tick);
        Assert.AreEqual("temp      21.5°C|", board.Bench.Shown());
        Assert.AreEqual("ready 16x2\nok\nok\nkey next\n", board.Sent.ToString());
        Assert.AreEqual(wiring.Backlight >= 0 ? 40 : 100, board.Bench.Glass.Backlight);
    }

    [TestMethod]
    public void AButtonHeldAtBootRunsTheDoctor()
    {
        using var board = new EmulatedBoard(DevKitC.Backpack);
        board.Bench.Gpio.Press(32);
        board.Bench.Clock.Advance(TimeSpan.FromMilliseconds(10));
        PanelApplication application = board.Start();
        board.Bench.Gpio.Release(32);
        board.Bench.Run(500, application.Tick);

        Assert.AreEqual("Self-test passed|", board.Bench.Shown());
        Assert.Contains("# The oscillator runs at about 2", board.Sent.ToString());
    }

    [TestMethod]
    public void ABuiltInLayoutIsLinesOfTheProtocolAndABadOneIsShown()
    {
        using var board = new EmulatedBoard(DevKitC.Parallel);
        PanelApplication application = board.Start("page home Up {uptime}\r\nshow away\n");
        application.Tick();
        Assert.StartsWith("Layout: there is", board.Bench.Shown());

        application.Panel.ClearAlert();
        application.Tick();
        Assert.AreEqual("Up 00:00:00|", board.Bench.Shown());
    }

    [TestMethod]
    [DataRow("Wroom", "flash", new[] { 6, 7, 8, 9, 10, 11 })]
    [DataRow("Wroom", "UART0", new[] { 1, 3 })]
    [DataRow("Wroom", "input-only", new[] { 34, 35, 36, 39 })]
    [DataRow("Wroom", "no such pin", new[] { 20, 24, 28, 40, -2 })]
    [DataRow("Wrover", "PSRAM", new[] { 16, 17 })]
    [DataRow("S3", "flash", new[] { 26, 32 })]
    [DataRow("S3", "PSRAM", new[] { 33, 37 })]
    [DataRow("S3", "USB", new[] { 19, 20 })]
    [DataRow("S3", "UART0", new[] { 43, 44 })]
    [DataRow("C3", "flash", new[] { 11, 12, 17 })]
    [DataRow("C3", "USB", new[] { 18, 19 })]
    [DataRow("C3", "UART0", new[] { 20, 21 })]
    [DataRow("C3", "used twice", new[] { 4 })]
    public void AReservedPinIsRefusedWithItsReason(string chip, string reason, int[] pins)
    {
        foreach (int pin in pins)
        {
            string message = Assert.ThrowsExactly<ArgumentException>(() => new Wiring(Enum.Parse<Esp32.Chip>(chip)).WithParallelBus(4, pin, [21, 22, 23, 25])).Message;
            Assert.MatchesRegex($"^GPIO {pin} cannot be E: .*{reason}", message);
        }
    }

    [TestMethod]
    public void AStrappingPinIsWarnedOf()
    {
        using var board = new EmulatedBoard(new Wiring(Esp32.Chip.Wroom).WithParallelBus(12, 4, [21, 22, 23, 25]));
        board.Start();

        Assert.StartsWith("warning: GPIO 12 (RS) is a strapping pin", Assert.ContainsSingle(board.Logged));
    }

    private sealed class EmulatedBoard(Wiring wiring) : IBoard, IDisposable
    {
        public Bench Bench { get; } = new(Geometry.Lcd16x2, wiring.Data == null ? BusKind.Pcf8574 : BusKind.Gpio4, oscillatorKilohertz: 220);

        public byte[] Received { get; set; } = [];

        public StringBuilder Sent { get; } = new();

        public List<string> Logged { get; } = [];

        public GpioController Gpio => Bench.Gpio;

        public Clock Clock => Bench.Clock;

        public PanelApplication Start(string layout = Settings.Layout)
        {
            if (wiring.Data != null)
            {
                Bench.Gpio.Rewire(wiring.RegisterSelect, wiring.Enable, wiring.Data, wiring.ReadWrite, wiring.Enable2);
            }

            return new PanelApplication(this, wiring, Geometry.Lcd16x2, CharacterRom.A00, ModuleTiming.Any, layout);
        }

        public int MeasureFreeBytes() => 51234;

        public LcdBus OpenBackpack(Wiring wired) => new BackpackBus(Bench.Backpack!.Open, wired.Address, wired.Map);

        public LevelOutput OpenPwm(int pin) => level => Bench.Module.BacklightLevel = level;

        public void OpenSerial(int tx, int rx, int baud) => Assert.AreEqual((wiring.Tx, wiring.Rx, 19200), (tx, rx, baud));

        public int ReadSerial(byte[] buffer)
        {
            int count = Math.Min(Received.Length, 7);
            Array.Copy(Received, buffer, count);
            Received = Received[count..];
            return count;
        }

        public void WriteSerial(string text) => Sent.Append(text);

        public void Log(string line) => Logged.Add(line);

        public void Dispose() => Bench.Dispose();
    }
}
