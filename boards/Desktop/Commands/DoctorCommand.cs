using System.CommandLine;
using System.Text.Json.Nodes;
using NanoLcd.Diagnostics;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

internal static class DoctorCommand
{
    public static Command Create(BenchOptions options, Streams streams)
    {
        Command command = options.CreateCommand("doctor", "Test the module and its wiring, and name what is wrong");
        command.SetAction(parsed =>
        {
            using var session = new Session(options, parsed, streams);
            Hd44780 lcd = session.Bench.Lcd;
            Report report = session.Report;
            Diagnosis diagnosis = Doctor.Examine(lcd);
            Finding[] findings = diagnosis.GetFindings();
            report.Json["findings"] = new JsonArray([.. findings.Select(finding => new JsonObject
            {
                ["pins"] = new JsonArray([.. PinLabels.Each(finding.Pins).Select(pin => (JsonNode)pin.ToString())]),
                ["message"] = finding.Message,
            })]);
            report.Json["oscillatorKhz"] = diagnosis.OscillatorKilohertz > 0 ? diagnosis.OscillatorKilohertz : null;
            Array.ForEach(diagnosis.GetNotes(), report.Text.WriteLine);
            Array.ForEach(findings, finding => report.Text.WriteLine($"Fault: {finding.Message}"));
            string? problem = diagnosis.IsHealthy ? DemoCommand.Attempt(() => Conclude(lcd, report)) : null;
            session.RunOn(() => { });
            return Math.Max(session.Finish(problem), diagnosis.IsHealthy ? 0 : 1);
        });
        return command;
    }

    private static void Conclude(Hd44780 lcd, Report report)
    {
        if (lcd.Bus.CanRead)
        {
            report.Text.WriteLine("No fault found.");
            lcd.Write("Test OK");
            return;
        }

        // The last pattern is the final frame.
        foreach (InspectionPattern pattern in Enum.GetValues<InspectionPattern>())
        {
            Inspection.Show(lcd, pattern);
            report.Text.WriteLine($"{Environment.NewLine}{pattern}: {Inspection.KeyOf(pattern)}");
            if (pattern != InspectionPattern.Rom)
            {
                report.PrintFrame();
            }
        }
    }
}
