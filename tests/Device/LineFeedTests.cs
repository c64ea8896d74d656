using System;
using nanoFramework.TestFramework;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class LineFeedTests
    {
        [TestMethod]
        public void ValuesAppearByThemselves()
        {
            var rig = new Rig();
            Assert.AreEqual(0, rig.Feed.Errors);
            Assert.AreEqual("ready 16x2\n", rig.TakeReplies());
            Assert.AreEqual("ok\nok\n", rig.Send("temp=21.5\n\n# note\npump=on\n"));
            Assert.AreEqual("temp        21.5|pump          on", rig.After(0));
        }

        [TestMethod]
        public void LinesAreTakenAsPeopleTypeThem()
        {
            var rig = new Rig();
            Assert.AreEqual("ok\nok\nok\n", rig.Send("\u00EF\u00BB\u00BF PAGE  Home { Temp : 5 }|{LOAD:Bar}\r\n  temp = 21,5 \rLoad=50,0 %\n"));
            rig.Send("Backlight 0 %");
            rig.Feed.Complete();
            Assert.AreEqual(" 21,5           |████████        ", rig.After(0));
            Assert.IsFalse(rig.Bus.IsLit);
        }

        [TestMethod]
        public void BytesThatAreNotUtf8AreWindows1252()
        {
            var rig = new Rig();
            rig.Send("a=1\u00C2\u00B0 \u00F0\u009F\u0094\u0094\nb=2\u00B0 \u0080\n");
            Assert.AreEqual("a           1° @|b           2° @", rig.After(0));
            Assert.AreEqual("04 0E 0E 0E 1F 00 04 00", rig.Glyph(15, 0));
            Assert.AreEqual("07 08 1E 08 1E 08 07 00", rig.Glyph(15, 1));
        }

        [TestMethod]
        public void NamesOutsideAsciiAreAlikeInAnyCase()
        {
            var rig = new Rig();
            rig.Panel.DefinePage("p", "{TÜR}");
            rig.Panel.Set("tür", "zu");
            Assert.AreEqual("zu              |                ", rig.After(0));
        }

        [TestMethod]
        public void AValueIsNeverInterpreted()
        {
            var rig = new Rig();
            rig.Send("page p {v}{{{|}}}\nv={v}|x=1\n");
            Assert.AreEqual("{v}|x=1{|}      |                ", rig.After(0));
        }

        [TestMethod]
        public void ABadLineNamesItsCauseAndChangesNothing()
        {
            var rig = new Rig();
            rig.Send("page p kept\n");
            Assert.AreEqual("error: a { has no }; write {{ for a brace\n", rig.Send("page p {new} {oops\n"));
            Assert.StartsWith("error: 'pie' is no format: use a width, and one of bar, spark, big, num", rig.Send("page p {a:pie}\n"));
            Assert.AreEqual("error: the page needs 3 rows, and the display has 2\n", rig.Send("page p a|b|c\n"));
            Assert.AreEqual("error: there is no page 'q'\n", rig.Send("show q\n"));
            Assert.AreEqual("error: backlight takes 0 to 100, not '101'\n", rig.Send("backlight 101\n"));
            Assert.AreEqual("error: stale takes 0 to 1000000000 seconds, not 'soon'\n", rig.Send("stale soon\n"));
            Assert.AreEqual("error: a name is missing\n", rig.Send("=1\n"));
            Assert.AreEqual("kept            |                ", rig.After(0));
        }

        [TestMethod]
        public void AnOverlongLineIsRefusedAndTheNextWorks()
        {
            var rig = new Rig();
            Assert.AreEqual("error: a line has at most 512 bytes\nok\n", rig.Send("a=" + new string('x', 600) + "\nb=1\n"));
            Assert.AreEqual("b              1|                ", rig.After(0));
        }

        [TestMethod]
        public void StaleValuesShowDashes()
        {
            var rig = new Rig();
            rig.Send("stale 3\npage p {t:4} {never}|{t:bar}\nt=100\n");
            Assert.AreEqual(" 100 --         |████████████████", rig.After(2500));
            Assert.AreEqual("  -- --         |--              ", rig.After(600));
        }

        [TestMethod]
        public void AnAlertCoversThePagesUntilItIsCleared()
        {
            var rig = new Rig();
            rig.Send("a=1\nalert Pump stalled, call Ops\n");
            Assert.AreEqual("Pump stalled,   |call Ops        ", rig.After(0));
            rig.Send("ALERT\n");
            Assert.AreEqual("a              1|                ", rig.After(0));
            rig.Send("alert Again\n");
            rig.Panel.Press(Key.Back);
            Assert.AreEqual("key back\n", rig.TakeReplies());
            Assert.AreEqual("a              1|                ", rig.After(0));
        }

        [TestMethod]
        public void AGoodLineWorksAfterNoise()
        {
            var rig = new Rig();
            var random = new Random(7);
            byte[] noise = new byte[300];
            for (int round = 0; round < 10; round++)
            {
                random.NextBytes(noise);
                rig.Send(noise);
                rig.After(0);
                rig.Send("\nalert round " + round + "\n");
                Assert.AreEqual("round " + round + "         |                ", rig.After(0));
            }
        }
    }
}
