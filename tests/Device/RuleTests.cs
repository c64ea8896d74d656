using nanoFramework.TestFramework;

namespace NanoLcd.DeviceTests
{
    [TestClass]
    public class RuleTests
    {
        [TestMethod]
        public void EveryComparisonRingsAtItsLimitOrBeyond()
        {
            Rings("t >= 50", "t=50", "t=49.9");
            Rings("t<=10", "t=10", "t=10.1");
            Rings("t > 30", "t=30.1", "t=30");
            Rings("t = 5", "t=5.0", "t=6");
            Rings("t==5", "t=5", "t=five");
            Rings("t != 5", "t=6", "t=5.00");
            Rings("door is not shut", "door=open", "door=SHUT");
            Rings("door is 1", "{\"door\":1.0}", "door=1st floor");
            Rings("pump is on", "{\"pump\":true}", "pump=false");
            Rings("p > 2 kW", "p=2.1kW", "p=500 W");
            Rings("p > 2 kW", "p=3", "p=3 MW");
            Rings("t > 30C", "t=31 °C", "t=90 °F");
            Rings("at >= 22:00", "at=22:00", "at=7:30");
        }

        [TestMethod]
        public void WordsOfTheGrammarMayStillBeNamesAndTexts()
        {
            Rings("song is rock and roll", "song=Rock and Roll", "song=rock");
            Rings("rock and roll > 5", "rock and roll=6", "rock and roll=5");
            Rings("cat has food is yes", "cat has food=yes", "cat has food=no");
            Rings("tv is talk show", "tv=talk show", "tv=talk");
            Rings("x is not", "x=not", "x=so");
            Rings("t is unavailable", "t=unavailable", "t=3");
        }

        [TestMethod]
        public void ALineThatCanOnlyBeACommandIsNeverAValue()
        {
            Assert.AreEqual("hot", new Rig().Do("when t > 30 alert: hot;t=31"));
            Assert.StartsWith("error: when takes", new Rig().Do("when t >= hot alert Hot"));
            Assert.StartsWith("error: the name", new Rig().Do("when t => 5 alert Hot"));
            Assert.StartsWith("error: setup needs", new Rig().Do("setup wifi=MyNet hunter2222"));
            Assert.StartsWith("error: setup needs", new Rig().Do("Setup: wifi MyNet hunter2222"));
            Assert.StartsWith("error: setup needs", new Rig().Do("setup id = 5"));
            Assert.StartsWith("error: menu takes", new Rig().Do("menu t number=5 to 30"));
            foreach (string line in "when open=9:00;setup time=5;bind to=any;menu last action = none;calc x=5;map a=b;only one=1".Split(';'))
            {
                var rig = new Rig();
                Assert.IsFalse(rig.Do(line).StartsWith("error"), line);
                Assert.AreEqual(string.Empty, rig.Listed(), line);
            }
        }

        [TestMethod]
        public void OfSeveralThresholdsTheFurthestIsOnTop()
        {
            var rig = new Rig();
            rig.Do("page p fine;when t > 40 alert Fire;when t > 30 alert Warm");
            Assert.AreEqual("Warm", rig.Do("t=35"));
            Assert.AreEqual("Fire", rig.Do("t=45"));
            Assert.AreEqual("fine", rig.Do("t=20"));
            Assert.AreEqual("Fire", rig.Do("t=45"));
            Assert.AreEqual("Warm", rig.Do("t=35"));
        }

        [TestMethod]
        public void ARuleReplacesOnlyOneWithItsLimitOrItsText()
        {
            var rig = new Rig();
            rig.Do("when t > 30 alert Warm;when t > 40 alert Fire;when t > 30.0 alert Mild;when t > 45 alert Fire");
            Assert.AreEqual("when t > 30.0 alert Mild;when t > 45 alert Fire", rig.Listed());
            rig.Do("when t > 30 alert Fire;when d is a alert X;when d is b alert X");
            Assert.AreEqual("when t > 30 alert Fire;when d is a alert X;when d is b alert X", rig.Listed());
        }

        [TestMethod]
        public void AnAlertStaysWhileItsValueIsMissing()
        {
            var rig = new Rig();
            Assert.AreEqual("Frost", rig.Do("page p fine;stale 2;when t < 3 alert Frost;t=1"));
            Assert.AreEqual("Frost", rig.Do("t=unavailable", 3000));
            Assert.AreEqual("Frost", rig.Do("t="));
            Assert.AreEqual("fine", rig.Do("t=4"));
        }

        [TestMethod]
        public void ConditionsJoinAndCompareValues()
        {
            Rings("ups has LB", "ups=OB LB", "ups=OB BULB");
            Rings("t missing", "t=unknown", "t=1");
            Rings("t present", "t=1", "t=");
            Rings("t > {max}", "max=30;t=31", "max=31");
            Rings("a is {b}", "a=on;b=true", "b=off");
            Rings("a > 1 and b is on and c missing", "a=2;b=on", "c=1");
            Rings("a > 1 or b > 1", "a=0;b=2", "b=0");
            Assert.StartsWith("error: a condition has", new Rig().Do("when a > 1 and b > 1 or c > 1 alert X"));
            Assert.StartsWith("error: for and until", new Rig().Do("when a > 1 for 5 and b > 1 alert X"));
        }

        [TestMethod]
        public void ForWaitsAndUntilRemembers()
        {
            var rig = new Rig();
            Assert.AreEqual("fine", rig.Do("page p fine;when door is open for 3 alert Open;door=open", 2800));
            Assert.AreEqual("fine", rig.Do("door=shut;door=open", 2800));
            Assert.AreEqual("Open", rig.Do("door=open", 300));
            Assert.AreEqual("Low", rig.Do("drop door;when soc < 20 until soc > 30 alert Low;soc=19;soc=25"));
            Assert.AreEqual("fine", rig.Do("soc=31;soc=25"));
            Assert.AreEqual("Gone", rig.Do("stale 2;x=1;when x missing alert Gone", 2100));
        }

        [TestMethod]
        public void PagesComeAndGo()
        {
            var rig = new Rig();
            Assert.AreEqual("B", rig.Do("rotate 1;page a A;page b B;page c C;only a when x is on"));
            Assert.AreEqual("C", rig.Do("x=off", 1000));
            Assert.AreEqual("B", rig.Do("x=off", 1000));
            Assert.AreEqual("C", rig.Do("only b when x is on", 3000));
            Assert.AreEqual("A", rig.Do("only c when x is on", 3000));
            Assert.AreEqual("C", rig.Do("only c always"));
            Assert.AreEqual("C", rig.Do("rotate c 4;x=on", 3800));
            Assert.AreEqual("A", rig.Do("x=on", 400));
            Assert.AreEqual("rotate 1;page b B;page c C;rotate c 4;only b when x is on", rig.Do("drop a").Substring(1) + rig.Listed());
        }

        [TestMethod]
        public void ARuleKeepsAPageInFrontAndButtonsStillWork()
        {
            var rig = new Rig();
            Assert.AreEqual("B", rig.Do("rotate 1;page a A;page b B;when x > 0 show b;x=1", 2500));
            Assert.AreEqual("A", rig.Do("press next", 1500));
            rig.Clock.Sleep(30000);
            Assert.AreEqual("B", rig.Do("x=2"));
            Assert.AreEqual("error: there is no page 'z'", rig.Do("when x > 5 show z"));
            Assert.AreEqual("A", rig.Do("drop b"));
            Assert.AreEqual("rotate 1;page a A", rig.Listed());
        }

        [TestMethod]
        public void ARuleSetsTheLightIdleOrNot()
        {
            var rig = new Rig();
            int light = -1;
            rig.Panel.BacklightOutput = percent => light = percent;
            rig.Do("idle 1;when x > 0 backlight 20;when x > 5 backlight 60;x=1", 2000);
            Assert.AreEqual(20, light);
            rig.Do("x=6");
            Assert.AreEqual(60, light);
            rig.Do("x=0");
            Assert.AreEqual(0, light);
            Assert.StartsWith("error: this module's backlight", rig.Do("when x > 9 backlight 50 red"));
        }

        [TestMethod]
        public void ANoticeEndsByItselfAndUncoversTheAlert()
        {
            var rig = new Rig();
            Assert.AreEqual("Done", rig.Do("page p fine;alert Leak;notice 2 Done", 1800));
            Assert.AreEqual("Leak", rig.Do("x=1", 300));
            Assert.AreEqual("fine", rig.Do("alert;notice 1 Done", 1100));
        }

        [TestMethod]
        public void ConfirmingAnItemUnchangedSendsWhatTheHostHas()
        {
            var rig = new Rig();
            rig.Do("menu t number 5..30 T;t=21.5;press select;press select");
            Assert.AreEqual("key select\nt=21.5\nok\n", rig.Send("press select\n"));
            Assert.AreEqual("ok\nkey select\nt=19\nok\n", rig.Send("press select\nt=19\npress select\n").Substring(14));
            rig.Do("t=21.5;press select;press next");
            Assert.AreEqual("key select\nt=22\nok\n", rig.Send("press select\n"));
            rig.Do("menu t number 5..30 step=0.5 Set");
            Assert.AreEqual("menu t number 5..30 step 0.5 Set;t=22", rig.Listed());
        }

        private static void Rings(string condition, string ringing, string silent)
        {
            var rig = new Rig();
            Assert.AreEqual("Ring", rig.Do("page p fine;when " + condition + " alert Ring;" + ringing), condition);
            Assert.AreEqual("fine", rig.Do(silent), condition);

            var again = new Rig();
            Assert.AreEqual("Ring", again.Do(rig.Listed() + ";" + ringing), rig.Listed());
        }
    }
}
