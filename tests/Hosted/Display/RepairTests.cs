namespace NanoLcd.HostedTests;

[TestClass]
public class RepairTests
{
    [TestMethod]
    [DynamicData(nameof(Benches.Buses), typeof(Benches))]
    public void NoDotOfAHealthyDisplayEverChanges(BusKind bus)
    {
        foreach (Geometry geometry in new[] { Geometry.Lcd16x2, Geometry.Lcd16x1Split, new Geometry(20, 1), Geometry.Lcd20x4, bus.Fit(Geometry.Lcd40x4) })
        {
            using var bench = new Bench(geometry, bus, oscillatorKilohertz: 190);
            bench.Show(bench.Screen.DefineEightGlyphs() + Benches.Filling(geometry));
            string picture = bench.Picture();
            bench.Module.Transferred += transfer => Assert.AreEqual(picture, bench.Picture(), $"after {transfer} on {geometry}");

            Assert.IsGreaterThan(geometry.Columns * geometry.Rows, bench.Record(() => bench.Run(1000, bench.Screen.Tick)).Count);
            Assert.AreEqual(0, bench.Screen.Upsets);
        }
    }

    [TestMethod]
    [DataRow(BusKind.Gpio4, 0.02)]
    [DataRow(BusKind.Gpio8, 0.02)]
    [DataRow(BusKind.Gpio4ReadWrite, 0.021)]
    [DataRow(BusKind.Gpio8ReadWrite, 0.02)]
    public void RepairTakesAboutTwoPercentOfAParallelBus(BusKind bus, double share)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus);
        bench.Show(bench.Screen.DefineEightGlyphs() + Benches.Filling(Geometry.Lcd16x2));
        long busy = 0;
        long longest = 0;
        bench.Run(60_000, () =>
        {
            long start = bench.Clock.Nanoseconds;
            bench.Screen.Tick();
            busy += bench.Clock.Nanoseconds - start;
            longest = Math.Max(longest, bench.Clock.Nanoseconds - start);
        });

        Assert.IsLessThan(share, busy / 60e9);
        Assert.IsLessThan(8_000_000, longest);
    }

    [TestMethod]
    [DynamicData(nameof(Benches.Buses), typeof(Benches))]
    public void AnUpsetAtAnyMomentIsGoneWithinTheSetTime(BusKind bus)
    {
        foreach ((int limit, int at) in from limit in (int[])[1000, 2000] from at in Enumerable.Range(0, 60) select (limit, at * 17))
        {
            var bench = new Bench(Geometry.Lcd20x4, bus);
            bench.Screen.RepairMilliseconds = limit;
            bench.Show("Größe €\n\n\nlast");
            bench.Run(at, bench.Screen.Tick);
            (at % 2 == 0 ? bench.Faults.PowerCycle : (Action)(() => bench.Module.Scramble(at)))();
            string shown = "";
            bench.Clock.At(bench.Clock.Nanoseconds + (limit * 1_000_000L), () => shown = bench.Shown());
            bench.Run(limit, bench.Screen.Tick);

            Assert.AreEqual("Größe €|||last", shown, $"{limit} ms, struck at {at} ms");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Benches.Buses), typeof(Benches))]
    public void AMissingDisplayHoldsNothingUpAndIsDrawnWhenItComes(BusKind bus)
    {
        var bench = new Bench(Geometry.Lcd16x2, bus);
        bench.Faults.Unplug();
        bench.Show("there?");
        bench.Run(3000, bench.Screen.Tick);
        bench.Show("back €");
        Assert.AreEqual(bench.Lcd.Bus.CanRead || bench.Backpack != null, bench.Screen.Problem != null);
        Assert.IsLessThan(3_300_000_000, bench.Clock.Nanoseconds);

        bench.Faults.PlugIn();
        bench.Run(2000, bench.Screen.Tick);
        Assert.AreEqual(("back €|", null, 100), (bench.Shown(), bench.Screen.Problem, bench.Glass.Backlight));
    }

    [TestMethod]
    [DynamicData(nameof(Benches.ReadableBuses), typeof(Benches))]
    public void ReadingBackCountsEachUpset(BusKind bus)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus);
        ControllerModel controller = bench.Module.Controllers[0];
        bench.Show("€ ok");
        Action[] upsets = [() => controller.Ddram[0x4F] ^= 1, () => controller.Cgram[controller.Ddram[0] * 8] ^= 1, () => bench.Module.LeaveNibblePending(8)];
        foreach ((int before, Action upset) in upsets.Index())
        {
            upset();
            bench.Run(2700, bench.Screen.Tick);
            Assert.IsInRange(before + 1, 2 * (before + 1), bench.Screen.Upsets);
            bench.Violations.Take();
        }
    }

    [TestMethod]
    public void TheCursorComesBackToItsCell()
    {
        using var bench = new Bench(Geometry.Lcd40x4);
        bench.Screen.ShowCursor(7, 2);
        bench.Show("text");
        string picture = bench.Picture();
        bench.Run(2000, () =>
        {
            bench.Screen.Tick();
            Assert.AreEqual(picture, bench.Picture());
        });

        Assert.AreEqual(0x1F, bench.Glass.Dots(7, 2)[7]);
    }

    [TestMethod]
    [DynamicData(nameof(Benches.ReadableBuses), typeof(Benches))]
    public void WithVerifyingOffRepairRewritesAndReadsNoRam(BusKind bus)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus);
        bench.Screen.VerifiesByReading = false;
        bench.Show("text");
        bench.Module.Controllers[0].Ddram[0] = (byte)'n';

        Assert.DoesNotContain(transfer => transfer.Kind == TransferKind.Read, bench.Record(() => bench.Run(2000, bench.Screen.Tick)));
        Assert.AreEqual(("text|", 0, null), (bench.Shown(), bench.Screen.Upsets, bench.Screen.Problem));
    }

    [TestMethod]
    [DynamicData(nameof(Benches.Buses), typeof(Benches))]
    public void TheTextComesBackOnceAShortIsMended(BusKind bus)
    {
        var bench = new Bench(Geometry.Lcd16x2, bus);
        bench.Faults.StickHigh(LcdPins.D5);
        Assert.AreNotEqual("text €|", bench.Show("text €"));
        bench.Faults.MendWires();
        bench.Run(2000, bench.Screen.Tick);

        Assert.AreEqual(("text €|", null), (bench.Shown(), bench.Screen.Problem));
    }

    [TestMethod]
    public void RepairCanBeTurnedOff()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Screen.RepairMilliseconds = 0;
        bench.Show("text");

        Assert.IsEmpty(bench.Record(() => bench.Run(5000, bench.Screen.Tick)));
    }
}
