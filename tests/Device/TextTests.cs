using nanoFramework.TestFramework;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class TextTests
    {
        [TestMethod]
        public void EscapeSequencesAreDroppedWhole()
        {
            const string Text = "\u001B[1;32mOK\u001B[0m \u001B]8;;http://a=b\u001B\\go\u001B]0;title\u0007\u001B(B\u001B[?25l!\u001B[3°";
            var rig = new Rig(8, 1);
            foreach (char c in Text.ToCharArray())
            {
                rig.Screen.Write(new string(c, 1));
            }

            Assert.AreEqual("OK go!° ", rig.Flushed());
            Assert.AreEqual("OK go!°", new string(Cells.From(Text)));
        }

        [TestMethod]
        public void TheDegreeSignIsEachRomsOwn()
        {
            Assert.AreEqual("32 31 2E 35 DF 43 20", Codes("21.5°C", 7, CharacterRom.A00));
            Assert.AreEqual("32 31 2E 35 B0 43 20", Codes("21.5°C", 7, CharacterRom.A02));
        }

        [TestMethod]
        public void GermanLettersComeFromTheRomOrAreDrawn()
        {
            Rig rig = Showing("äöüßÄÖÜ", CharacterRom.A00);
            Assert.AreEqual("E1 EF F5", Rig.Hex(rig.Model.Ddram, 0, 3));
            Assert.AreEqual("11 04 0A 11 1F 11 11 00", rig.Glyph(4, 0));
            Assert.AreEqual("äöü@@@@         |                ", rig.Shown());
            Assert.AreEqual("C5 C6 E5 F6", Codes("ÅÆåö", 4, CharacterRom.A02));
        }

        [TestMethod]
        public void ABackslashIsNeverAYenSign()
        {
            Rig rig = Showing("\\~¥→", CharacterRom.A00);
            Assert.AreEqual("00 10 08 04 02 01 00 00", rig.Glyph(0, 0));
            Assert.AreEqual("00 00 08 15 02 00 00 00", rig.Glyph(1, 0));
            Assert.AreEqual("5C 7E", Rig.Hex(rig.Model.Ddram, 2, 2));
            Assert.AreEqual("5C 7E", Codes("\\~", 2, CharacterRom.A02));
        }

        [TestMethod]
        public void LookAlikesNeedNoSlot() => Assert.AreEqual("COK 'a' \"b\" c-d |                ", Showing("СОК ‘a’ “b” c–d", CharacterRom.A00).Shown());

        [TestMethod]
        public void KatakanaOfBothWidthsKeepsItsVoicing()
        {
            Assert.AreEqual("B6 DE CA DF DD", Codes("ガパン", 5, CharacterRom.A00));
            Assert.AreEqual("B6 DE CA DF DD", Codes("ｶﾞﾊﾟﾝ", 5, CharacterRom.A00));
            Assert.AreEqual("B6 DE 20", Codes("カ\u3099", 3, CharacterRom.A00));
        }

        [TestMethod]
        public void ACombiningAccentJoinsItsLetter() => Assert.AreEqual("E1 EE 71 78", Codes("a\u0308n\u0303q\u0301x", 4, CharacterRom.A00));

        [TestMethod]
        public void ASurrogatePairIsOneCell()
        {
            Rig rig = Showing("a🚀b🔔c中", CharacterRom.A00);
            Assert.AreEqual("a?b@c?          |                ", rig.Shown());
            Assert.AreEqual("04 0E 0E 0E 1F 00 04 00", rig.Glyph(3, 0));
        }

        [TestMethod]
        public void ANinthGlyphIsItsPlainLetterUntilASlotIsFree()
        {
            Rig rig = Showing("ąćęłńóśźž", CharacterRom.A00);
            Assert.AreEqual("@@@@@@@@z       |                ", rig.Shown());
            rig.Screen.Write(0, 0, "a");
            Assert.AreEqual("a@@@@@@@@       |                ", rig.Flushed());
            Assert.AreEqual("0A 04 00 1F 02 0C 1F 00", rig.Glyph(8, 0));
        }

        [TestMethod]
        public void AGlyphOfOnesOwnCanBeRedrawn()
        {
            var rig = new Rig();
            rig.Screen.DefineGlyph('☂', new byte[] { 1, 2 });
            rig.Screen.Write(0, 0, "☂");
            rig.Screen.Flush();
            rig.Screen.DefineGlyph('☂', new byte[] { 3 });
            rig.Screen.Flush();
            Assert.AreEqual("03 00 00 00 00 00 00 00", rig.Glyph(0, 0));
        }

        private static string Codes(string text, int count, CharacterRom rom) => Rig.Hex(Showing(text, rom).Model.Ddram, 0, count);

        private static Rig Showing(string text, CharacterRom rom)
        {
            var rig = new Rig(rom: rom);
            rig.Screen.Write(0, 0, text);
            rig.Screen.Flush();
            return rig;
        }
    }
}
