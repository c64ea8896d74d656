using nanoFramework.TestFramework;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class MatrixOrbitalTests
    {
        [TestMethod]
        public void TextLandsWhereTheHostPutsIt()
        {
            var rig = new Rig();
            Assert.AreEqual(string.Empty, rig.Send("\u00FEX\u00FE7\u00FEP\u008C\u00FEG\u000A\u0002LCDd\u00DF\u00FEG\u0001\u0001Hi"));
            Assert.AreEqual("Hi              |         LCDd°  ", rig.After(0));
        }

        [TestMethod]
        public void GlyphsAndPositionZeroWork()
        {
            var rig = new Rig();
            rig.Send(new byte[] { 0xFE, 0x4E, 0, 1, 2, 3, 4, 10, 13, 7, 8, 0xFE, 0x47, 0, 1, 0, 0xFF });
            Assert.AreEqual("@█              |                ", rig.After(0));
            Assert.AreEqual(0, rig.Code(0, 0));
            Assert.AreEqual("01 02 03 04 0A 0D 07 08", rig.Glyph(0, 0));
        }

        [TestMethod]
        public void WrapAndScrollFollowTheirSwitches()
        {
            var rig = new Rig(8);
            rig.Send("\u00FEDabcdefghij");
            Assert.AreEqual("abcdefgh|        ", rig.After(0));
            rig.Send("\u00FEC\u00FEQ12345678xy");
            Assert.AreEqual("12345678|xy      ", rig.After(0));
        }

        [TestMethod]
        public void BacklightAndCursorFollowTheHost()
        {
            var rig = new Rig();
            int level = -1;
            rig.Panel.BacklightOutput = percent => level = percent;
            rig.Send("\u00FE\u0099\u0080\u00FEJ\u00FEG\u0003\u0002");
            rig.After(0);
            Assert.AreEqual(50, level);
            Assert.IsTrue(rig.Model.Cursor == CursorStyle.Underline && rig.Model.Address == 0x42);
            rig.Send("\u00FEF");
            rig.After(0);
            Assert.AreEqual(0, level);
        }

        [TestMethod]
        public void KeysGoBackAsLetters()
        {
            var rig = new Rig();
            rig.Send("\u00FEX");
            rig.Panel.Press(Key.Next);
            rig.Panel.Press(Key.Back);
            Assert.AreEqual("AD", rig.TakeReplies());
        }

        [TestMethod]
        public void AGoodLineTakesTheDisplayBack()
        {
            var rig = new Rig();
            rig.Send("a=1\n\u00FEXGoodbye");
            Assert.AreEqual("Goodbye         |                ", rig.After(3000));
            Assert.AreEqual("ok\n", rig.Send("b=2\r\n"));
            Assert.AreEqual("a              1|b              2", rig.After(0));
        }

        [TestMethod]
        public void ASilentHostsPictureGoesStale()
        {
            var rig = new Rig();
            rig.Send("stale 2\na=1\n\u00FEXLoad 0.1");
            Assert.AreEqual("a             --|                ", rig.After(2100));
        }
    }
}
