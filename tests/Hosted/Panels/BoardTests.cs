using System.Runtime.CompilerServices;
using NanoLcd.Esp32;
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
        using FlawedBoard board = new FlawedBoard(wiring.Data == null ? BusKind.Pcf8574 : BusKind.Gpio4).Boot(wiring);
        Assert.AreEqual("Uptime  00:01:01|Free     51234 B", board.Run(61_200));

        board.Uart.Receive("temp=21.5°C\nbacklight 40\n");
        board.Run(100);
        board.Bench.Gpio.Press(wiring.Buttons![0]);
        board.Run(100);
        board.Bench.Gpio.Release(wiring.Buttons[0]);
        Assert.AreEqual("temp      21.5°C|", board.Run(200));
        Assert.AreEqual("ready 16x2\nok\nok\nkey next\n", board.Uart.Sent);
        Assert.AreEqual(wiring.Backlight >= 0 ? 40 : 100, board.Bench.Glass.Backlight);
    }

    [TestMethod]
    public void AButtonHeldAtBootRunsTheDoctor()
    {
        using var board = new FlawedBoard(BusKind.Pcf8574);
        board.Bench.Gpio.Press(32);
        board.Bench.Clock.Advance(TimeSpan.FromMilliseconds(10));
        board.Boot(DevKitC.Backpack);
        board.Bench.Gpio.Release(32);
        board.Run(500);

        Assert.AreEqual("Self-test passed|", board.Bench.Shown());
        Assert.Contains("# The oscillator runs at about 2", board.Uart.Sent);
    }

    [TestMethod]
    public void ABuiltInLayoutIsLinesOfTheProtocolAndABadOneIsShown()
    {
        using var board = new FlawedBoard();
        board.Boot(DevKitC.Parallel, "page home Up {uptime}\r\nshow away\n");
        board.Run(50);
        Assert.StartsWith("Layout: there is", board.Bench.Shown());

        board.Panel.ClearAlert();
        board.Run(50);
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
    [DataRow("Pico", "flash", new[] { 6, 11, 16, 17 })]
    [DataRow("S2", "flash", new[] { 26, 32 })]
    [DataRow("S2", "input-only", new[] { 46 })]
    [DataRow("S2", "no such pin", new[] { 22, 25, 47 })]
    [DataRow("S2", "USB", new[] { 19, 20 })]
    [DataRow("C6", "flash", new[] { 24, 25, 30 })]
    [DataRow("C6", "USB", new[] { 12, 13 })]
    [DataRow("C6", "UART0", new[] { 16, 17 })]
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
        using var board = new FlawedBoard();
        board.Boot(new Wiring(Esp32.Chip.Wroom).WithParallelBus(12, 4, [21, 22, 23, 25]));

        Assert.StartsWith("warning: GPIO 12 (RS) is a strapping pin", Assert.ContainsSingle(board.Logged));
    }

    [TestMethod]
    public void ASmallHeapLowersTheLimitOnTextAndTheRefusalNamesIt()
    {
        using FlawedBoard board = new FlawedBoard { FreeBytes = 11_200 }.Boot(DevKitC3.Parallel);
        char[] store = board.Panel.Values.Store.Text;

        string replies = board.Send(string.Concat("abcd".Select(name => $"{name}={new string('x', 500)}\n")), 2000);

        Assert.MatchesRegex("^ok\nok\nok\nerror: .* at most 1664 characters\n$", replies);
        Assert.AreSame(store, board.Panel.Values.Store.Text);
    }

    [TestMethod]
    [DataRow(11_200, 1, 512)]
    [DataRow(11_200, 2, 64)]
    [DataRow(51_234, 4, 512)]
    public void ALongLinesRoomIsGivenBackOnlyWhereTheHeapIsTight(int freeBytes, int lines, int room)
    {
        using FlawedBoard board = new FlawedBoard { FreeBytes = freeBytes }.Boot(DevKitC3.Parallel);

        string replies = board.Send(string.Concat("abcd"[..lines].Select(name => $"{name}={new string('x', 500)}\n")), 2000);

        Assert.AreEqual(string.Concat(Enumerable.Repeat("ok\n", lines)), replies);
        Assert.AreEqual(room, LineOf(board.Supervisor.Application.Feed).Text.Length);
    }

    [TestMethod]
    public void TheRoomOfALineThatEndsAHostsSessionIsGivenBackToo()
    {
        using FlawedBoard board = new FlawedBoard { FreeBytes = 11_200 }.Boot(DevKitC3.Parallel);
        string text = new('x', 500);
        board.Send($"a={text}\nb={text}\n", 2000);

        board.Uart.Receive([0xFE, (byte)'X']);
        string replies = board.Send($"b={text}\n", 2000);

        Assert.AreEqual("ok\n", replies);
        Assert.AreEqual(LineBuffer.UsualSize, LineOf(board.Supervisor.Application.Feed).Text.Length);
    }

    [TestMethod]
    public void AnImageThatIsTooLargeForItsBoardSaysSo()
    {
        using FlawedBoard board = new FlawedBoard { FreeBytes = 7000 }.Boot(DevKitC.Parallel);

        Assert.StartsWith("this image", board.Run(100));
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_line")]
    private static extern ref LineBuffer LineOf(PanelFeed feed);
}
