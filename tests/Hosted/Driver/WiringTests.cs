using NanoLcd.Gpio;
using NanoLcd.I2c;

namespace NanoLcd.HostedTests;

[TestClass]
public class WiringTests
{
    [TestMethod]
    public void AWrongArgumentIsNamedBeforeAnyPinMoves()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        void Refused(string message, Func<object> make) => Assert.Contains(message, Assert.Throws<ArgumentException>(make).Message);

        Refused("GPIO 21 is used twice: for E and for D4", () => new ParallelBus(bench.Gpio, 13, 21, [21, 22, 23, 25]));
        Refused("5 data pins", () => new ParallelBus(bench.Gpio, 13, 4, [21, 22, 23, 25, 26]));
        Refused("no GPIO -1 for RS", () => new ParallelBus(bench.Gpio, -1, 4, [21, 22, 23, 25]));
        Refused("no GPIO 99 for D7", () => new ParallelBus(bench.Gpio, 13, 4, [21, 22, 23, 99]));
        Refused("lacks E2", () => new Hd44780(bench.CreateBus(), Geometry.Lcd40x4));
        Refused("5x10 font needs one-line mode", () => new Hd44780(bench.CreateBus(), Geometry.Lcd16x2, font: Font.Dots5x10));
        Refused("No module is 20x3", () => new Geometry(20, 3));
        Refused("P2 is used twice", () => new BackpackMap(2, 2, [4, 5, 6, 7]));
        Refused("0x80 is not a 7-bit", () => new BackpackBus(1, 0x80));
        Refused("GPIO 32 is used twice", () => new GpioButtons(bench.Gpio, 32, 32));
        Assert.Contains("Column 16, row 0 is off the 16x2", Assert.Throws<ArgumentException>(() => bench.Lcd.SetCursor(16, 0)).Message);
        Assert.Contains("slot is 8", Assert.Throws<ArgumentException>(() => bench.Lcd.DefineGlyph(8, [1])).Message);
        Assert.Contains("U+20AC", Assert.Throws<ArgumentException>(() => bench.Lcd.Write("a€")).Message);
        Assert.AreEqual(0, bench.Gpio.Calls);
    }

    [TestMethod]
    public void APinThatAnotherPartHoldsIsRefusedAndLeftOpen()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Gpio.OpenPin(23);

        Assert.Contains("GPIO 23 is already open", Assert.ThrowsExactly<InvalidOperationException>(bench.Lcd.Initialize).Message);
        Assert.IsTrue(bench.Gpio.IsPinOpen(23) && !bench.Gpio.IsPinOpen(13));
    }

    [TestMethod]
    [DynamicData(nameof(Benches.Buses), typeof(Benches))]
    public void DisposingKeepsThePictureAndFreesThePins(BusKind bus)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus);
        bench.Show("first");
        bench.Screen.Dispose();
        Assert.AreEqual("first|", bench.Shown());
        Assert.ThrowsExactly<ObjectDisposedException>(bench.Screen.Flush);

        new Hd44780(bench.CreateBus(), Geometry.Lcd16x2).Write("second");
        Assert.AreEqual("second|", bench.Shown());
    }
}
