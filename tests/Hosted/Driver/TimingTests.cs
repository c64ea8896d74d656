using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

[TestClass]
public class TimingTests
{
    [TestMethod]
    [DataRow(BusKind.Gpio4, "3F3F3F2F2808" + "01060C")]
    [DataRow(BusKind.Gpio8, "3030303808" + "01060C")]
    public void StartUpIsTheFlowchartAndNoLonger(BusKind bus, string bytes)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus, callMicroseconds: 0.5);
        List<Transfer> sent = bench.Record(bench.Lcd.Initialize);

        // Before it comes the pulse that E makes as it becomes an output.
        Assert.AreEqual(bytes, sent.Skip(1).Hex());
        Assert.IsGreaterThan(4100, sent[2].AtMicroseconds - sent[1].AtMicroseconds);
        Assert.IsGreaterThan(100, sent[3].AtMicroseconds - sent[2].AtMicroseconds);
        Assert.IsLessThan(1.1 * (40_000 + 4100 + 300 + 2200 + 250), bench.Clock.Nanoseconds / 1000.0);
    }

    [TestMethod]
    [DataRow(3600)]
    [DataRow(-3600)]
    [DataRow(0.002)]
    [DataRow(-0.002)]
    public void AJumpOfTheTimeOfDayAtAnyMomentShortensNoWait(double seconds)
    {
        for (double at = 0; at < 55; at += 0.13)
        {
            using var bench = new Bench(Geometry.Lcd16x2, oscillatorKilohertz: 190, callMicroseconds: 0.5);
            bench.Clock.At(TimeSpan.FromMilliseconds(at), () => bench.Clock.JumpTimeOfDay(TimeSpan.FromSeconds(seconds)));
            Assert.AreEqual("Hello|", bench.Show("Hello"), $"{at} ms");
            Assert.IsLessThan(200_000_000, bench.Clock.Nanoseconds, $"{at} ms");
        }
    }

    [TestMethod]
    public void AHostThatWasSlowWhileItWasMeasuredIsCaughtUp()
    {
        using var bench = new Bench(Geometry.Lcd16x2, oscillatorKilohertz: 190, callMicroseconds: 20);
        bench.Show("before");
        bench.Clock.CallMicroseconds = 1;
        bench.Run(2000, bench.Screen.Tick);
        bench.Violations.Take();

        Assert.AreEqual("after it|", bench.Show("after it"));
    }

    [TestMethod]
    [DynamicData(nameof(Benches.ReadableBuses), typeof(Benches))]
    public void TheBusyFlagKeepsPaceWithAModuleSlowerThanItsProfile(BusKind bus)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus, oscillatorKilohertz: 122, callMicroseconds: 0.5);
        bench.Show("Slow but right");
        bench.Run(2000, bench.Screen.Tick);

        Assert.AreEqual("Slow but right|", bench.Shown());
    }

    [TestMethod]
    [DataRow(0.5, 77)]
    [DataRow(6, 101)]
    public void ACharacterIsNearTheFloorInVirtualTime(double call, int microseconds)
    {
        using var bench = new Bench(Geometry.Lcd16x2, oscillatorKilohertz: 190, callMicroseconds: call);
        WireCost frame = WireCost.Measure(bench).First();

        Assert.AreEqual(0, frame.Violations);
        Assert.IsLessThanOrEqualTo(microseconds, frame.Microseconds / frame.Bytes);
        Assert.IsLessThanOrEqualTo(1.2, frame.Microseconds / frame.FloorMicroseconds);
    }

    [TestMethod]
    public void EveryPinCallChangesAPin()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show("WiFi -67dBm ch11Heap 83412 B fre");
        int changes = 0;
        long calls = bench.Gpio.Calls;
        bench.Module.LevelsChanged += (_, _) => changes++;
        bench.Show("Temp 21.5C  ok  Load 0.42 eth0 U");

        Assert.AreEqual(changes, bench.Gpio.Calls - calls);
        Assert.IsInRange(200, 265, changes);
    }
}
