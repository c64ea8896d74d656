using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

[TestClass]
public sealed class SendTests : IDisposable
{
    private readonly Folder _folder = new();

    private string Port => _folder["lcd"];

    [TestInitialize]
    public void RequirePseudoTerminals() => Running.RequireUnix();

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    public void LinesComeFromArgumentsOrInputAndEachRefusalIsPrintedWithItsLine()
    {
        using Running panel = StartPanel();

        Assert.AreEqual(new Outcome(0, "page p {a} {b}\n", ""), Outcome.Of("send", "--port", Port, "page p {a} {b}", "# remark", "a=Größe", "list"));
        Outcome outcome = Outcome.WithInput(System.Text.Encoding.Unicode.GetBytes("\uFEFFshow x\r\n\r\nsetup wifi a b secret\r\nb=2"), "send", "--port", Port);

        Assert.AreEqual(2, outcome.Status);
        Assert.MatchesRegex(@"^error: there is no page 'x' \(line 1: show x\)\nerror: wifi takes .* \(line 3: setup wifi \.\.\.\)\n$", outcome.Error);
        Assert.AreEqual("Größe 2|", panel.Stop().Rows);
    }

    [TestMethod]
    public void SilenceOrAMissingPortEndsWithTwo()
    {
        Outcome.Of("send", "--port", Port, "a=1").RequireRefusal("cannot be opened");
        using UnixTerminal deaf = UnixTerminal.CreatePort(Port);

        Outcome.Of("send", "--port", Port, "a=1").RequireRefusal("nothing answers");
        Outcome.WithInput("a=1\n", "send", "--port", Port).RequireRefusal("nothing answers");
    }

    [TestMethod]
    public void AStreamPrintsKeysAndMenuChangesAndOutlivesItsAdapter()
    {
        using Running first = StartPanel();
        using var send = new Running("send", "--port", Port);
        send.Type("page old x\npage p {t} {boost}\ndrop old\nmenu boost toggle\nt=1\npress select\npress select\n");
        Running.Until(() => send.Output == "key select\nkey select\nboost=on\n");

        first.Stop();
        Running.Until(() => send.Error.Contains("out of reach"));
        send.Type("t=2\n");
        using Running second = StartPanel();
        Running.Until(() => send.Error.Contains("is back"));
        send.Type("list\n");
        Running.Until(() => send.Output.EndsWith("page p {t} {boost}\nmenu boost toggle\nboost=on\n", StringComparison.Ordinal));

        Assert.AreEqual((0, "2 on|"), (send.Stop().Status, second.Stop().Rows));
    }

    [TestMethod]
    public void AStreamSendsThePagesAgainWhenTheBoardSaysReady()
    {
        using UnixTerminal board = UnixTerminal.CreatePort(Port);
        using var send = new Running("send", "--port", Port);
        var heard = new LineSplitter();
        string Answer()
        {
            byte[] bytes = new byte[256];
            Running.Until(() =>
            {
                if (board.Read(bytes) is > 0 and int count)
                {
                    heard.Add(bytes.AsSpan(0, count));
                }

                return heard.Lines.Count > 0;
            });
            string line = heard.Lines.Dequeue();
            board.Write(line == "" ? [] : "ok\n"u8.ToArray());
            return line;
        }

        send.Type("page p 1\nalert once\npage P 2\n");
        Assert.AreEqual("|page p 1|alert once|page P 2", string.Join('|', Answer(), Answer(), Answer(), Answer()));
        board.Write("ready 16x2\n"u8.ToArray());

        Assert.AreEqual("page P 2", Answer());
    }

    [TestMethod]
    public void StatusStreamsThisMachinesFigures()
    {
        using Running panel = StartPanel("--size", "20x4", "--seconds", "4");
        using var send = new Running("send", "--port", Port, "--status");

        Assert.MatchesRegex(@"^Up +\w+\|Load +\d+\.\d+\|Mem +\d+%\|$", panel.Wait().Rows);
    }

    private Running StartPanel(params string[] options)
    {
        var panel = new Running(["panel", "--pty", Port, .. options]);
        Running.Until(() => Path.Exists(Port));
        return panel;
    }
}
