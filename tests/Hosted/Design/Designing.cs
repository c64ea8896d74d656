using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NanoLcd.HostedTests;

/// <summary><c>nanolcd design</c> on a file of its own, and a client that has its address.</summary>
internal sealed class Designing : IDisposable
{
    private readonly Running _command;

    /// <param name="bytes">Null for no file at all.</param>
    /// <param name="options">More of the command line.</param>
    public Designing(byte[]? bytes, params string[] options)
    {
        _command = new Running(["design", "--no-browser", .. options, .. bytes == null ? [] : (string[])[Folder.Write("panel.txt", bytes)]]);
        Running.Until(() => _command.Output.Contains("Ctrl+C"));
        Http.BaseAddress = new Uri(Regex.Match(_command.Output, @"http://\S+").Value);
    }

    public Designing(string text, params string[] options)
        : this(Encoding.UTF8.GetBytes(text), options)
    {
    }

    public Folder Folder { get; } = new();

    public string Path => Folder["panel.txt"];

    public HttpClient Http { get; } = new(new HttpClientHandler { UseProxy = false });

    public JsonNode Open() => JsonNode.Parse(Http.GetStringAsync("api/file").Result);

    /// <summary>Gives the answer's body, whether it is a result or a refusal.</summary>
    public string Post(string name, object body) => Http.PostAsJsonAsync("api/" + name, body).Result.Content.ReadAsStringAsync().Result;

    public JsonNode Ask(string name, object body) => JsonNode.Parse(Post(name, body));

    public string Glass(string text, int line = 0) =>
        string.Join('|', ((string)Ask("edit", new { text, line })["frame"]["text"]).Split('\n').Select(row => Regex.Replace(row, " +", " ").Trim()));

    public void Dispose()
    {
        Http.Dispose();
        _command.Stop();
        _command.Dispose();
        Folder.Dispose();
    }
}
