using System.CommandLine;
using NanoLcd.Diagnostics;

namespace NanoLcd.Desktop;

internal static class DemoCommand
{
    private static readonly string s_names = "edm1602-19, lcm1602b, " + string.Join(", ", Enum.GetNames<InspectionPattern>()).ToLowerInvariant();

    public static Command Create(BenchOptions options, Streams streams)
    {
        var name = new Argument<string>("NAME") { Description = s_names, Arity = ArgumentArity.ZeroOrOne };
        Command command = options.CreateCommand("demo", "Run a data sheet's example program, or show an inspection pattern");
        command.Add(name);
        command.SetAction(parsed =>
        {
            Action<Session> demo = Find(parsed.GetValue(name)?.ToLowerInvariant());
            using var session = new Session(options, parsed, streams);
            string? problem = Attempt(() => demo(session));
            session.RunOn(() => { });
            return session.Finish(problem);
        });
        return command;
    }

    /// <summary>Uses the bare driver, and gives what stopped it, if anything did.</summary>
    public static string? Attempt(Action use)
    {
        try
        {
            use();
            return null;
        }
        catch (Exception exception) when (exception is LcdBusException or TimeoutException)
        {
            return exception.Message;
        }
    }

    private static Action<Session> Find(string? name) => name switch
    {
        "edm1602-19" => session => DataSheetPrograms.Edm160219(session.Bench.Lcd, milliseconds => session.Run(milliseconds, () => { })),
        "lcm1602b" => session => DataSheetPrograms.Lcm1602B(session.Bench.Lcd, milliseconds => session.Run(milliseconds, () => { })),
        [>= 'a' and <= 'z', ..] when Enum.TryParse(name, ignoreCase: true, out InspectionPattern pattern) && !name.Contains(',') => session => ShowPattern(session, pattern),
        _ => throw new UsageException($"{(name == null ? "demo needs a name" : $"There is no demo '{name}'")}: use one of {s_names}."),
    };

    private static void ShowPattern(Session session, InspectionPattern pattern)
    {
        Inspection.Show(session.Bench.Lcd, pattern);
        session.Report.Text.WriteLine(Inspection.KeyOf(pattern));
    }
}
