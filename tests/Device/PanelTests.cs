using System;
using nanoFramework.TestFramework;
using NanoLcd.Panel;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class PanelTests
    {
        [TestMethod]
        public void PagesRotateAndKeysTurnThem()
        {
            var rig = new Rig(8, 1);
            rig.Panel.DefinePage("a", "first");
            rig.Panel.DefinePage("b", "second");
            Assert.AreEqual("first   ", rig.After(4500));
            Assert.AreEqual("second  ", rig.After(1000));
            rig.Panel.Press(Key.Next);
            Assert.AreEqual("first   ", rig.After(6000));
            rig.Panel.Drop("a");
            Assert.AreEqual("second  ", rig.After(0));
        }

        [TestMethod]
        public void LongTextScrollsInItsFieldAndALongNumberIsMarked()
        {
            var rig = new Rig(8);
            rig.Panel.DefinePage("p", "<{text}>|{n:3}%");
            rig.Panel.Set("text", "abcdefghij");
            rig.Panel.Set("n", 1000);
            Assert.AreEqual("<abcdef>|###%    ", rig.After(0));
            Assert.AreEqual("<cdefgh>|###%    ", rig.After(2100));
        }

        [TestMethod]
        public void ARowOfTooMuchTextScrollsWhole()
        {
            var rig = new Rig(8, 1);
            rig.Panel.DefinePage("p", "Pressure {p}");
            rig.Panel.Set("p", "low");
            Assert.AreEqual("Pressure", rig.After(0));
            Assert.AreEqual("sure low", rig.After(3000));
            rig.Panel.Set("p", 1.25, decimals: 1);
            Assert.AreEqual(" 1.3", rig.After(0).Substring(4));
        }

        [TestMethod]
        public void BigDigitsAndSparklinesAreDrawn()
        {
            var rig = new Rig(16, 4);
            rig.Panel.DefinePage("p", "T {t:big}|{t:spark:3}");
            rig.Panel.Set("t", "90000000000");
            rig.Panel.Set("t", "10");
            Assert.AreEqual("T @█  █@█       |  @█@ █@█       | █@             |                ", rig.After(0));
        }

        [TestMethod]
        public void StackedBigDigitsLeaveAGapAndLongOnesAreRounded()
        {
            var rig = new Rig(16, 4);
            rig.Send("page p {a:big}|{b:big}\na=8\nb=21.100000000000001\n");
            Assert.AreEqual('.', rig.After(0)[(3 * 17) + 7]);
            Assert.AreEqual("00 00 1F 1F 00 00 1F 1F", rig.Glyph(1, 2));
        }

        [TestMethod]
        public void ASparklineKeepsASmallChangeSmallUnlessItHasARange()
        {
            var rig = new Rig(8);
            rig.Send("page p {t:spark:2}|{t:spark:2:21..21.1}\nt=21\nt=21.1\n");
            rig.After(0);
            Assert.AreEqual("00 00 00 00 1F 1F 1F 1F", rig.Glyph(0, 0));
            Assert.AreEqual("00 00 00 1F 1F 1F 1F 1F", rig.Glyph(1, 0));
            Assert.AreEqual("00 00 00 00 00 00 00 1F", rig.Glyph(0, 1));
            Assert.AreEqual(0xFF, rig.Code(1, 1));
        }

        [TestMethod]
        public void TheMenuEditsAndCallsBack()
        {
            var rig = new Rig();
            int set = 0;
            MenuItem pump = rig.Panel.Menu.AddToggle("Pump", false);
            rig.Panel.Menu.AddNumber("Target", 20, 5, 21, changed: item => set = item.Value);
            rig.Panel.Menu.AddMenu("More").AddChoice("Mode", new[] { "eco", "full" });
            Assert.AreEqual(">Pump         on| Target       20", Press(rig, Key.Select, Key.Select));
            Assert.IsTrue(pump.IsOn);
            Assert.AreEqual(" Pump         on|>Target      [5]", Press(rig, Key.Next, Key.Select, Key.Next, Key.Next));
            Assert.AreEqual(" Pump         on|>Target       20", Press(rig, Key.Back));
            Press(rig, Key.Select, Key.Previous, Key.Select);
            Assert.AreEqual(19, set);
            Assert.AreEqual(">Mode       full| Back           ", Press(rig, Key.Next, Key.Select, Key.Select, Key.Next, Key.Select));
            Assert.AreEqual(">More          ~| Back           ", Press(rig, Key.Next, Key.Select));
        }

        [TestMethod]
        public void AHandlerThatThrowsDoesNotStopThePanel()
        {
            var rig = new Rig();
            rig.Panel.KeyPressed = key => throw new InvalidOperationException("listener");
            rig.Panel.BacklightOutput = level => throw new InvalidOperationException("output");
            rig.Panel.Menu.AddAction("Flush", item => throw new InvalidOperationException("no water"));
            Assert.AreEqual("Flush failed: no|water           ", Press(rig, Key.Select, Key.Select));
            Assert.AreEqual(">Flush          | Back           ", Press(rig, Key.Select));
        }

        [TestMethod]
        public void TheBacklightDimsUntilAKeyOrAnAlert()
        {
            var rig = new Rig();
            int level = -1;
            rig.Panel.BacklightOutput = percent => level = percent;
            rig.Send("backlight 40\nidle 1\n");
            rig.After(1100);
            Assert.AreEqual(0, level);
            Press(rig, Key.Next);
            Assert.AreEqual(40, level);
            rig.After(1100);
            rig.Panel.Alert("Hot");
            rig.After(2000);
            Assert.AreEqual(40, level);
        }

        [TestMethod]
        public void AnIdleBacklightDimsToItsOwnLevelAndNeverBrightens()
        {
            var rig = new Rig();
            int level = -1;
            rig.Panel.BacklightOutput = percent => level = percent;
            rig.Panel.IdleSeconds = 1;
            rig.Panel.IdleBacklight = 10;
            rig.After(1100);
            Assert.AreEqual(10, level);
            rig.Panel.Backlight = 5;
            rig.After(0);
            Assert.AreEqual(5, level);
        }

        [TestMethod]
        public void ContrastFollowsTheTemperature()
        {
            var rig = new Rig();
            int millivolts = -1;
            rig.Panel.FollowTemperature("t", level => millivolts = level);
            string[] temperatures = { "0", "25,0 °C", "50", "-20", "unknown" };
            int[] expected = { 300, 600, 800, 300, 600 };
            for (int i = 0; i < expected.Length; i++)
            {
                rig.Panel.Set("t", temperatures[i]);
                rig.After(0);
                Assert.AreEqual(expected[i], millivolts);
            }
        }

        [TestMethod]
        public void OneButtonIsNextWhenShortAndSelectWhenLong()
        {
            var clock = new ModelClock();
            var keypad = new Keypad(clock, hasOneButton: true);
            foreach (int held in new[] { 5, 100, 900 })
            {
                keypad.Report(Key.Next, true);
                clock.Sleep(held);
                keypad.Report(Key.Next, false);
                clock.Sleep(100);
            }

            Assert.IsTrue(keypad.Poll() == Key.Next && keypad.Poll() == Key.Select && keypad.Poll() == Key.None);
        }

        private static string Press(Rig rig, params Key[] keys)
        {
            foreach (Key key in keys)
            {
                rig.Panel.Press(key);
            }

            return rig.After(0);
        }
    }
}
