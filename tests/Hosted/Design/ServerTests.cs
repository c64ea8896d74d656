using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Text;
using System.Text.Json.Nodes;
using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

/// <summary>Who may reach the designer, and what it does to the file.</summary>
[TestClass]
public sealed class ServerTests
{
    private const string Secret = "setup wifi home s3cret\n";

    public static IEnumerable<string> Examples => Reference.Examples.Select(example => example.Name);

    [TestMethod]
    [DataRow("/api/file", null, null, 403)]
    [DataRow("/00000000000000000000000000000000/api/file", null, null, 403)]
    [DataRow("api/file", "Host", "rebound.example", 403)]
    [DataRow("api/file", "Origin", "http://other.example", 403)]
    [DataRow("api/file", "Origin", "http://127.0.0.1:1", 403)]
    [DataRow("api/file", "Origin", "null", 403)]
    [DataRow("panel.txt", null, null, 404)]
    [DataRow("..%2Fexamples%2Fsolar.txt", null, null, 404)]
    [DataRow("api/file", null, null, 200)]
    public void OnlyThePrintedAddressGivesTheFile(string path, string? header, string? value, int status)
    {
        using var design = new Designing(Secret);
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        request.Headers.Add(header ?? "X-Other", value);
        using HttpResponseMessage response = design.Http.Send(request);

        Assert.AreEqual((status, status == 200), ((int)response.StatusCode, response.Content.ReadAsStringAsync().Result.Contains("s3cret")));
        Assert.StartsWith("default-src 'self'", response.Headers.GetValues("Content-Security-Policy").Single());
    }

    [TestMethod]
    public void ItListensOnLoopbackAloneUnderANewSecretEachTime()
    {
        using Designing first = new(Secret), second = new(Secret);
        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.AreEqual(IPAddress.Loopback, listeners.Single(listener => listener.Port == first.Http.BaseAddress.Port).Address);
        Assert.AreNotEqual(first.Http.BaseAddress.AbsolutePath, second.Http.BaseAddress.AbsolutePath);
    }

    [TestMethod]
    public void ARequestThatIsTooLargeOrIncompleteChangesNothing()
    {
        using var design = new Designing(Secret);
        string version = (string)design.Open()["version"];
        design.Http.DefaultRequestHeaders.ExpectContinue = true;
        using var huge = new StringContent(new string(' ', DesignServer.MostRequestBytes + 1));

        Assert.AreEqual(HttpStatusCode.RequestEntityTooLarge, design.Http.PostAsync("api/save", huge).Result.StatusCode);
        Assert.Contains("at most 128 KB", design.Post("save", new { text = new string('#', 200_000), version }));
        Assert.AreEqual(HttpStatusCode.BadRequest, design.Http.PostAsJsonAsync("api/save", new { version }).Result.StatusCode);
        Assert.AreEqual(Secret, File.ReadAllText(design.Path));
    }

    [TestMethod]
    [DataRow(65001, false, "\n")]
    [DataRow(65001, true, "\r\n")]
    [DataRow(1200, true, "\r\n")]
    [DataRow(1200, false, "\n")]
    [DataRow(1201, true, "\r")]
    [DataRow(1201, false, "\n")]
    [DataRow(1252, false, "\r\n")]
    public void SaveKeepsTheEncodingAndTheLineEnds(int codePage, bool hasMark, string end)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] BytesOf(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.Replace("\n", end))];
        using var design = new Designing(BytesOf("page a Außen\n"));
        JsonNode file = design.Open();
        design.Post("save", new { text = (string)file["text"] + "page b 5°\n", version = (string)file["version"] });

        Assert.AreEqual("page a Außen\n", (string)file["text"]);
        CollectionAssert.AreEqual(BytesOf("page a Außen\npage b 5°\n"), File.ReadAllBytes(design.Path));
        Assert.ContainsSingle(Directory.GetFiles(Path.GetDirectoryName(design.Path)));
    }

    [TestMethod]
    public void MixedLineEndsStayAndACharacterThatTheEncodingLacksIsNotLost()
    {
        using var design = new Designing(Encoding.Latin1.GetBytes("a=ä\r\nb=1\nc=2\r\n"));
        string version = (string)design.Open()["version"];
        const string Text = "a=ä\nb=1\nd=Ж\nc=2\n";

        Assert.AreEqual("unencodable", (string)design.Ask("save", new { text = Text, version })["outcome"]);
        Assert.AreEqual("saved", (string)design.Ask("save", new { text = Text, version, asUtf8 = true })["outcome"]);
        Assert.AreEqual("a=ä\r\nb=1\nd=Ж\r\nc=2\r\n", File.ReadAllText(design.Path));
    }

    [TestMethod]
    public void ANewFileIsMadeUnlessAnotherProgramWasFirst()
    {
        using var folder = new Folder();
        Document mine = new(folder["new.txt"]), theirs = new(folder["new.txt"]);
        (string text, string version) = mine.Read();

        Assert.IsNotNull(theirs.Write("a=1", theirs.Read().Version, asUtf8: false));
        Assert.IsNull(mine.Write("a=2", version, asUtf8: false));
        Assert.AreEqual(("", "a=1"), (text, File.ReadAllText(mine.Path)));
    }

    [TestMethod]
    [DataRow(".", "it is a folder")]
    [DataRow("no/such/panel.txt", "its folder does not exist")]
    [DataRow("--no-browsr", "no option")]
    public void WhatIsNoFileIsRefused(string path, string cause) => Outcome.Of("design", "--no-browser", path).RequireRefusal(cause);

    [TestMethod]
    [DynamicData(nameof(Examples))]
    public void AnExampleHasNoRemarksAndShowsWhatThePanelCommandShows(string name)
    {
        string text = Reference.Examples.Single(example => example.Name == name).Text;
        using var design = new Designing(text);
        JsonNode answer = design.Ask("edit", new { text, line = 0 });

        Assert.AreEqual("[]", answer["review"]["remarks"].ToJsonString());
        IEnumerable<string> rows = Outcome.Of("panel", "--config", design.Path, "--json").Json["rows"].AsArray().GetValues<string>();
        Assert.AreEqual(string.Join('\n', rows), (string)answer["frame"]["text"]);
    }

    [TestMethod]
    public void TrialReadingsAndTheClockOutlastAnEditAndAreNeverCommands()
    {
        const string Text = "setup display 20x4\nzone +05:30\npage a one\npage b {clear} {time}\nmenu oops";
        using var design = new Designing(Text);
        design.Glass(Text);
        design.Post("try", new { name = "clear", text = "x\npage c y" });
        design.Post("clock", new { text = "2026-03-01T18:45" });

        Assert.AreEqual("x page c y 18:45|||", design.Glass(Text, line: 4));
        Assert.Contains("clock takes a time", design.Post("clock", new { text = "soon" }));
        design.Post("try", new { name = "clear", text = "" });
        Assert.AreEqual("-- 18:45|||", design.Glass(Text, line: 4));
    }

    [TestMethod]
    public void TheGlassHasItsDotsAndTheFilesColour()
    {
        using var design = new Designing("");
        JsonNode frame = design.Ask("edit", new { text = "setup bus aip31068 sda 21 scl 22\nbacklight red\npage p F", line = 0 })["frame"];

        // The data sheet's F.
        Assert.StartsWith("1F10101E10101000", Convert.ToHexString(Convert.FromBase64String((string)frame["dots"])));
        Assert.AreEqual("#f54646", (string)frame["light"]);
    }
}
