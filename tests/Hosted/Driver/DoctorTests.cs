using NanoLcd.Diagnostics;

namespace NanoLcd.HostedTests;

[TestClass]
public class DoctorTests
{
    public static IEnumerable<(BusKind, int)> Readable =>
        [.. Benches.ReadableBuses.Select(bus => (bus, 20)), (BusKind.Gpio4ReadWrite, 40), (BusKind.Gpio8ReadWrite, 40)];

    [TestMethod]
    [DynamicData(nameof(Readable))]
    public void AHealthyModuleIsNeverAccused(BusKind bus, int columns)
    {
        foreach ((ModuleTiming timing, StartState start, int kilohertz, double call) in
            from timing in Benches.Profiles
            from start in Enum.GetValues<StartState>()
            from kilohertz in (int[])[122, 190, 350]
            from call in (double[])[0.05, 6, 300]
            select (timing, start, kilohertz, call))
        {
            var bench = new Bench(new Geometry(columns, 4), bus, timing, oscillatorKilohertz: kilohertz, callMicroseconds: call, start: start);
            Diagnosis diagnosis = Doctor.Examine(bench.Lcd);

            string where = $"{timing.Name} {start} {kilohertz} kHz {call} µs";
            Assert.IsNull(diagnosis.GetFindings().FirstOrDefault()?.Message, where);
            Assert.IsNull(bench.Violations.FirstOrDefault()?.ToString(), where);
            Assert.IsTrue(call > 6 || Math.Abs(diagnosis.OscillatorKilohertz - kilohertz) < kilohertz / 10, $"{diagnosis.OscillatorKilohertz} kHz for {where}");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Readable))]
    public void EverySingleFaultIsNamed(BusKind bus, int columns)
    {
        LcdPins[] pins = [.. PinLabels.Each(new Bench(new Geometry(columns, 4), bus).Wired)];
        (string Fault, LcdPins Pins)[] faults =
        [
            .. pins.Select(pin => ($"stuck-high:{pin}", pin)),
            .. pins.Select(pin => ($"stuck-low:{pin}", pin)),
            .. from first in pins from second in pins where first < second select ($"bridge:{first}-{second}", first | second),
        ];
        var wrong = new List<string>();
        foreach (((string fault, LcdPins guilty), StartState start, NibblePhaseRule rule) in
            from fault in faults from start in Enum.GetValues<StartState>() from rule in Enum.GetValues<NibblePhaseRule>() select (fault, start, rule))
        {
            var bench = new Bench(new Geometry(columns, 4), bus, start: start);
            bench.Module.PhaseRule = rule;
            bench.Faults.Add(fault);
            Finding[] findings = Doctor.Examine(bench.Lcd).GetFindings();

            LcdPins named = findings.Aggregate(LcdPins.None, (all, finding) => all | finding.Pins);
            bool admitsDoubt = findings.Any(finding => finding.Message.Contains("cannot be told apart"));
            if ((named != guilty && !(admitsDoubt && (named & guilty) != 0)) || bench.Clock.Nanoseconds > 3e9)
            {
                wrong.Add($"{fault} {start} {rule}: {string.Join(' ', findings.Select(finding => finding.Message))}");
            }
        }

        Assert.IsEmpty(wrong, string.Join('\n', wrong.Take(40)));
    }

    [TestMethod]
    [DataRow(BusKind.Gpio4ReadWrite, "no module")]
    [DataRow(BusKind.Gpio8ReadWrite, "no module")]
    [DataRow(BusKind.Pcf8574, "backpack at 0x27 does not acknowledge")]
    public void NothingAttachedIsSaidSo(BusKind bus, string message)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus);
        bench.Faults.Unplug();

        Assert.Contains(message, Assert.ContainsSingle(Doctor.Examine(bench.Lcd).GetFindings()).Message);
    }

    [TestMethod]
    public void ABackpackWithNoModuleIsSaidSo()
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        bench.Module.PowerOff();

        Assert.Contains("no module", Assert.ContainsSingle(Doctor.Examine(bench.Lcd).GetFindings()).Message);
    }

    [TestMethod]
    [DataRow(false, "DDRAM does not hold")]
    [DataRow(true, "CGRAM does not hold")]
    public void ADeadRamBitIsFound(bool cgram, string message)
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Gpio4ReadWrite);
        ControllerModel controller = bench.Module.Controllers[0];
        bench.Module.Transferred += _ => (cgram ? controller.Cgram : controller.Ddram)[0x13] |= 4;

        Assert.Contains(message, Assert.ContainsSingle(Doctor.Examine(bench.Lcd).GetFindings()).Message);
    }

    [TestMethod]
    [DataRow(BusKind.Gpio4)]
    [DataRow(BusKind.Gpio8)]
    public void ThePatternsRevealEachBadLineAsTheKeySays(BusKind bus)
    {
        LcdPins lines = new Bench(Geometry.Lcd16x2, bus).Wired & ~LcdPins.E;
        foreach ((LcdPins pin, string fault) in from pin in PinLabels.Each(lines) from fault in (string[])["stuck-high", "stuck-low"] select (pin, fault))
        {
            var bench = new Bench(Geometry.Lcd16x2, bus);
            bench.Faults.Add($"{fault}:{pin}");
            Inspection.Show(bench.Lcd, InspectionPattern.Lines);
            Assert.AreNotEqual("01248@Pp|01248@Pp", bench.Shown());

            LcdPins wrong = bench.Module.Levels ^ (LcdPins.D0 | LcdPins.D2 | LcdPins.D4 | LcdPins.D6);
            Inspection.Show(bench.Lcd, InspectionPattern.Checker);
            wrong |= bench.Module.Levels ^ (LcdPins.RS | LcdPins.D1 | LcdPins.D3 | LcdPins.D5 | LcdPins.D7);
            Assert.AreEqual(pin, wrong & lines);
        }
    }
}
