using System.Device.Gpio;
using System.Drawing;
using Iot.Device.CharacterLcd;

namespace NanoLcd.HostedTests;

/// <summary>Drivers that share no code with the emulator must show the right text on it.</summary>
[TestClass]
public class OutsideDriverTests
{
    [TestMethod]
    [DataRow(BusKind.Gpio4, new[] { 21, 22, 23, 25 })]
    [DataRow(BusKind.Gpio8, new[] { 15, 16, 17, 5, 21, 22, 23, 25 })]
    public void TheBindingsLcd1602Works(BusKind bus, int[] data)
    {
        using Bench bench = Powered(Geometry.Lcd16x2, bus);
        var lcd = new Lcd1602(13, 4, data, controller: bench.Gpio, shouldDispose: false);
        lcd.CreateCustomCharacter(1, [1, 2, 3, 4, 5, 6, 7, 8]);
        lcd.SetCursorPosition(0, 0);
        lcd.Write("Hello");
        lcd.SetCursorPosition(3, 1);
        lcd.Write("world\u0001");
        lcd.ShiftDisplayRight();
        lcd.UnderlineCursorVisible = true;

        Assert.AreEqual(" Hello|    world▒", bench.Shown());
        Assert.AreEqual("0102030405060708", Convert.ToHexString(bench.Glass.Dots(9, 1)));
        Assert.AreEqual("000000000000001F", Convert.ToHexString(bench.Glass.Dots(10, 1)));
        RequireOnlyKnownViolations(bench);
    }

    [TestMethod]
    [DataRow(BusKind.Gpio4)]
    [DataRow(BusKind.Pcf8574)]
    public void TheBindingsLcd2004Works(BusKind bus)
    {
        using Bench bench = Powered(Geometry.Lcd20x4, bus);
        Lcd2004 lcd = bench.Backpack == null
            ? new Lcd2004(13, 4, [21, 22, 23, 25], controller: bench.Gpio, shouldDispose: false)
            : new Lcd2004(bench.Backpack.Open(0x27), uses8Bit: false);
        foreach ((int row, string text) in "one two three four".Split(' ').Index())
        {
            lcd.SetCursorPosition(row, row);
            lcd.Write(text);
        }

        Assert.AreEqual("one| two|  three|   four", bench.Shown());
        RequireOnlyKnownViolations(bench);
    }

    [TestMethod]
    public void TheBindingsLcd1602WorksOverItsMcp23008()
    {
        using Bench bench = Powered(Geometry.Lcd16x2, BusKind.Mcp23008);
        var pins = new GpioController(new Iot.Device.Mcp23xxx.Mcp23008(bench.Backpack.Open(0x20)));
        var lcd = new Lcd1602(1, 2, [3, 4, 5, 6], backlightPin: 7, controller: pins);
        lcd.Write("Hello");
        lcd.SetCursorPosition(3, 1);
        lcd.Write("world");
        Assert.AreEqual(("Hello|   world", 100), (bench.Shown(), bench.Glass.Backlight));
        lcd.BacklightOn = false;
        Assert.AreEqual(0, bench.Glass.Backlight);
        RequireOnlyKnownViolations(bench);
    }

    [TestMethod]
    public void TheBindingsLcdRgbWorks()
    {
        using Bench bench = Powered(Geometry.Lcd16x2, BusKind.Aip31068);
        var lcd = new LcdRgb(new Size(16, 2), bench.Backpack.Open(0x3E), bench.Backpack.Open(0x62));
        lcd.SetCursorPosition(2, 1);
        lcd.Write("in colour");
        lcd.SetBacklightColor(Color.FromArgb(0x12, 0x34, 0x56));
        Assert.AreEqual(("|  in colour", 0x123456), (bench.Shown(), bench.Glass.Colour));
    }

    [TestMethod]
    public void TheBindingsAip31068LcdStartsAnSt7032()
    {
        using Bench bench = Powered(Geometry.Lcd16x2, BusKind.St7032);
        var lcd = new Aip31068Lcd(bench.Backpack.Open(0x3E));
        lcd.Write("Hello");
        Assert.AreEqual(("Hello|", 51), (bench.Shown(), bench.Glass.Contrast));
    }

    // Over GPIO they open E while the data lines float, which strobes an address. Over I2C they change RS and E in one port write.
    private static void RequireOnlyKnownViolations(Bench bench) => Assert.IsTrue(
        bench.Violations.All(violation => bench.Backpack == null ? violation.Kind == ViolationKind.InvalidAddress : violation.Kind is ViolationKind.Setup or ViolationKind.Hold),
        string.Join('\n', bench.Violations));

    // These drivers wait on the system's clock: not at all between some steps of start-up, and only about 1 ms after Clear.
    // A slow host and a fast module make those waits enough on every run.
    private static Bench Powered(Geometry geometry, BusKind bus)
    {
        var bench = new Bench(geometry, bus, ModuleTiming.C1602A, oscillatorKilohertz: 350, callMicroseconds: 300);
        bench.Clock.Advance(TimeSpan.FromMilliseconds(50));
        bench.Clock.FollowsRealTime = true;
        return bench;
    }
}
