using NanoLcd.Gpio;
using NanoLcd.I2c;

namespace NanoLcd.HostedTests;

/// <summary>
/// Faults that people have reported with other drivers: addressing, wrapping and traffic. Those about characters, glyphs, fields and
/// positions off the glass are among the device tests, and the one about flash pins is among the board's.
/// </summary>
[TestClass]
public class LayoutCases
{
    [TestMethod]
    [DataRow(16, 0x10, 0x50)]
    [DataRow(20, 0x14, 0x54)]
    public void TheLowerRowsOfBothFourRowSizesAreInPlace(int columns, int third, int fourth)
    {
        using var bench = new Bench(new Geometry(columns, 4));
        bench.Show("A\nB\nC\nD");

        Assert.AreEqual("41424344", string.Concat(new[] { 0x00, 0x40, third, fourth }.Select(address => bench.Ddram(address, 1))));
    }

    [TestMethod]
    [DataRow(true, 0x40)]
    [DataRow(false, 0x08)]
    public void BothKindsOf16x1ShowAllSixteen(bool split, int rightHalf)
    {
        using var bench = new Bench(split ? Geometry.Lcd16x1Split : new Geometry(16, 1));
        bench.Lcd.Write("0123456789ABCDEF");

        Assert.AreEqual(("0123456789ABCDEF", split), (bench.Shown(), bench.Module.Controllers[0].IsTwoLines));
        Assert.AreEqual("3839414243444546", bench.Ddram(rightHalf, 8));
    }

    [TestMethod]
    [DataRow(Wrap.Character, "AAAAAAAAAAAAAAAAAAAA|BBBBBBBBBBBBBBBBBBBB|CCCCCCCCCCCCCCCCCCCC|DDDDDDDDDDDDDD")]
    [DataRow(Wrap.Clip, "AAAAAAAAAAAAAAAAAAAA|||")]
    public void ALongSentenceOnA20x4KeepsItsOrder(Wrap wrap, string shown)
    {
        using var bench = new Bench(Geometry.Lcd20x4, BusKind.Pcf8574);
        bench.Screen.Wrap = wrap;

        Assert.AreEqual(shown, bench.Show(new string('A', 20) + new string('B', 20) + new string('C', 20) + new string('D', 14)));
    }

    [TestMethod]
    public void LineEndsAreNotDrawnAsGlyphs()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show(bench.Screen.DefineEightGlyphs());
        bench.Screen.Clear();

        Assert.AreEqual("one|two", bench.Show("one\r\ntwo"));
        Assert.DoesNotContain(code => code < 0x20, bench.Module.Controllers[0].Ddram);
    }

    [TestMethod]
    public void BothHalvesOfA40x4Work()
    {
        using var bench = new Bench(Geometry.Lcd40x4);
        bench.Lcd.DefineGlyph(3, [1, 2, 3, 4, 5, 6, 7, 8]);
        for (int row = 0; row < 4; row++)
        {
            bench.Lcd.SetCursor(0, row);
            bench.Lcd.Write($"{row}\u0003");
        }

        bench.Lcd.SetDisplay(true, CursorStyle.Underline);
        bench.Lcd.SetCursor(0, 0);
        bench.Lcd.SetCursor(5, 2);
        Assert.AreEqual("32033303", bench.Ddram(0x00, 2, controller: 1) + bench.Ddram(0x40, 2, controller: 1));
        Assert.AreEqual("0102030405060708" + "0102030405060708", Convert.ToHexString([.. bench.Glass.Dots(1, 0), .. bench.Glass.Dots(1, 3)]));
        Assert.AreEqual((CursorStyle.None, CursorStyle.Underline), (bench.Module.Controllers[0].Cursor, bench.Module.Controllers[1].Cursor));

        bench.Lcd.Clear();
        Assert.AreEqual("|||", bench.Shown());
    }

    [TestMethod]
    public void A40x4WorksOnAnOrdinaryBackpackOnceItHasE2()
    {
        using var bench = new Bench(Geometry.Lcd40x4, BusKind.Pcf8574, backpackMap: new BackpackMap(0, 2, [4, 5, 6, 7], backlight: 3, enable2: 1));
        Assert.Contains("E2", Assert.ThrowsExactly<ArgumentException>(() => new Hd44780(new BackpackBus(bench.Backpack!.Open), Geometry.Lcd40x4)).Message);

        var screen = new Screen(new Hd44780(new BackpackBus(bench.Backpack!.Open, map: BackpackMap.Common40x4), Geometry.Lcd40x4));
        screen.Write(Benches.Filling(Geometry.Lcd40x4));
        screen.Flush();
        Assert.AreEqual(Benches.Filling(Geometry.Lcd40x4), bench.Glass.Text.Replace("\n", ""));
    }

    [TestMethod]
    public void ABackpackFrameTakesUnderSixtyMillisecondsAndAFieldOnlyItsOwnBytes()
    {
        using var bench = new Bench(Geometry.Lcd20x4, BusKind.Pcf8574);
        bench.Screen.Flush();
        long start = bench.Clock.Nanoseconds;
        bench.Show(Benches.Filling(Geometry.Lcd20x4));
        Assert.IsLessThan(60_000_000, bench.Clock.Nanoseconds - start);

        long transfers = bench.Backpack!.Transfers;
        bench.Screen.Write(3, 1, "abc");
        Assert.AreEqual("C3616263", bench.Record(bench.Screen.Flush).Hex());
        Assert.AreEqual(1, bench.Backpack.Transfers - transfers);
    }

    [TestMethod]
    public void EveryOverloadOfWriteSendsItsTextAsData()
    {
        Action<Hd44780>[] writes =
        [
            lcd => lcd.Write("Hello"),
            lcd => lcd.Write("Hello"u8.ToArray(), 0, 5),
            lcd => Array.ForEach("Hello"u8.ToArray(), lcd.Write),
            OnScreen(screen => screen.Write("Hello")),
            OnScreen(screen => screen.Write(0, 0, "Hello")),
            OnScreen(screen => screen.Write([.. "-Hello-"], 1, 5)),
            OnScreen(screen => screen.Write(0, 0, [.. "-Hello-"], 1, 5)),
            OnScreen(screen => Enumerable.Range(0, 5).All(column => screen.Write(column, 0, "Hello"[column]))),
        ];
        foreach (Action<Hd44780> write in writes)
        {
            using var bench = new Bench(Geometry.Lcd16x2);
            bench.Gpio.Rewire(26, 25, [16, 17, 18, 19]);
            int nibbles = 0;
            bench.Module.LevelsChanged += (_, levels) => nibbles += levels.HasFlag(LcdPins.RS | LcdPins.E) ? 1 : 0;
            write(new Hd44780(new ParallelBus(bench.Gpio, 26, 25, [16, 17, 18, 19]), Geometry.Lcd16x2));
            Assert.AreEqual(("48656C6C6F", 10), (bench.Ddram(0, 5), nibbles));
        }
    }

    private static Action<Hd44780> OnScreen(Func<Screen, bool> write) => lcd =>
    {
        var screen = new Screen(lcd);
        Assert.IsTrue(write(screen));
        screen.Flush();
    };
}
