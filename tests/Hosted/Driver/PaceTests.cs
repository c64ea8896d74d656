namespace NanoLcd.HostedTests;

/// <summary>Waits on a host that pays an interpreter's price for every call.</summary>
[TestClass]
public class PaceTests
{
    public static IEnumerable<(BusKind, double)> Hosts =>
        from bus in Benches.Buses from pace in (double[])[4, 9, 13, 18, 22, 27, 35] select (bus, pace);

    [TestMethod]
    public void AWaitOfThreeMillisecondsTakesAtMostSixAtEveryPace()
    {
        for (double pace = 4; pace <= 35; pace += 0.125)
        {
            var clock = new VirtualClock();
            clock.Interpret(pace);
            var pacer = new Pacer(clock);
            for (int wait = 0; wait < 5; wait++)
            {
                Assert.IsInRange(3000, 6000, Microseconds(clock, () => pacer.Wait(3000)), $"{pace} ns");
            }
        }
    }

    [TestMethod]
    [DataRow(2)]
    [DataRow(10)]
    [DataRow(40)]
    public void AnEstimateThatMeasuringCannotMendGivesWayToTheWaits(int hiddenTurns)
    {
        var clock = new VirtualClock();
        clock.Interpret(18);
        var pacer = new Pacer(new SlowToBegin(clock, hiddenTurns));

        long[] waits = [.. Enumerable.Range(0, 100).Select(_ => Microseconds(clock, () => pacer.Wait(3000)))];

        Assert.IsGreaterThan(10_000, waits[0], "The first wait shows the error, and measures again.");
        Assert.IsGreaterThanOrEqualTo(3000, waits.Min());
        Assert.IsLessThanOrEqualTo(6000, waits.Skip(5).Max());
    }

    [TestMethod]
    public void AClockThatIsSetBackWithinAWaitEachHourSpoilsNoEstimate()
    {
        var clock = new VirtualClock();
        clock.Interpret(13);
        var pacer = new Pacer(clock);
        long turn = pacer.TurnPicoseconds;
        for (int hour = 0; hour < 50; hour++)
        {
            clock.Advance(TimeSpan.FromHours(1));
            clock.At(TimeSpan.FromMicroseconds((clock.Nanoseconds / 1000) + 500), () => clock.JumpTimeOfDay(TimeSpan.FromMilliseconds(-2)));
            pacer.Wait(3000);
        }

        Assert.IsGreaterThan(0.9 * turn, pacer.TurnPicoseconds);
    }

    [TestMethod]
    [DynamicData(nameof(Hosts))]
    public void EveryStartIsRightOnTheSlowestModule(BusKind bus, double pace)
    {
        foreach ((StartState start, ModuleTiming timing) in
            from start in Enum.GetValues<StartState>() from timing in Benches.Profiles select (start, timing))
        {
            Geometry geometry = bus.Fit(start == StartState.Cold ? Geometry.Lcd40x4 : Geometry.Lcd16x2);
            using var bench = new Bench(geometry, bus, timing, oscillatorKilohertz: 190, start: start);
            bench.Clock.Interpret(pace);
            bench.Show(Benches.Filling(geometry));

            Assert.AreEqual(Benches.Filling(geometry), bench.Glass.Text.Replace("\n", ""), $"{start} {timing.Name}");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Hosts))]
    public void AnUnsteadyHostBreaksNoRuleAndComesToRest(BusKind bus, double pace)
    {
        foreach ((string kind, int seed) in
            from kind in UnsteadyHosts.Kinds from seed in Enumerable.Range(0, 3) select (kind, seed))
        {
            using var bench = new Bench(Geometry.Lcd16x2, bus, oscillatorKilohertz: 190);
            bench.Clock.Interpret(pace);
            bench.With(kind, seed).Show("Temp 21.5C");
            bench.Run(4000, bench.Screen.Tick);

            List<long> ticks = [];
            bench.Run(4000, () => ticks.Add(Microseconds(bench.Clock, bench.Screen.Tick)));

            Assert.AreEqual("Temp 21.5C|", bench.Shown());
            Assert.IsLessThanOrEqualTo(2, ticks.Count(taken => taken > 70_000), $"{kind} {seed}");
        }
    }

    private static long Microseconds(VirtualClock clock, Action work)
    {
        long start = clock.Nanoseconds;
        work();
        return (clock.Nanoseconds - start) / 1000;
    }

    // A loop that costs more to enter than to skip, as from a cold cache. Short trials charge that to their turns.
    private sealed class SlowToBegin(VirtualClock clock, int hiddenTurns) : Clock
    {
        public override long ReadMicroseconds() => clock.ReadMicroseconds();

        public override long ReadMilliseconds() => clock.ReadMilliseconds();

        public override void Spin(int turns) => clock.Spin(turns == 0 ? 0 : turns + hiddenTurns);
    }
}
