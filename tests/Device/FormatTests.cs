using nanoFramework.TestFramework;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class FormatTests
    {
        [TestMethod]
        public void SiKeepsThreeFiguresAndRoundsOnce()
        {
            Check("{v:si}W", "3306", "3.31kW");
            Check("{v:si}W", "87", "87W");
            Check("{v:si}W", "1250000", "1.25MW");
            Check("{v:si}W", "-999.6", "-1kW");
            Check("{v:si}A", "0.0123", "12.3mA");
            Check("{v:si}", "1500 kW", "1.5 MW");
            Check("{v:si:4}", "3349", "3.3k");
            Check("{v:si:+.1}", "2000", "+2.0k");
            Check("{v:si}", "0", "0");
            Check("{v:si}", "many", "--");
        }

        [TestMethod]
        public void ADurationIsWholeOrHashes()
        {
            Check("{v:duration}", "754", "12:34");
            Check("{v:duration}", "4273.9", "1:11:13");
            Check("{v:duration}", "273600", "3d 04:00");
            Check("{v:duration:7}", "-5", "  -0:05");
            Check("{v:duration}", "1.5 h", "1:30:00");
            Check("{v:duration:5}", "4273", "#####");
            Check("{v:duration}", "12 kg", "--");
        }

        [TestMethod]
        public void AMomentShowsByItsPatternInThePanelsZone()
        {
            Check("{time:%I:%M %p}", "0", "06:05 PM");
            Check("{v:%a %d.%m.}", "2026-12-21T23:30:00+02:00", "Mon 21.12.");
            Check("{v:%-d %B %Y}", "1797894000", "22 December 2026");
            Check("{v:>8:%H:%M}", "1797894000000", "   00:00");
            Check("{v:%A}", "2026-12-24", "Thursday");
            Check("{v:%-I%p}", "18:05", "6PM");
            Check("{v:%d}", "18:05", "--");
            Check("{v:4:%H:%M}", "0", "####");
            Assert.StartsWith("error: '%q' is not known", new Rig().Do("page p {time:%q}"));
        }

        [TestMethod]
        public void SecondsAndAgesMoveByThemselves()
        {
            var rig = new Rig();
            rig.After(0);
            Assert.AreEqual("-- --", rig.Do("page p {time:%S} {v:age};v=2026-12-21T17:04:02Z"));
            Assert.AreEqual("00 58s", rig.Do("clock 2026-12-21T17:05:00Z"));
            Assert.AreEqual("02 1m", rig.Do("x=1", 2100));
            Check("{v:age}", "2026-12-21T14:00:00Z", "3h");
            Check("{v:age}", "2026-12-19", "2d");
            Check("{v:age}", "2026-12-21T17:05:20Z", "0s");
        }

        [TestMethod]
        public void AMapShowsItsFirstEntryThatMatches()
        {
            var rig = new Rig();
            rig.Do("map m <0=low|0=nil|10..20=teen|on=yes|>=100=high|off=;page p [{v:as m}]");
            string[] cases = "-1,low,0.0,nil,20,teen,20.5,20.5,true,yes,100 W,high,off,,other,other".Split(',');
            for (int i = 0; i < cases.Length; i += 2)
            {
                Assert.AreEqual("[" + cases[i + 1] + "]", rig.Do("v=" + cases[i]));
            }

            Assert.AreEqual("[any]", rig.Do("map m 1=one|*=any"));
            Assert.AreEqual("Is one", rig.Do("when v > 0 alert Is {v:as m};v=1"));
            Assert.StartsWith("error: * matches", rig.Do("map m *=a|1=b"));
            Assert.StartsWith("error: '>x=a' is no entry", rig.Do("map m >x=a|1=b"));
        }

        [TestMethod]
        public void ACalcHasNoBinaryTail()
        {
            Sum("t * 1.8 + 32", "21.5", "70.7");
            Sum("= (t + 0.2) / 1000", "0.1", "0.0003");
            Sum("t / 3 * 3", "1", "1");
            Sum("abs(t - 10) - -2", "3,5 kW", "8.5");
            Sum("-t * 2", "4", "-8");
            Sum("t * 123456.789", "1000.001", "123456912.456789");
            Sum("1 / t", "0", "--");
            Sum("t + 1", "unavailable", "--");
        }

        [TestMethod]
        public void CalcsFollowEachOtherAndRefuseACircle()
        {
            var rig = new Rig();
            Assert.AreEqual("7", rig.Do("page p {c};stale 2;calc c b + \"a x\";calc b \"a x\" * 2 + 1;a x=2"));
            Assert.AreEqual("error: 'a x' would be worked out from itself", rig.Do("calc \"a x\" c - 1"));
            Assert.AreEqual("error: 'c' is worked out by calc; drop it first", rig.Do("c=1"));
            Assert.AreEqual("--", rig.Do("x=1", 2100));
            Assert.AreEqual("Big", rig.Do("when c > 10 alert Big;{\"a x\":4}"));
            Assert.StartsWith("error: the sum ends", rig.Do("calc d = a + b +"));
            Assert.AreEqual("5", rig.Do("drop c;page p {calc d};calc d = 5"));
        }

        private static void Check(string layout, string value, string shown) =>
            Assert.AreEqual(shown, new Rig().Do("zone +01:00;clock 2026-12-21T17:05:00Z;page p " + layout + ";v=" + value), layout + " " + value);

        private static void Sum(string expression, string value, string shown) =>
            Assert.AreEqual(shown, new Rig().Do("page p {r};calc r " + expression + ";t=" + value), expression);
    }
}
