using System.CommandLine;
using System.Text.Json.Nodes;
using NanoLcd.Esp32;

namespace NanoLcd.Desktop;

internal static class CheckCommand
{
    public static Command Create(BenchOptions options, Streams streams)
    {
        var paths = new Argument<string[]>("FILE") { Description = "A panel.txt, or a feed", Arity = ArgumentArity.OneOrMore };
        var kind = new Choice<bool?>("--as", "What the files are", [("auto", null), ("config", false), ("feed", true)]);
        var json = new Option<bool>("--json") { Description = "Print the same as JSON", Arity = ArgumentArity.Zero };
        var command = new Command("check", "Find a file's errors and near misses, without running it") { paths, kind, options.Size, json };
        command.SetAction(parsed =>
        {
            Geometry? size = parsed.GetValue(options.Size) == null ? null : options.GeometryOf(parsed);
            (string Path, Script Script)[] scripts = [.. CommandLine.WordsOf(parsed, paths).Select(path => (path, Script.Load(path, kind.Of(parsed))))];
            Result[] results = [.. scripts.Select(file => new Result(file.Path, file.Script, new Checkup(file.Script, size)))];
            if (parsed.GetValue(json))
            {
                Report.Print(streams.Output, new JsonArray([.. results.Select(result => result.ToJson())]));
            }
            else
            {
                Array.ForEach(results, result => result.Print(streams.Output));
            }

            return results.SelectMany(result => result.Remarks).Select(remark => remark.IsError ? 2 : 1).DefaultIfEmpty().Max();
        });
        return command;
    }

    private sealed class Result(string path, Script script, Checkup checkup)
    {
        private readonly Remark? _againstC3 = checkup.ErrorsOn(Chip.C3, isSmallImage: true).FirstOrDefault();

        public Remark[] Remarks { get; } = [.. checkup.Remarks, .. checkup.PinWarnings];

        private string Kind => script.IsFeed ? "feed" : "config";

        private string? WhyNoC3 => _againstC3 == null ? null : $"line {_againstC3.Line}: {_againstC3.Message}";

        public void Print(TextWriter output)
        {
            Array.ForEach(Remarks, remark => output.WriteLine(remark.Describe(path)));
            IEnumerable<string> uses = checkup.Limits.Select(limit => $"{limit.Used}/{limit.Most} {limit.Name}");
            output.WriteLine(TerminalText.Safe($"{path}: a {Kind} for a {checkup.Setup.Geometry}, with {string.Join(", ", uses)}"));
            output.WriteLine(TerminalText.Safe(WhyNoC3 == null ? $"{path}: it suits a C3" : $"{path}: it does not suit a C3: {WhyNoC3}"));
        }

        public JsonObject ToJson() => new()
        {
            ["file"] = path,
            ["kind"] = Kind,
            ["size"] = checkup.Setup.Geometry.ToString(),
            ["remarks"] = new JsonArray([.. Remarks.Select(remark => new JsonObject
            {
                ["line"] = remark.Line,
                ["severity"] = remark.Severity,
                ["message"] = remark.Message,
            })]),
            ["limits"] = new JsonArray([.. checkup.Limits.Select(limit => new JsonObject
            {
                ["name"] = limit.Name,
                ["used"] = limit.Used,
                ["most"] = limit.Most,
            })]),
            ["suitsC3"] = _againstC3 == null,
            ["whyNoC3"] = WhyNoC3,
        };
    }
}
