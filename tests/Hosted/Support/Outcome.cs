using System.Text;
using System.Text.Json.Nodes;
using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

/// <summary>What a run of the command gave.</summary>
internal sealed record Outcome(int Status, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output) ?? throw new InvalidOperationException(Error);

    /// <summary>The rows of the printed frame without their trailing spaces, divided by bars.</summary>
    public string Rows => string.Join('|', Output.Split('\n').Where(line => line.StartsWith('|')).Select(line => line[1..^1].TrimEnd()));

    public static Outcome Of(params string[] arguments) => WithInput([], arguments);

    public static Outcome WithInput(string input, params string[] arguments) => WithInput(Encoding.UTF8.GetBytes(input), arguments);

    public static Outcome WithInput(byte[] input, params string[] arguments)
    {
        var streams = new Streams(new MemoryStream(input), new StringWriter(), new StringWriter());
        int status = CommandLine.Run(arguments, streams);
        return new Outcome(status, streams.Output.ToString()!.ReplaceLineEndings("\n"), streams.Error.ToString()!.ReplaceLineEndings("\n"));
    }

    public void RequireRefusal(string cause)
    {
        Assert.AreEqual(2, Status, Error);
        Assert.MatchesRegex(@"^error: [^\n]+\n\z", Error);
        Assert.Contains(cause, Error);
    }
}
