namespace NanoLcd.HostedTests;

/// <summary>The slowest module, on a host whose speed is not constant.</summary>
[TestClass]
public class UnsteadyHostTests
{
    private const string First = "WiFi -67dBm ch11Heap 83412 B fre";
    private const string Second = "3333ffffUUUUwwwwTemp 21.5C  ok !";

    private static readonly double[] s_calls = [0.05, 0.3, 0.8, 1.5, 3, 6, 12, 19, 25, 40];

    public static IEnumerable<(BusKind, string)> Flaws => from bus in Benches.Buses from kind in UnsteadyHosts.Kinds select (bus, kind);

    public static IEnumerable<(BusKind, double)> Steps => from bus in Benches.Buses from factor in (double[])[1.15, 1.3, 2, 4] select (bus, factor);

    [TestMethod]
    [DynamicData(nameof(Flaws))]
    public void NoFlawCausesAViolation(BusKind bus, string kind)
    {
        foreach ((double call, int seed) in from call in s_calls from seed in Enumerable.Range(0, 20).Sampled(4, (int)bus) select (call, seed))
        {
            Bench bench = Create(bus, call).With(kind, seed);
            for (int frame = 0; frame < 6; frame++)
            {
                bench.Show(frame % 2 == 0 ? First : Second);
                bench.Run(170, bench.Screen.Tick);
            }

            Assert.IsNull(bench.Violations.FirstOrDefault()?.ToString(), $"{call} µs, seed {seed}");
            Assert.AreEqual(Second, bench.Shown().Replace("|", ""));
        }
    }

    [TestMethod]
    [DataRow(0.5)]
    [DataRow(6)]
    [DataRow(19)]
    public void InterruptsOfAnyPeriodCauseNoViolation(double call)
    {
        for (int period = 300; period < 3000; period += period < 800 ? 1 : 13)
        {
            Bench bench = Create(BusKind.Gpio4, call);
            bench.Clock.Flaws.InterruptEvery(TimeSpan.FromMicroseconds(period), TimeSpan.FromMicroseconds(100));
            bench.Show(First);
            bench.Show(Second);

            Assert.IsNull(bench.Violations.FirstOrDefault()?.ToString(), $"every {period} µs");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Steps))]
    public void AStepUpAtAnyMomentHitsOneRunAtMostAndThatIsSentAgain(BusKind bus, double factor)
    {
        foreach ((double call, bool withScreen) in from call in (double[])[0.4, 2, 6, 19, 60] from withScreen in (bool[])[false, true] select (call, withScreen))
        {
            Bench steady = Create(bus, call);
            WriteRows(steady, withScreen);
            long span = steady.Clock.Nanoseconds;
            foreach (int part in Enumerable.Range(0, 150).Sampled(6, seed: (int)(call * factor * 100)))
            {
                // Closer together towards the end, where the runs are.
                Bench bench = Create(bus, call);
                bench.Module.PhaseRule = (NibblePhaseRule)(part % 2);
                bench.Clock.Flaws.StepSpeed(TimeSpan.FromMicroseconds(span / 1000.0 * Math.Pow(part / 150.0, 0.3)), factor);
                Assert.IsLessThanOrEqualTo(1, WriteRows(bench, withScreen), $"{call} µs, part {part}");
            }
        }
    }

    [TestMethod]
    [DataRow(2)]
    [DataRow(6)]
    public void AHostThatSlowsDownWhileItIsMeasuredAndThenRecoversIsRight(double call)
    {
        for (double at = 0; at < 50; at += 0.05)
        {
            Bench bench = Create(BusKind.Gpio4, call);
            bench.Clock.Flaws.StepSpeed(TimeSpan.FromMilliseconds(at), 0.25);
            bench.Lcd.Initialize();
            bench.Clock.CallMicroseconds = call;

            Assert.IsLessThanOrEqualTo(1, WriteRows(bench, withScreen: false), $"{at} ms");
        }
    }

    [TestMethod]
    public void AHostThatWasSlowDuringStartUpLosesNoByte()
    {
        var bench = Create(BusKind.Gpio4, 12);
        bench.Lcd.Write("> ");
        bench.Clock.CallMicroseconds = 6;
        bench.Lcd.Write("first");
        Assert.AreEqual("> first|", bench.Shown());
        Assert.IsNotEmpty(bench.Violations.Take());

        bench.Lcd.Write(new byte[800], 0, 800);
        Assert.IsEmpty(bench.Violations.Take());
    }

    [TestMethod]
    [DynamicData(nameof(Benches.Buses), typeof(Benches))]
    public void SendingAgainKeepsTheShiftTheEntryModeAndTheCursor(BusKind bus)
    {
        foreach ((Direction direction, bool shifts, int length) in
            from direction in Enum.GetValues<Direction>() from shifts in (bool[])[false, true] from length in Enumerable.Range(2, 12) select (direction, shifts, length))
        {
            Bench[] benches = [Create(bus, 8), Create(bus, 8)];
            foreach (Bench bench in benches)
            {
                bench.Lcd.Write("kept");
                bench.Lcd.SetDisplay(true, CursorStyle.Underline);
                bench.Lcd.ShiftDisplay(Direction.Right);
                bench.Lcd.SetEntryMode(direction, shifts);
                bench.Lcd.SetCursor(9, 1);
                bench.Lcd.Write("ab");
                bench.Clock.CallMicroseconds = bench == benches[0] ? 8 : 2;
                bench.Lcd.Write(First[..length]);
                bench.Lcd.Write("z");
            }

            Assert.AreEqual(benches[0].Picture(), benches[1].Picture(), $"{direction} {shifts} {length}");
            Assert.AreEqual(benches[0].Ddram(0, 0x68), benches[1].Ddram(0, 0x68));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Benches.ReadableBuses), typeof(Benches))]
    public void AReadThatCameTooFastIsMadeAgain(BusKind bus)
    {
        Bench bench = Create(bus, 8);
        bench.Lcd.Write("0123456789");
        bench.Lcd.SetCursor(0, 0);
        bench.Faults.BeforeStrobe(bench.Faults.NextStrobe + 6, () => bench.Clock.CallMicroseconds = 2);
        byte[] read = new byte[10];
        bench.Lcd.Read(read, 0, 10);

        Assert.AreEqual("30313233343536373839", Convert.ToHexString(read));
        Assert.AreEqual("0123456789|", bench.Shown());
    }

    [TestMethod]
    [DataRow(1000)]
    [DataRow(10_000)]
    public void AClockOfCoarseStepsStillGivesWholeWaits(int stepMicroseconds)
    {
        var clock = new VirtualClock();
        var pacer = new Pacer(new CoarseClock(clock, stepMicroseconds));
        long start = clock.Nanoseconds;
        pacer.Wait(100);

        Assert.IsInRange(100_000, 400_000, clock.Nanoseconds - start);
        Assert.IsLessThan(500_000_000, start);
    }

    private static Bench Create(BusKind bus, double call) => new(Geometry.Lcd16x2, bus, oscillatorKilohertz: 190, callMicroseconds: call);

    // Gives the number of rows during which a rule was broken. Each must be right as soon as it has been written.
    private static int WriteRows(Bench bench, bool withScreen)
    {
        int hit = 0;
        string[] expected = [new(' ', 16), new(' ', 16)];
        for (int i = 0; i < 4; i++)
        {
            string text = expected[i % 2] = (First + Second).Substring(16 * i, 16);
            if (withScreen)
            {
                bench.Screen.Write(0, i % 2, text);
                bench.Screen.Flush();
            }
            else
            {
                bench.Lcd.SetCursor(0, i % 2);
                bench.Lcd.Write(text);
            }

            hit += bench.Violations.Take().Count > 0 ? 1 : 0;
            Assert.AreEqual(string.Join('\n', expected), bench.Glass.Text);
        }

        return hit;
    }

    private sealed class CoarseClock(VirtualClock clock, int step) : Clock
    {
        public override long ReadMicroseconds() => clock.ReadMicroseconds() / step * step;

        public override void Spin(int turns) => clock.Spin(turns);
    }
}
