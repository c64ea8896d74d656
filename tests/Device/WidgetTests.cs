using nanoFramework.TestFramework;
using NanoLcd.Widgets;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class WidgetTests
    {
        [TestMethod]
        public void AFallingNumberLeavesNoOldDigit()
        {
            var rig = new Rig(8, 1);
            var field = new NumberField(rig.Screen, 0, 0, 3);
            rig.Screen.Write(3, 0, "%");
            double[] values = { 100, 99, 9, 1000, -99, -100, double.NaN };
            string[] expected = { "100%", " 99%", "  9%", "###%", "-99%", "###%", "###%" };
            for (int i = 0; i < values.Length; i++)
            {
                field.Set(values[i]);
                Assert.AreEqual(expected[i] + "    ", rig.Flushed());
            }
        }

        [TestMethod]
        public void DecimalsAreRounded()
        {
            var rig = new Rig(8);
            new NumberField(rig.Screen, 0, 0, 6, decimals: 1).Set(21.46);
            new NumberField(rig.Screen, 0, 1, 6, decimals: 2, Alignment.Left).Set(-0.05);
            Assert.AreEqual("  21.5  |-0.05   ", rig.Flushed());
        }

        [TestMethod]
        public void TextIsAlignedOrMarkedAsCut()
        {
            var rig = new Rig(8);
            new TextField(rig.Screen, 0, 0, 8, Alignment.Center).Set("mid");
            new TextField(rig.Screen, 1, 1, 4).Set("too long");
            Assert.AreEqual("  mid   | too@   ", rig.Flushed());
            Assert.AreEqual("00 00 00 00 00 00 15 00", rig.Glyph(4, 1));
        }

        [TestMethod]
        public void ABarIsRightToTheDot()
        {
            var rig = new Rig(8, 1);
            new HorizontalBar(rig.Screen, 0, 0, 4, maximum: 20).Set(13);
            Assert.AreEqual("██@     ", rig.Flushed());
            Assert.AreEqual("1C 1C 1C 1C 1C 1C 1C 1C", rig.Glyph(2, 0));
        }

        [TestMethod]
        public void AVerticalBarGrowsFromTheBottom()
        {
            var rig = new Rig(8);
            new VerticalBar(rig.Screen, 0, 0, 2, maximum: 16).Set(11);
            Assert.AreEqual("@       |█       ", rig.Flushed());
            Assert.AreEqual("00 00 00 00 00 1F 1F 1F", rig.Glyph(0, 0));
        }

        [TestMethod]
        public void ASparklineSpansItsSamples()
        {
            var rig = new Rig(8, 1);
            var sparkline = new Sparkline(rig.Screen, 0, 0, 3);
            foreach (int sample in new[] { 999, 10, 80, 40 })
            {
                sparkline.Add(sample);
            }

            Assert.AreEqual("@█@     ", rig.Flushed());
            Assert.AreEqual("00 00 00 00 00 00 00 1F", rig.Glyph(0, 0));
            Assert.AreEqual("00 00 00 00 1F 1F 1F 1F", rig.Glyph(2, 0));
        }

        [TestMethod]
        public void BigDigitsFillTwoRows()
        {
            var rig = new Rig(8);
            var number = new BigNumber(rig.Screen, 0, 0, 8);
            number.Set(10);
            Assert.AreEqual(" @█  █@█| @█@ █@█", rig.Flushed());
            number.Set(100);
            Assert.AreEqual("########|########", rig.Flushed());
        }

        [TestMethod]
        public void AMarqueeMovesOnlyItsField()
        {
            var rig = new Rig(8, 1);
            rig.Screen.Write(0, 0, "[      ]");
            var marquee = new Marquee(rig.Screen, 1, 0, 6);
            marquee.Set("abcdefgh");
            for (int i = 0; i < 5; i++)
            {
                marquee.Step();
            }

            Assert.AreEqual("[cdefgh]", rig.Flushed());
        }
    }
}
