using NanoLcd.I2c;

namespace NanoLcd.HostedTests;

/// <summary>Faults that people have reported with other drivers: warm starts, noise, short waits and missing hardware.</summary>
[TestClass]
public class CorruptionCases
{
    [TestMethod]
    public void EveryRestartOfTheMcuAloneWorks()
    {
        foreach ((int pending, NibblePhaseRule rule) in from pending in Enumerable.Range(-2, 34) from rule in Enum.GetValues<NibblePhaseRule>() select (pending, rule))
        {
            using var bench = new Bench(Geometry.Lcd16x2, oscillatorKilohertz: 190, start: pending == -2 ? StartState.Warm8 : StartState.Warm4);
            bench.Module.PhaseRule = rule;

            // Once before the pulse that E makes as it opens, and once after it, where the flowchart itself meets the nibble.
            foreach (int strobe in new[] { 0, 1 })
            {
                if (pending >= 0)
                {
                    bench.Faults.BeforeStrobe(bench.Faults.NextStrobe + strobe, () => bench.Module.LeaveNibblePending(pending, registerSelect: pending > 15));
                }

                using var lcd = new Hd44780(bench.CreateBus(), Geometry.Lcd16x2);
                lcd.SetCursor(0, 1);
                lcd.Write("OK");
                Assert.AreEqual("|OK", bench.Shown());
                Assert.IsTrue(bench.Module.Controllers[0] is { IsTwoLines: true, IsEightBit: false });
            }
        }
    }

    // The emulator has no OLED controller, and those are documented as unsupported: this is the same scenario on an LCD.
    [TestMethod]
    public void TwentyRestartsHalfAByteOutGiveTwentyRightScreens()
    {
        using var bench = new Bench(Geometry.Lcd20x4, start: StartState.HalfByte);
        for (int restart = 0; restart < 20; restart++)
        {
            using var screen = new Screen(new Hd44780(bench.CreateBus(), Geometry.Lcd20x4));
            screen.Write(0, 3, restart);
            screen.Flush();
            Assert.AreEqual($"|||{restart}", bench.Shown());
            bench.Module.LeaveNibblePending(restart);
        }
    }

    [TestMethod]
    [DataRow("stray-e")]
    [DataRow("drop-e")]
    public void OneRecoveryUndoesAHeatersPulse(string fault)
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show("Heat ON €");
        bench.Faults.Add($"{fault}@{bench.Faults.NextStrobe}");
        bench.Show("Heat OFF€");
        bench.Show("Heat ON €");
        bench.Screen.RepairNow();

        Assert.AreEqual("Heat ON €|", bench.Shown());
        bench.Violations.Take();
    }

    [TestMethod]
    public void AThousandNeedlessRecoveriesChangeNothing()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show("Heat ON €");
        ControllerModel controller = bench.Module.Controllers[0];
        byte[] cgram = controller.Cgram[..];
        bench.Module.Transferred += _ => Assert.IsTrue(controller.DisplayOn && controller.Ddram[0] == 'H' && controller.Cgram.SequenceEqual(cgram));
        for (int i = 0; i < 1000; i++)
        {
            bench.Screen.RepairNow();
        }

        Assert.AreEqual("Heat ON €|", bench.Shown());
    }

    [TestMethod]
    public void ALampsCursorAndAPowerCutAreUndoneOnTheSameObject()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show("Lamp €");
        string picture = bench.Picture();
        bench.Module.Controllers[0].Cursor = CursorStyle.Blink | CursorStyle.Underline;
        bench.Module.Controllers[0].Ddram[1] = 0xC3;
        bench.Screen.RepairNow();
        Assert.AreEqual((picture, CursorStyle.None), (bench.Picture(), bench.Module.Controllers[0].Cursor));

        bench.Faults.PowerCycle();
        bench.Clock.Advance(TimeSpan.FromMilliseconds(40));
        bench.Screen.RepairNow();
        Assert.AreEqual(picture, bench.Picture());
    }

    [TestMethod]
    public void AllSixtyFourCgramRowsComeBack()
    {
        using var bench = new Bench(Geometry.Lcd20x4);
        bench.Show(bench.Screen.DefineEightGlyphs() + "text");
        byte[] cgram = bench.Module.Controllers[0].Cgram[..];
        new Random(1).NextBytes(bench.Module.Controllers[0].Cgram);
        bench.Screen.RepairNow();

        CollectionAssert.AreEqual(cgram, bench.Module.Controllers[0].Cgram);
        Assert.AreEqual("▒▒▒▒▒▒▒▒text", bench.Glass.RawRow(0).TrimEnd());
    }

    [TestMethod]
    public void ASlowSplc780TakesAHundredFramesFromTheFastestHost()
    {
        using var bench = new Bench(Geometry.Lcd16x2, timing: ModuleTiming.C1602A, oscillatorKilohertz: 190, callMicroseconds: 0.05);
        for (int frame = 0; frame < 100; frame++)
        {
            string text = Benches.Filling(Geometry.Lcd16x2, frame);
            bench.Lcd.Write(text[..16]);
            bench.Lcd.SetCursor(0, 1);
            bench.Lcd.Write(text[16..]);
            Assert.AreEqual(text.Insert(16, "|"), bench.Shown());
            bench.Lcd.Clear();
        }
    }

    [TestMethod]
    [DataRow(BusKind.Gpio4, 190)]
    [DataRow(BusKind.Pcf8574, 190)]
    [DataRow(BusKind.Gpio4, 137)]
    [DataRow(BusKind.Pcf8574, 137)]
    public void TextAfterClearAndHomeKeepsItsFirstLetter(BusKind bus, int kilohertz)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus, ModuleTiming.Any.WithSlowestOscillator(kilohertz), oscillatorKilohertz: kilohertz);
        bench.Lcd.Clear();
        bench.Lcd.Write("Hello");
        Assert.AreEqual("Hello|", bench.Shown());
        bench.Lcd.Home();
        bench.Lcd.Write("J");
        Assert.AreEqual("Jello|", bench.Shown());
    }

    [TestMethod]
    [DataRow(BusKind.Gpio4)]
    [DataRow(BusKind.Pcf8574)]
    public void TwoLineModeIsSetAndRsNeverMovesAsERises(BusKind bus)
    {
        using var bench = new Bench(Geometry.Lcd20x4, bus, callMicroseconds: 0.05);
        LcdPins before = bench.Module.Levels;
        bench.Module.LevelsChanged += (_, levels) =>
        {
            Assert.IsFalse((levels ^ before).HasFlag(LcdPins.E | LcdPins.RS));
            before = levels;
        };

        Assert.AreEqual("a|b|c|d", bench.Show("a\nb\nc\nd"));
    }

    [TestMethod]
    public void SettingsForAVerySlowModuleAlsoHoldInRecovery()
    {
        using var bench = new Bench(Geometry.Lcd20x4, timing: ModuleTiming.Any.WithPowerOnWait(400).WithWaits(550, 20_000), oscillatorKilohertz: 190);
        bench.Show("Printing €");
        bench.Faults.PowerCycle();
        bench.Clock.Advance(TimeSpan.FromMilliseconds(400));
        bench.Run(2000, bench.Screen.Tick);

        Assert.AreEqual("Printing €|||", bench.Shown());
    }

    [TestMethod]
    public void ThreeThreadsKeepTheirNibblesAndTheirRows()
    {
        using var bench = new Bench(Geometry.Lcd20x4, BusKind.Pcf8574);
        Screen screen = bench.Screen;
        bench.Module.LevelsChanged += (_, _) => Thread.Yield();
        bench.Module.Transferred += _ => Assert.IsFalse(bench.Glass.Row(0).Contains('B') || bench.Glass.Row(1).Contains('A'));
        Task Repeat(Action<int> change) => Task.Factory.StartNew(
            () => Enumerable.Range(1, 500).ToList().ForEach(round =>
            {
                change(round);
                screen.Flush();
            }),
            TaskCreationOptions.LongRunning);
        Task.WaitAll(Repeat(round => screen.Write(0, 0, $"{round}A ")), Repeat(round => screen.Write(0, 1, $"{round}B ")), Repeat(round => screen.Backlight = round % 2 == 0));

        Assert.AreEqual(("500A|500B||", 100), (bench.Shown(), bench.Glass.Backlight));
    }

    [TestMethod]
    [DataRow(BusKind.Gpio4)]
    [DataRow(BusKind.Gpio8)]
    public void WithRwGroundedTheModuleIsNeverRead(BusKind bus)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus);
        bench.Module.LevelsChanged += (_, levels) => Assert.IsFalse(levels.HasFlag(LcdPins.RW));
        bench.Show("5 V");
        bench.Screen.RepairNow();

        Assert.AreEqual("5 V|", bench.Shown());
    }

    [TestMethod]
    public void ABusyFlagThatNeverClearsIsReportedInBoundedTime()
    {
        var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        bench.Faults.StickHigh(LcdPins.D7);

        Assert.Contains("D7", Assert.ThrowsExactly<TimeoutException>(() => bench.Lcd.Write("text")).Message);
        Assert.IsLessThan(300_000_000, bench.Clock.Nanoseconds);
    }

    [TestMethod]
    [DataRow(0x27, 0x3F)]
    [DataRow(0x3F, 0x27)]
    public void AWrongAddressIsNamedAndTheApplicationGoesOn(int fitted, int configured)
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        bench.Backpack!.Address = fitted;
        var screen = new Screen(new Hd44780(new BackpackBus(bench.Backpack.Open, configured), Geometry.Lcd16x2));
        screen.Write(0, 0, "pH 7");
        bench.Run(1000, screen.Tick);
        Assert.Contains($"0x{configured:X2} does not acknowledge", screen.Problem!);

        bench.Backpack.Address = configured;
        bench.Run(2000, screen.Tick);
        bench.Faults.Unplug();
        bench.Run(1000, screen.Tick);
        Assert.Contains($"0x{configured:X2}", screen.Problem!);
        bench.Faults.PlugIn();
        bench.Run(2000, screen.Tick);
        Assert.AreEqual(("pH 7|", null), (bench.Shown(), screen.Problem));
    }
}
