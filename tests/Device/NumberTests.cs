using nanoFramework.TestFramework;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class NumberTests
    {
        [TestMethod]
        public void ANumberLosesDecimalsUntilItFits()
        {
            Check("{v:5}", "99.60001", " 99.6");
            Check("{v:7}", "1,234.56", "1,234.6");
            Check("{v:5}", "1.234,56", "1.235");
            Check("{v:4}", "1 234,5", "1235");
            Check("{v:4}", "21.5°C", "22°C");
            Check("{v:4}", "21,5 °C", "22°C");
            Check("{v:3}", "-2.50", " -3");
            Check("{v:3}", "99.96", "100");
            Check("{v:2}", "99.5", "##");
            Check("{v:5}", "-$3.456", "-$3.5");
            Check("{v:2}", "-0.04", " 0");
            Check("{v:4}", "1.25e+02", " 125");
            Check("{v:7}", "1.2345e+20", "1.2e+20");
            Check("Temp {v}°C", "22.100000000000001", "Temp 22.1°C");
        }

        [TestMethod]
        public void ANumberThatReadsTwoWaysIsNotRoundedUntilTheMarkIsStated()
        {
            Check("{v:4}", "1,010", "####");
            Check("{v:.1}", "1,010", "1,010");
            Check("{v:4}", "0,010", "0,01");
            Check("{v:4}", "21.375", "21.4");
            Check("{v:4}", "1,010", "1010", Panel.DecimalMark.Point);
            Check("{v:4}", "1,010", "1,01", Panel.DecimalMark.Comma);
            Check("{v:4}", "1.010", "1010", Panel.DecimalMark.Comma);
        }

        [TestMethod]
        public void AnAddressADateATimeAndATitleAreText()
        {
            Check("{v:4}", "192.168.100.200", "192.");
            Check("{v:4}", "2026-12-21", "2026");
            Check("{v:4}", "21.12.2026", "21.1");
            Check("{v:4}", "12:45:10", "####");
            Check("{v:4}", "99 Luftballons", "99 L");
        }

        [TestMethod]
        public void DecimalsAlignmentAndFillsAreAsStated()
        {
            Check("{v:.1}", "21", "21.0");
            Check("{v:6.2f}", "5e+01", " 50.00");
            Check("{v:.1}", "-0.04", "0.0");
            Check("{v:3.1}", "9.96", " 10");
            Check("{v:.0}", "2.5 kW", "3 kW");
            Check("[{v:<5}][{v:^5}]", "abc", "[abc  ][ abc ]");
            Check("T{:fill}{v}°C", "21.5", "T         21.5°C");
            Check("{:fill}{v}{:fill}", "mid", "      mid");
        }

        [TestMethod]
        public void WordsForNoValueShowAsDashes()
        {
            Check("Temp {v:5}°C", "unavailable", "Temp    --°C");
            Check("{v:.1}", "NaN", "--");
            Check("{v:bar}", "null", "--");
            Check("{v}", "unknown", "unknown");
            Check("Boiler {v}", "unavailable", "Boiler --");
        }

        [TestMethod]
        public void BarsTakeRangesAndAnEmptyOneShows()
        {
            Check("{v:bar}", "5e+01", "████████");
            Check("{v:bar:0..1000}", "250 W", "████");
            Check("{v:bar:8:-90..-30}!", "-60 dBm", "████    !");
            Check("{v:bar:4}", "0", "____");
        }

        [TestMethod]
        public void InARowThatIsTooLongTheNumberStays()
        {
            var rig = new Rig(16, 1);
            rig.Send("page p Pressure hPa {p:4}\np=1013\n");
            for (int step = 0; step < 20; step++)
            {
                Assert.AreEqual(" 1013", rig.After(400).Substring(11));
            }
        }

        [TestMethod]
        public void ANewTitleStartsAtItsStartAndTheSameOneGoesOn()
        {
            var rig = new Rig(8, 1);
            rig.Send("page p {t}\nt=The first and rather long title of a song\n");
            string before = rig.After(7000);
            rig.Send("t=The first and rather long title of a song\n");
            Assert.AreEqual(before, rig.After(0));
            rig.Send("t=Another title, no shorter\n");
            Assert.AreEqual("Another ", rig.After(1000));
        }

        [TestMethod]
        public void ZerosSignsAndTheBareNumberAreAsStated()
        {
            Check("{v:02}:{v:02}", "7", "07:07");
            Check("{v:04}", "-7", "-007");
            Check("{v:+5}", "243", " +243");
            Check("{v:+.1}", "2", "+2.0");
            Check("{v:num}", "100.0 Percent", "100.0");
            Check("Bat {v:num:3.0}%", "100.0 Percent", "Bat 100%");
            Check("Bat {v:3.0}%", "100.0 Percent", "Bat ###%");
        }

        [TestMethod]
        public void ALabelsDigitsStayApartAndWhole()
        {
            Check("Phase 1{:fill}{v} W", "1250.123", "Phase 1 1250.1 W");
            Check("{v} W max 15000", "1234.5", "1235 W max 15000");
            Check("{v} W max 1500000", "1234", "1234 W max");
        }

        [TestMethod]
        public void AListThatShrinksLosesItsTail()
        {
            var rig = new Rig(16, 1);
            rig.Send("page p {l.0} {l.1} {l.2}\n{\"l\":[1,2,3]}\n{\"l\":[9]}\n");
            Assert.AreEqual("9 -- --", rig.After(0).TrimEnd());
        }

        [TestMethod]
        public void AReadingThatIsRefusedDoesNotLeaveTheOldOneStanding()
        {
            var rig = new Rig(16, 1);
            rig.Send("page p {v}\nv=1\n");
            for (int i = 0; i < 6; i++)
            {
                rig.Panel.Set("f" + i, new string('x', 500));
            }

            Assert.StartsWith("error: names, values", rig.Send("v=" + new string('1', 100) + "\n"));
            Assert.AreEqual("--", rig.After(0).TrimEnd());
        }

        private static void Check(string layout, string value, string shown, Panel.DecimalMark mark = Panel.DecimalMark.Unstated)
        {
            var rig = new Rig(16, 1);
            rig.Panel.DecimalMark = mark;
            rig.Panel.DefinePage("p", layout);
            rig.Panel.Set("v", value);
            Assert.AreEqual(shown, rig.After(0).TrimEnd(), layout + " " + value);
        }
    }
}
