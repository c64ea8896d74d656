using CsCheck;

namespace NanoLcd.HostedTests;

/// <summary>Whatever happens, two seconds of ticks later the glass has every dot that an undisturbed one has.</summary>
[TestClass]
public class HealingTests
{
    private static int s_healed;

    private enum Fault
    {
        Stray,
        Drop,
        PowerCycle,
        Scramble,
        Unplug,
    }

    public static IEnumerable<(BusKind, NibblePhaseRule, string)> Cases =>
        from bus in Benches.Buses
        from rule in Enum.GetValues<NibblePhaseRule>()
        from size in (string[])["16x2", "16x1", "40x4", "oled", "80x2", "80x4"]
        where Suits(bus, rule, size)
        select (bus, rule, size);

    [ClassCleanup]
    public static void PrintTheCount(TestContext context) => context.DisplayMessage(MessageLevel.Informational, $"{s_healed} faults healed.");

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void AFaultAtEveryStrobeOfStartUpAFrameAndARepairPassHeals(BusKind bus, NibblePhaseRule rule, string size)
    {
        Bench healthy = Create(bus, rule, size);
        Work(healthy);
        string picture = healthy.Picture();

        foreach (int strobe in Enumerable.Range(1, (int)healthy.Faults.NextStrobe - 1).Sampled(10, seed: (9 * (int)bus) + (int)rule))
        {
            foreach (Fault kind in Enum.GetValues<Fault>())
            {
                RequireHealing(Create(bus, rule, size), picture, (kind, strobe, 30));
            }
        }
    }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void RandomSequencesOfFaultsHeal(BusKind bus, NibblePhaseRule rule, string size)
    {
        Bench healthy = Create(bus, rule, size);
        Work(healthy);
        string picture = healthy.Picture();
        Gen.Select(Gen.Enum<Fault>(), Gen.Long[1, healthy.Faults.NextStrobe], Gen.Int[0, 1000]).Array[2, 12]
            .Check(faults => RequireHealing(Create(bus, rule, size), picture, faults), count: 100);
    }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void FaultsHealOnAnUnsteadyHost(BusKind bus, NibblePhaseRule rule, string size)
    {
        Bench healthy = Create(bus, rule, size);
        Work(healthy);
        string picture = healthy.Picture();
        var random = new Random(size.Length + (int)bus);
        for (int round = 0; round < 90; round++)
        {
            Bench bench = Create(bus, rule, size).With(UnsteadyHosts.Kinds[round % UnsteadyHosts.Kinds.Length], round);
            bench.Clock.Flaws.StepSpeed(TimeSpan.FromMilliseconds(random.Next(200)), 1 + (round % 4));
            RequireHealing(bench, picture, ((Fault)(round % 5), random.NextInt64(1, healthy.Faults.NextStrobe), 30));
        }
    }

    // The large sizes take long, and differ from a 40x4 only above the bus.
    private static bool Suits(BusKind bus, NibblePhaseRule rule, string size) => size switch
    {
        "oled" => bus < BusKind.Aip31068,
        "80x2" or "80x4" => bus == (size == "80x2" ? BusKind.Gpio4ReadWrite : BusKind.Gpio8) && rule == NibblePhaseRule.CountsEveryStrobe,
        _ => bus < BusKind.Aip31068 || (size != "40x4" && rule == NibblePhaseRule.CountsEveryStrobe),
    };

    private static Bench Create(BusKind bus, NibblePhaseRule rule, string size)
    {
        Bench bench = size == "oled"
            ? new Bench(Geometry.Lcd16x2, bus, ModuleTiming.Ws0010, CharacterRom.Russian, oscillatorKilohertz: 190)
            : new Bench(ModuleNames.GeometryOf(size), bus, oscillatorKilohertz: 190);
        bench.Module.PhaseRule = rule;
        return bench;
    }

    private static void Work(Bench bench)
    {
        bench.Show("€ 21.5°C Ω\nŁódź\n\nlast ą");
        bench.Screen.RepairNow();
    }

    // The two seconds count from the last thing that was done to the module, which an earlier fault may have put off.
    // An OLED hears nothing for its first half second.
    private static void RequireHealing(Bench bench, string picture, params (Fault Kind, long Strobe, int Number)[] faults)
    {
        long struck = 0;
        foreach ((Fault kind, long strobe, int number) in faults)
        {
            bench.Faults.BeforeStrobe(strobe, () => struck = Math.Max(struck, bench.Clock.Nanoseconds + (kind == Fault.Unplug ? number * 1_000_000L : 0)));
            Add(bench, kind, strobe, number);
        }

        Work(bench);
        while (bench.Clock.Nanoseconds < struck + 1_950_000_000 + (bench.Glass.IsOled ? 500_000_000 : 0))
        {
            bench.Run(50, bench.Screen.Tick);
        }

        Assert.AreEqual(picture, bench.Picture(), $"{string.Join(", ", faults)}: {bench.Shown()}");
        Assert.IsNull(bench.Screen.Problem, string.Join(", ", faults));
        Interlocked.Increment(ref s_healed);
    }

    private static void Add(Bench bench, Fault kind, long strobe, int number)
    {
        switch (kind)
        {
            case Fault.Stray:
                bench.Faults.StrayStrobe(strobe);
                break;
            case Fault.Drop:
                bench.Faults.DropStrobe(strobe);
                break;
            case Fault.PowerCycle:
                bench.Faults.BeforeStrobe(strobe, bench.Faults.PowerCycle);
                break;
            case Fault.Scramble:
                bench.Faults.BeforeStrobe(strobe, () => bench.Module.Scramble((int)strobe + number));
                break;
            default:
                bench.Faults.BeforeStrobe(strobe, bench.Faults.Unplug);
                bench.Faults.BeforeStrobe(strobe, () => bench.Clock.At(bench.Clock.Nanoseconds + (number * 1_000_000L), bench.Faults.PlugIn));
                break;
        }
    }
}
