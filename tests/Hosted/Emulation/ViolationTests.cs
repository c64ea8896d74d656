using System.Device.Gpio;

namespace NanoLcd.HostedTests;

[TestClass]
public class ViolationTests
{
    private const LcdPins E = LcdPins.E, RS = LcdPins.RS, RW = LcdPins.RW, D7 = LcdPins.D7;

    // The figures are typed from the data sheets, so that they check the profiles too.
    [TestMethod]
    [DataRow("any", 1400, 450, 140, 195, 20)]
    [DataRow("edm1602-19", 1000, 450, 140, 195, 10)]
    [DataRow("c1602a", 500, 230, 40, 80, 10)]
    [DataRow("lcm1602b", 400, 150, 30, 40, 10)]
    [DataRow("densitron", 1000, 450, 140, 195, 10)]
    [DataRow("dem16217", 500, 220, 40, 60, 10)]
    [DataRow("dem16217-3v", 1400, 400, 60, 140, 20)]
    public void EachEdgeMayBeOnTheLimitButNotANanosecondOver(string profile, int cycle, int high, int setup, int dataSetup, int hold)
    {
        void Check(ViolationKind kind, int limit, Func<int, (LcdPins Levels, int Nanoseconds)[]> waveform)
        {
            foreach (int time in new[] { limit, limit - 1 })
            {
                using var hand = new HandDrivenModule(Benches.Profiles.Single(timing => timing.Name == profile));
                Array.ForEach(waveform(time), step => hand.Hold(step.Levels, step.Nanoseconds));
                Violation[] found = [.. hand.Module.Violations];
                Assert.HasCount(limit - time, found, $"{kind} at {time} ns");
                Assert.IsTrue(found.All(violation => violation.Kind == kind && violation.Message.EndsWith($" {time} ns; the module needs {limit} ns.", StringComparison.Ordinal)));
            }
        }

        Check(ViolationKind.PulseWidth, high, time => [(E, time), (0, 0)]);
        Check(ViolationKind.Setup, setup, time => [(RS, time), (RS | E, 1000), (RS, 0)]);
        Check(ViolationKind.Setup, dataSetup, time => [(E, 1000), (E | D7, time), (D7, 0)]);
        Check(ViolationKind.Hold, hold, time => [(E, 1000), (0, time), (RS, 0)]);
        Check(ViolationKind.Hold, 10, time => [(E, 1000), (0, time), (D7, 0)]);
        Check(ViolationKind.Cycle, cycle, time => [(E, high), (0, time - high), (E, 0)]);
    }

    [TestMethod]
    [DataRow("c1602a", 270, 0x141, 38)]
    [DataRow("lcm1602b", 270, 0x001, 1520)]
    [DataRow("densitron", 250, 0x002, 1640)]
    [DataRow("densitron", 125, 0x00C, 80)]
    [DataRow("dem16217", 270, 0x00C, 39)]
    [DataRow("edm1602-19", 270, 0x141, 43)]
    [DataRow("dem16217-3v", 270, 0x001, 1530)]
    public void AWriteWhileBusyIsLost(string profile, int kilohertz, int first, int microseconds)
    {
        foreach (int early in new[] { 0, 1 })
        {
            using var hand = new HandDrivenModule(Benches.Profiles.Single(timing => timing.Name == profile), kilohertz);
            hand.Strobe((LcdPins)first, pause: (microseconds * 1000) - 2000 - early);
            hand.Send(0x85);

            Assert.AreEqual(early == 0, hand.Module.Controllers[0].Address == 5);
            Assert.AreEqual(early, hand.Module.Violations.Count(violation => violation.Kind == ViolationKind.WriteWhileBusy));
        }
    }

    [TestMethod]
    public void AStrobeBeforePowerOnIsLostAndTimed()
    {
        using var hand = new HandDrivenModule { Nanoseconds = 10_000_000 };
        hand.Send(0x0C);

        Violation violation = Assert.ContainsSingle(hand.Module.Violations);
        Assert.AreEqual((ViolationKind.BeforePowerOn, 10_002), (violation.Kind, violation.AtMicroseconds));
        Assert.IsFalse(hand.Module.Glass.IsOn);
    }

    [TestMethod]
    [DataRow(0xA8, 0x40)]
    [DataRow(0xB0, 0x30)]
    public void AnAddressInTheGapIsReported(int instruction, int lands)
    {
        using var hand = new HandDrivenModule();
        hand.Send(0x38, instruction);

        Assert.AreEqual(ViolationKind.InvalidAddress, Assert.ContainsSingle(hand.Module.Violations).Kind);
        Assert.AreEqual(lands, hand.Module.Controllers[0].Address);
    }

    [TestMethod]
    public void AReadStraightAfterAWriteIsStale()
    {
        using var hand = new HandDrivenModule();
        hand.Send(0x141, 0x3FF, 0x80, 0x3FF);

        Assert.AreEqual(ViolationKind.StaleRead, Assert.ContainsSingle(hand.Module.Violations).Kind);
    }

    [TestMethod]
    public void AKs0070NeedsHalfAClockAfterItsBusyFlag()
    {
        using var hand = new HandDrivenModule(ModuleTiming.Dem16217);
        hand.Strobe(D7, pause: 34_000);
        hand.Strobe(RW, pause: 1500);
        hand.Send(0x80);

        Assert.Contains("KS0070B", Assert.ContainsSingle(hand.Module.Violations).Message);
    }

    [TestMethod]
    [DataRow(PinMode.Output, ViolationKind.BusContention)]
    [DataRow(PinMode.InputPullUp, ViolationKind.StaleRead)]
    public void AReadAgainstAnOutputOrSampledAtOnceIsReported(PinMode data, ViolationKind kind)
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Gpio4ReadWrite, callMicroseconds: 0.2, start: StartState.Warm4);
        GpioPin readWrite = bench.Gpio.OpenPin(18, PinMode.Output);
        bench.Gpio.OpenPin(13, PinMode.Output);
        GpioPin enable = bench.Gpio.OpenPin(4, PinMode.Output);
        GpioPin line = bench.Gpio.OpenPin(25, data);
        readWrite.Toggle();
        enable.Toggle();
        line.Read();

        Assert.AreEqual(kind, Assert.ContainsSingle(bench.Violations).Kind);
    }

    [TestMethod]
    public void ATestThatLeavesAViolationUnexaminedFails()
    {
        var bench = new Bench(Geometry.Lcd16x2, oscillatorKilohertz: 100);
        bench.Lcd.Write("too slow");

        Assert.Contains("never examined", Assert.ThrowsExactly<InvalidOperationException>(bench.Dispose).Message);
    }
}
