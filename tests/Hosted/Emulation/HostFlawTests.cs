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
