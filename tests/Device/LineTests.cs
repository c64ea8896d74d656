using nanoFramework.TestFramework;

namespace NanoLcd.DeviceTests
{
    /// <summary>Rules, menus, glyphs, time and JSON, as lines define them.</summary>
    [TestClass]
    public class LineTests
    {
        [TestMethod]
        public void JsonSetsEveryMemberOrNone()
        {
            var rig = new Rig(20);
            rig.Send("page p {temp} {ENERGY.Power} {a.1} {sw_0.on}|{s}\n");
            Assert.AreEqual("ok\n", rig.Send("{\"temp\":21.5,\"ENERGY\":{\"Power\":40},\"a\":[1,2e1],\"sw:0\":{\"on\":true},\"s\":\"\\u00b0\\\"{x}\"}\n"));
            Assert.AreEqual("error: the JSON has an unexpected ']' at character 11\n", rig.Send("{\"temp\":99]\n"));
            Assert.AreEqual("error: the JSON ends too early\n", rig.Send("{\"temp\":99,\"b\":1\n"));
            Assert.AreEqual("21.5 40 2e1 true    |°\"{x}               ", rig.After(0));
        }

        [TestMethod]
        public void AColonSetsAValueToo()
        {
            var rig = new Rig(20, 4);
            Assert.AreEqual("ok\nok\nok\nok\n", rig.Send("MemFree:     1234 kB\nCore 0:  +45.0 C  (high = +80.0 C)\nzone 1: warm\nat:12:45\n"));
            Assert.AreEqual("MemFree      1234 kB|Core 0       +45.0 C|zone 1          warm|at             12:45", rig.After(0));
            Assert.AreEqual("error: ", rig.Send("12:45\n").Substring(0, 7));
        }

        [TestMethod]
        public void LinesThatSetValuesBeforeStillDo()
        {
            var rig = new Rig(20, 4);
            Assert.AreEqual("ok\nok\nok\nok\n", rig.Send("menu item=Soup\nclock speed = 3\nwhen=now\nkey code=7\n"));
            Assert.AreEqual("menu item       Soup|clock speed        3|when             now|key code           7", rig.After(0));
        }

        [TestMethod]
        public void OneValueMayHaveAStaleTimeOfItsOwn()
        {
            var rig = new Rig(8, 1);
            rig.Send("stale 2\nstale b 1 s\nstale c off\npage p {a} {b} {c}\na=1\nb=2\nc=3\n");
            Assert.AreEqual("1 -- 3  ", rig.After(1100));
            Assert.AreEqual("-- -- 3 ", rig.After(1000));
        }

        [TestMethod]
        public void ARuleRaisesItsAlertOnceAndClearsIt()
        {
            var rig = new Rig(16, 1);
            Assert.AreEqual("ok\nok\nok\nok\n", rig.Send("page p calm\nwhen t > 30 alert Hot: {t:.1}\nwhen t<5 alert Frost\nwhen back door is open alert Door\n"));
            Assert.AreEqual("calm", After(rig, "t=30"));
            Assert.AreEqual("Hot: 31.0", After(rig, "t=31"));
            Assert.AreEqual("Hot: 32.3", After(rig, "t=32.25"));
            Assert.AreEqual("Door", After(rig, "back door=OPEN"));
            Assert.AreEqual("Hot: 32.3", After(rig, "back door=shut"));
            Assert.AreEqual("calm", After(rig, "press back"));
            Assert.AreEqual("calm", After(rig, "t=33\nwhen t > 30 alert Hot: {t:.1}"));
            Assert.AreEqual("Frost", After(rig, "t=-1"));
            Assert.AreEqual("Frost", After(rig, "t=unavailable"));
            Assert.AreEqual("calm", After(rig, "t=40\ndrop t\nt=41"));
        }

        [TestMethod]
        public void MenuItemsChangeTheirValuesAndTellTheHost()
        {
            var rig = new Rig();
            rig.Send("menu set number 5..30 step 0.5 Set point\nmenu pump toggle\nmenu mode choice eco|full Mode\nmenu go action Flush\nset=29.5\nmode=FULL\n");
            Assert.AreEqual(">Set point  29.5| pump         --", After(rig, "press select"));
            Assert.AreEqual(">Set poin [30.0]| pump         --", After(rig, "press select\npress next\npress next"));
            Assert.AreEqual("key select\nset=30.0\nok\n", rig.Send("press select\n"));
            Assert.AreEqual("key next\nok\nkey select\npump=on\nok\n", rig.Send("press next\npress select\n"));
            Assert.AreEqual(">Mode      [eco]| Flush", After(rig, "press next\npress select\npress next"));
            Assert.IsTrue(rig.Send("press select\npress next\npress select\n").EndsWith("mode=eco\nok\nkey next\nok\nkey select\naction go\nok\n"));
            Assert.AreEqual(">pump        off| Mode        eco", After(rig, "drop set\npump=off\npress select"));
        }

        [TestMethod]
        public void AGlyphShowsUntilThePanelIsCleared()
        {
            var rig = new Rig(8, 1);
            Assert.AreEqual("ok\nok\n", rig.Send("glyph \u00E2\u0082\u00AC 04 0E 0x1F, 4\npage p \u0080\n"));
            rig.After(0);
            Assert.AreEqual("04 0E 1F 04 00 00 00 00", rig.Glyph(0, 0));
            Assert.AreEqual("", After(rig, "a=1\nrotate 1\nmenu a toggle\nwhen a is 1 alert x\nclear\npress select"));
            Assert.AreEqual(5, rig.Panel.RotationSeconds);
            After(rig, "page p \u0080");
            Assert.AreEqual("07 08 1E 08 1E 08 07 00", rig.Glyph(0, 0));
        }

        [TestMethod]
        public void TheTimeFollowsTheClockAndTheZoneAndDisturbsNothing()
        {
            var rig = new Rig(20, 1);
            Assert.AreEqual("-- -- 1", After(rig, "stale 100\npage p {date} {time} {v}\nv=1"));
            Assert.AreEqual("2026-12-21 06:30 1", After(rig, "clock 2026-12-21T06:30:00Z"));
            Assert.AreEqual("2026-12-21 12:00 1", After(rig, "zone +05:30"));
            Assert.AreEqual("2027-03-28 01:59 1", After(rig, "zone CET-1CEST,M3.5.0,M10.5.0/3\nclock 2027-03-28 02:59:58.5+02:00"));
            Assert.AreEqual("2027-03-28 03:00 1  ", rig.After(2100));
            Assert.AreEqual("2027-03-28 mine 1", After(rig, "time=mine\nclock 1806195600"));
        }

        [TestMethod]
        public void ABadNewerLineNamesItsCause()
        {
            var rig = new Rig();
            string[] lines = { "when t > hot alert x", "when t > 3", "menu a slider", "menu a number 9..1", "menu a choice one", "press up", "glyph a 01", "clock 2026-02-30T00:00Z", "zone Europe/Berlin", "decimal dot", "page p {a:1..2}" };
            string[] causes = { "when takes", "when takes", "menu takes", "a number goes", "a choice has", "press takes", "glyph takes", "clock takes", "zone takes", "decimal takes", "only a bar" };
            for (int i = 0; i < lines.Length; i++)
            {
                Assert.IsTrue(rig.Send(lines[i] + "\n").StartsWith("error: " + causes[i]), lines[i]);
            }

            Assert.AreEqual("                |", After(rig, "press select"));
        }

        private static string After(Rig rig, string lines)
        {
            Assert.IsTrue(rig.Send(lines + "\n").IndexOf("error") < 0, lines);
            return rig.After(0).TrimEnd();
        }
    }
}
