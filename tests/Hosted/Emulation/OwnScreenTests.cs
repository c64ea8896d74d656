using NanoLcd.Gpio;
using NanoLcd.I2c;

namespace NanoLcd.HostedTests;

/// <summary>What somebody meets who tests their own screens on a bench.</summary>
[TestClass]
public class OwnScreenTests
{
    [TestMethod]
    [DataRow("a00", "Привет 🔔 21°")]
    [DataRow("a02", "Привет Ωμέγα")]
    [DataRow("russian", "Привет 🔔 мир")]
    [DataRow("a00", "\uE700 Ρ P Р")]
    public void ARowReadsAsItWasWritten(string rom, string text)
    {
        using var bench = new Bench(Geometry.Lcd16x2, rom: ModuleNames.RomOf(rom));
        Assert.AreEqual(text + "|", bench.Show(text));
    }

    [TestMethod]
    public void TheRawReadingGoesByTheDotsAlone()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show("Пр🔔");
        Assert.AreEqual("\u03A0p\uE700", bench.Glass.RawRow(0).TrimEnd());
    }

    [TestMethod]
    public void WhatIsNotOnTheGlassIsNotReadFromTheScreen()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show("Жр");
        bench.Screen.Write(0, 1, "Я");
        bench.Module.Controllers[0].Ddram[1] = (byte)'q';
        bench.Module.Controllers[0].Cgram[(8 * bench.Glass.Codes(0)[0]) + 3] ^= 1;
        Assert.AreEqual("▒q|", bench.Shown());
    }

    [TestMethod]
    [DataRow(BusKind.Gpio4, "Rewire")]
    [DataRow(BusKind.Pcf8574, "BusKind")]
    public void ADriverOnOtherPinsGetsAHint(BusKind bus, string advice)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus);
        Assert.IsNull(bench.Hint);
        using var screen = new Screen(new Hd44780(new ParallelBus(bench.Gpio, 12, 14, [27, 32, 33, 35]), Geometry.Lcd16x2));
        Assert.Contains("GPIO 12, 14, 27, 32, 33, 35", bench.Hint);
        Assert.Contains(advice, bench.Hint);
    }

    [TestMethod]
    [DataRow(BusKind.Gpio4)]
    [DataRow(BusKind.Pcf8574)]
    public void ABlinkingLedGetsNoHint(BusKind bus)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus);
        bench.Show("on");
        System.Device.Gpio.GpioPin led = bench.Gpio.OpenPin(33, System.Device.Gpio.PinMode.Output);
        bench.Run(1000, led.Toggle);
        Assert.IsNull(bench.Hint);
    }

    [TestMethod]
    [DataRow(100)]
    [DataRow(400)]
    public void ABusThatIsGivenByItsNumberReachesTheBench(int kilohertz)
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574, oscillatorKilohertz: 190, i2cKilohertz: 500 - kilohertz);
        using var screen = new Screen(new Hd44780(new BackpackBus(busId: 1, kilohertz: kilohertz), Geometry.Lcd16x2));
        screen.Write("Привет");
        screen.Flush();
        Assert.AreEqual("Привет|", bench.Shown());
    }

    [TestMethod]
    public void ABenchWithoutI2cSaysSo()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        Assert.Contains("BusKind.Pcf8574", Assert.ThrowsExactly<InvalidOperationException>(() => new Screen(new Hd44780(new BackpackBus(busId: 1), Geometry.Lcd16x2))).Message);
    }

    [TestMethod]
    public void AViolationDoesNotHideTheAssertionThatFailedFirst()
    {
        InvalidOperationException thrown = Assert.ThrowsExactly<InvalidOperationException>(() =>
        {
            using var bench = new Bench(Geometry.Lcd16x2, oscillatorKilohertz: 20);
            Assert.AreEqual("Hello|", bench.Show("Hello"), "the greeting");
        });
        Assert.IsInstanceOfType<AssertFailedException>(thrown.InnerException);
        Assert.MatchesRegex("(?s)the greeting.*never examined", thrown.Message);
    }
}
