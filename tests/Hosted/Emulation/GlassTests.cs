using BigGustave;

namespace NanoLcd.HostedTests;

[TestClass]
public class GlassTests
{
    [TestMethod]
    public void TheCursorIsOredInAndBlinksEvery102400Clocks()
    {
        using var hand = new HandDrivenModule(kilohertz: 256);
        hand.Send(0x38, 0x0F, 0x141, 0x10);

        Assert.AreEqual("1F1F1F1F1F1F1F1F", Convert.ToHexString(hand.Module.Glass.Dots(0, 0, 399_000_000)));
        Assert.AreEqual("0E11111F1111111F", Convert.ToHexString(hand.Module.Glass.Dots(0, 0, 401_000_000)));
    }

    [TestMethod]
    public void CodesEightToFifteenShowTheSameGlyphsWithoutTheUpperBits()
    {
        using var hand = new HandDrivenModule();
        hand.Send(0x38, 0x0C, 0x48, 0x1F5, 0x80, 0x101, 0x109);

        Assert.AreEqual(0x15, hand.Module.Glass.Dots(0, 0)[0]);
        CollectionAssert.AreEqual(hand.Module.Glass.Dots(0, 0), hand.Module.Glass.Dots(1, 0));
    }

    [TestMethod]
    public void TheTallFontHasFourGlyphsOfSixteenBytes()
    {
        using var bench = new Bench(new Geometry(8, 1));
        var lcd = new Hd44780(bench.CreateBus(), new Geometry(8, 1), font: Font.Dots5x10);
        lcd.DefineGlyph(1, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
        lcd.Write([2, 3, 10, 11], 0, 4);

        Assert.AreEqual(10, bench.Module.Controllers[0].Cgram[25]);
        Assert.IsTrue(Enumerable.Range(0, 4).All(column => Convert.ToHexString(bench.Glass.Dots(column, 0)) == "0102030405060708090A00"));
    }

    [TestMethod]
    public void OneLineModeLeavesTheSecondRowDark()
    {
        using var hand = new HandDrivenModule();
        hand.Send(0x30, 0x0C, 0xC0, 0x141);

        Assert.AreEqual("0000000000000000", Convert.ToHexString(hand.Module.Glass.Dots(0, 1)));
    }

    [TestMethod]
    public void ThePictureHasEachDotInItsPlaceAndFollowsTheBacklight()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show("\n  T");
        Png lit = Png.Open(GlassPicture.Draw(bench.Glass));
        bench.Lcd.SetBacklight(false);
        Png unlit = Png.Open(GlassPicture.Draw(bench.Glass));

        // At 20 pixels a millimetre: cells 3.55 by 5.95 mm apart, and dots 0.6 by 0.7 mm.
        string dots = string.Concat(Enumerable.Range(0, 10).Select(dot => lit.GetPixel(85 + (2 * 71) + (dot % 5 * 12), 86 + 119 + (dot / 5 * 14)).G < 80 ? '#' : '.'));
        Assert.AreEqual("#####" + "..#..", dots);
        Assert.IsGreaterThan(unlit.GetPixel(50, 50).G + 50, lit.GetPixel(50, 50).G);
    }

    [TestMethod]
    public void TheVcdHasOnlyTheWiredPinsInNanoseconds()
    {
        using var hand = new HandDrivenModule();
        var text = new StringWriter();
        using (new VcdRecorder(hand.Module, LcdPins.RS | LcdPins.E, text))
        {
            hand.Send(0x141);
        }

        Assert.Contains("$timescale 1 ns $end\n$scope module lcd $end\n$var wire 1 a RS $end\n$var wire 1 b E $end\n$upscope", text.ToString());
        Assert.EndsWith("#0\n0a\n0b\n#50000000\n1a\n#50001000\n1b\n#50002000\n0b\n#50003000\n", text.ToString());
    }
}
