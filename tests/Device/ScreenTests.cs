using System;
using nanoFramework.TestFramework;
using NanoLcd.Emulator;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class ScreenTests
    {
        [TestMethod]
        public void OneChangedDigitCostsAnAddressAndAByte()
        {
            var rig = new Rig(20, 4);
            rig.Screen.Write(0, 0, "RPM 1200");
            rig.Screen.Flush();
            rig.Bus.Nibbles = string.Empty;
            rig.Screen.Write(0, 0, "RPM 1201");
            rig.Screen.Flush();
            rig.Screen.Clear();
            rig.Screen.Write(0, 0, "RPM 1201");
            rig.Screen.Flush();
            Assert.AreEqual("87" + "31", rig.Bus.Nibbles);
        }

        [TestMethod]
        public void LongTextGoesOnInVisualOrder()
        {
            var rig = new Rig(16, 4);
            Assert.IsTrue(rig.Screen.Write(0, 0, "AAAAAAAAAAAAAAAABBBBBBBBBBBBBBBBCCCCCCCCCCCCCCCCDD"));
            Assert.AreEqual("AAAAAAAAAAAAAAAA|BBBBBBBBBBBBBBBB|CCCCCCCCCCCCCCCC|DD              ", rig.Flushed());
        }

        [TestMethod]
        public void WordsWrapWhole()
        {
            Assert.AreEqual("one two |three   ", Laid("one two three", Wrap.Word));
            Assert.AreEqual("12345678|next    ", Laid("12345678 next", Wrap.Word));
            Assert.AreEqual("abcdefgh|ij      ", Laid("abcdefghij", Wrap.Word));
            Assert.AreEqual("ab      |cdefghij", Laid("ab cdefghij", Wrap.Word));
        }

        [TestMethod]
        public void ClippedTextLeavesTheNextRowAlone() => Assert.AreEqual("abcdefgh|x       ", Laid("abcdefghij\nx", Wrap.Clip));

        [TestMethod]
        public void LineEndsAndTabsAreNeverDrawn()
        {
            Assert.AreEqual("one     |two     ", Laid("one\r\ntwo", Wrap.Character));
            Assert.AreEqual("12345678|two     ", Laid("12345678\ntwo", Wrap.Character));
            Assert.AreEqual("xyc     |        ", Laid("abc\rxy", Wrap.Character));
            Assert.AreEqual("a   b   |        ", Laid("a\tb", Wrap.Character));
            Assert.AreEqual("ab      |        ", Laid("a\u0001\u0007\u001B\u007Fb", Wrap.Character));
        }

        [TestMethod]
        public void ALogScrollsUp()
        {
            var rig = new Rig(8);
            rig.Screen.Scrolls = true;
            rig.Screen.Write("a\nb\nc\n");
            Assert.AreEqual("b       |c       ", rig.Flushed());
        }

        [TestMethod]
        public void NumbersAreWrittenWhole()
        {
            var rig = new Rig();
            rig.Screen.Write(0, 0, int.MinValue);
            rig.Screen.Write(0, 1, 0);
            Assert.AreEqual("-2147483648     |0               ", rig.Flushed());
        }

        [TestMethod]
        public void AScrambledControllerHealsInTwoSeconds()
        {
            for (int seed = 0; seed < 8; seed++)
            {
                var rig = new Rig(canRead: seed % 2 == 1);
                rig.Bus.Latch.Rule = seed < 4 ? NibblePhaseRule.CountsEveryStrobe : NibblePhaseRule.RestartsOnSelectChange;
                rig.Screen.Write(0, 0, "Heat ON €");
                string healthy = rig.After(100 * seed);
                rig.Model.Scramble(new Random(seed));
                rig.Bus.Strobe(0, seed << 5);
                Assert.AreEqual(healthy, rig.After(2000));
                Assert.AreEqual("07 08 1E 08 1E 08 07 00", rig.Glyph(8, 0));
                Assert.IsTrue(rig.Model.Cursor == CursorStyle.None);
            }
        }

        [TestMethod]
        public void ReadingBackCountsUpsets()
        {
            var rig = new Rig(canRead: true);
            rig.Screen.Write(0, 0, "ok");
            rig.After(2000);
            Assert.AreEqual(0, rig.Screen.Upsets);
            rig.Model.Ddram[1] = 0x3F;
            Assert.AreEqual("ok              |                ", rig.After(2000));
            Assert.AreEqual(1, rig.Screen.Upsets);
        }

        // Whole and a character at a time, which must come to the same.
        private static string Laid(string text, Wrap wrap)
        {
            var whole = new Rig(8);
            var split = new Rig(8);
            whole.Screen.Wrap = split.Screen.Wrap = wrap;
            whole.Screen.Write(text);
            char[] characters = text.ToCharArray();
            for (int i = 0; i < characters.Length; i++)
            {
                split.Screen.Write(characters, i, 1);
            }

            Assert.AreEqual(whole.Flushed(), split.Flushed());
            return whole.Shown();
        }
    }
}
