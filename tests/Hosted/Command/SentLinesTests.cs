using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

/// <summary>What <c>send</c> tells a board that has restarted.</summary>
[TestClass]
public class SentLinesTests
{
    [TestMethod]
    [DataRow("page a x;page b y;only b when t > 1;rotate b 3;when t > 2 show b;drop b")]
    [DataRow("page a {t:as m};map m 1=a|2=b;calc c t + 1;only a when t > 1;map m 1=c|2=d;drop c;notice 5 Hi")]
    [DataRow("page a {u};map t 1=a|2=b;t=1;only a when t > 1;when u > 1 and t > 1 alert Both;drop t")]
    [DataRow("map m 1=a|2=b;drop m;page a x;only a when t > 1;only a always")]
    [DataRow("when t > 30 alert Hot;when t > 31 alert Hot;when t > 40 alert Fire;when t > 30 alert Hot")]
    public void ItBuildsThePanelThatTheStreamBuilt(string lines)
    {
        Assert.AreEqual(Listed(lines.Split(';')), Listed(Replay(lines.Split(';'))));
    }

    [TestMethod]
    public void AThresholdThatMovesIsKeptOnce()
    {
        Assert.AreEqual("when t > 99 alert Hot", Assert.ContainsSingle(Replay(Enumerable.Range(0, 100).Select(limit => $"when t > {limit} alert Hot"))));
    }

    [TestMethod]
    public void TheClockIsSetAgainAsItHasRunOn()
    {
        var sent = new SentLines();
        sent.Add(ReadLine.From("zone +02:00"));
        sent.Add(ReadLine.From("clock 2026-12-21 08:30:00"));
        Thread.Sleep(1100);

        Assert.MatchesRegex("^clock 2026-12-21T06:30:0[1-9]Z$", sent.Replay()[1]);
    }

    private static string[] Replay(IEnumerable<string> lines)
    {
        var sent = new SentLines();
        lines.ToList().ForEach(line => sent.Add(ReadLine.From(line)));
        return sent.Replay();
    }

    private static string Listed(string[] lines)
    {
        using var rig = new FedPanel();
        Assert.DoesNotContain("error", rig.Send(string.Concat(lines.Select(line => line + "\n"))));
        return string.Join('\n', rig.Send("list\n").Split('\n').Order());
    }
}
