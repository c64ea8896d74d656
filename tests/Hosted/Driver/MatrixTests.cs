namespace NanoLcd.HostedTests;

/// <summary>Every geometry, bus, profile and start state, on the slowest and fastest oscillator and host.</summary>
[TestClass]
public class MatrixTests
{
    private static readonly Geometry[] s_geometries =
    [
        .. Enumerable.Range(8, 33).SelectMany(columns => new[] { new Geometry(columns, 1), new Geometry(columns, 2) }),
        new Geometry(80, 1), Geometry.Lcd16x1Split, Geometry.Lcd16x4, Geometry.Lcd20x4, Geometry.Lcd40x4,
        new Geometry(80, 2), new Geometry(80, 4), new Geometry(80, 4).WithOrder(4, 2, 1, 3),
    ];

    public static IEnumerable<(BusKind, StartState)> Cases => Benches.Buses.SelectMany(bus => Enum.GetValues<StartState>().Select(start => (bus, start)));

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void TheRightTextShowsWithNoViolation(BusKind bus, StartState start)
    {
        IEnumerable<(Geometry, ModuleTiming, int, double)> sweep =
            from geometry in s_geometries
            where bus.Reaches(geometry)
            from timing in ProfilesOn(bus)
            from kilohertz in (int[])[190, 350]
            from call in (double[])[0.05, 300]
            select (geometry, timing, kilohertz, call);
        foreach ((Geometry geometry, ModuleTiming timing, int kilohertz, double call) in sweep.Sampled(20, seed: (8 * (int)bus) + (int)start))
        {
            var bench = new Bench(geometry, bus, timing, oscillatorKilohertz: kilohertz, callMicroseconds: call, start: start);
            string text = Benches.Filling(geometry);
            bench.Show(text);

            string where = $"{geometry} {timing.Name} {kilohertz} kHz {call} µs";
            Assert.IsNull(bench.Violations.FirstOrDefault()?.ToString(), where);
            Assert.AreEqual(text, bench.Glass.Text.Replace("\n", ""), where);
        }
    }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void TheSameHoldsOnAnUnsteadyHost(BusKind bus, StartState start)
    {
        int seed = 0;
        foreach ((string flaw, ModuleTiming timing, double call) in
            from flaw in UnsteadyHosts.Kinds
            from timing in ProfilesOn(bus)
            from call in (double[])[0.05, 0.5, 2, 6, 19, 300]
            select (flaw, timing, call))
        {
            Geometry geometry = bus.Fit(s_geometries[++seed % s_geometries.Length]);
            Bench bench = new Bench(geometry, bus, timing, oscillatorKilohertz: 190, callMicroseconds: call, start: start).With(flaw, seed);
            string text = Benches.Filling(geometry);
            bench.Show(text);

            string where = $"{geometry} {timing.Name} {flaw} {seed} {call} µs";
            Assert.IsNull(bench.Violations.FirstOrDefault()?.ToString(), where);
            Assert.AreEqual(text, bench.Glass.Text.Replace("\n", ""), where);
        }
    }

    [TestMethod]
    [DynamicData(nameof(Benches.Buses), typeof(Benches))]
    public void TheDefaultProfileSuitsEveryModuleAtEveryHostSpeed(BusKind bus)
    {
        foreach (ModuleTiming timing in Benches.Profiles)
        {
            for (double call = 0.05; call <= 300; call *= 1.17)
            {
                using var bench = new Bench(Geometry.Lcd16x2, bus, timing, oscillatorKilohertz: 190, callMicroseconds: call) { DriverTiming = ModuleTiming.Any };
                bench.Show("Größe € 3333ffff");
                bench.Screen.RepairNow();
                Assert.AreEqual("Größe € 3333ffff|", bench.Shown());
                Assert.IsNull(bench.Violations.FirstOrDefault()?.ToString(), $"{timing.Name} {call} µs");
            }
        }
    }

    private static ModuleTiming[] ProfilesOn(BusKind bus) => bus < BusKind.Aip31068 ? [.. Benches.Profiles, ModuleTiming.Ws0010] : Benches.Profiles;
}
