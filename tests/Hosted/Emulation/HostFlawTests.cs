using System.Device.Gpio;

namespace NanoLcd.HostedTests;

[TestClass]
public class HostFlawTests
{
    [TestMethod]
    public void ASleepEndsOnTheNextTick()
    {
        var clock = new VirtualClock();
        clock.Advance(TimeSpan.FromMilliseconds(9.9));
        clock.Sleep(10);

        Assert.AreEqual(10_000_000, clock.Nanoseconds);
    }

    // 690 turns are 245 pin calls: 245 µs on this host.
    [TestMethod]
    public void AnInterruptStopsALoopAndAStepChangesTheRestOfIt()
    {
        var interrupted = new VirtualClock(1);
        interrupted.Flaws.InterruptEvery(TimeSpan.FromMicroseconds(300), TimeSpan.FromMicroseconds(100));
        interrupted.Spin(690);
        var stepped = new VirtualClock(1);
        stepped.Flaws.StepSpeed(TimeSpan.FromMicroseconds(45), 4);
        stepped.Spin(690);

        Assert.AreEqual(345_000, interrupted.Nanoseconds, 2);
        Assert.AreEqual(45_000 + 50_000, stepped.Nanoseconds, 2);
    }

    [TestMethod]
    [DataRow("jitter", 204, 245)]
    [DataRow("wander", 204, 245)]
    [DataRow("random", 245, 345)]
    public void TheSameLoopTakesVaryingTimes(string flaw, int least, int most)
    {
        var clock = new VirtualClock(1);
        clock.Flaws.Jitter(flaw == "jitter" ? 0.2 : 0);
        clock.Flaws.Wander(flaw == "wander" ? 0.2 : 0, TimeSpan.FromMilliseconds(20));
        clock.Flaws.InterruptAtRandom(TimeSpan.FromMilliseconds(flaw == "random" ? 10 : 1e6), TimeSpan.FromMicroseconds(100));
        var times = new List<double>();
        for (int i = 0; i < 1000; i++)
        {
            long start = clock.Nanoseconds;
            clock.Spin(690);
            times.Add((clock.Nanoseconds - start) / 1000.0);
        }

        Assert.AreEqual(least, times.Min(), 1);
        Assert.AreEqual(most, times.Max(), most / 20);
    }

    [TestMethod]
    public void APinPulsesAsItBecomesAnOutputAndEachCallTakesTime()
    {
        using var bench = new Bench(Geometry.Lcd16x2, callMicroseconds: 19, start: StartState.Warm4);
        GpioPin enable = bench.Gpio.OpenPin(4, PinMode.Output);
        long before = bench.Clock.Nanoseconds;
        enable.Write(PinValue.Low);

        Assert.AreEqual(1, bench.Module.Strobes);
        Assert.AreEqual(19_000, bench.Clock.Nanoseconds - before);
    }

    [TestMethod]
    public void TheKs0070sShortStartUpWorksAfterItsOwnReset()
    {
        using var hand = new HandDrivenModule();
        hand.Send(0x2F, 0x2F, 0x8F, 0x0F, 0xCF, 0x0F, 0x1F, 0x0F, 0x6F, 0xCF, 0x0F, 0x14F, 0x11F);

        Assert.AreEqual("A               ", hand.Module.Glass.Row(1));
    }

    [TestMethod]
    [DataRow(NibblePhaseRule.CountsEveryStrobe, 0x84)]
    [DataRow(NibblePhaseRule.RestartsOnSelectChange, 0x41)]
    public void ThePhaseRuleDecidesWhatFollowsALoneNibble(NibblePhaseRule rule, int stored)
    {
        using var hand = new HandDrivenModule();
        hand.Module.PhaseRule = rule;
        hand.Send(0x20, 0x80, 0x140, 0x110);

        Assert.AreEqual(stored, hand.Module.Controllers[0].Ddram[0]);
    }
}
