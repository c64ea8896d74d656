using System.Text.RegularExpressions;
using NanoLcd.Esp32;

namespace NanoLcd.HostedTests;

/// <summary>The application under each flaw of the platform.</summary>
[TestClass]
public class NeverFrozenTests
{
    [TestMethod]
    [DataRow(19200, 0)]
    [DataRow(19200, 2)]
    [DataRow(115200, 2)]
    public void AFloodOfBadLinesHoldsUpNoRedrawRepairOrButton(int baud, int lineMilliseconds)
    {
        using var board = new FlawedBoard { Uart = { Baud = baud, LineMilliseconds = lineMilliseconds } };
        board.Boot(DevKitC.Parallel, "rotate 0\npage a First\npage b Up {uptime}");
        board.Uart.Receive(string.Concat(Enumerable.Repeat("x\n", baud / 4)));
        board.Bench.Module.Controllers[0].Ddram[0x45] = (byte)'!';
        board.Bench.Clock.At(TimeSpan.FromSeconds(1), () => board.Bench.Gpio.Press(32));
        board.Bench.Clock.At(TimeSpan.FromSeconds(1.1), () => board.Bench.Gpio.Release(32));
        long last = board.Bench.Clock.Nanoseconds;
        long longest = 0;
        string shown = board.Run(3300, () => (longest, last) = (Math.Max(longest, board.Bench.Clock.Nanoseconds - last), board.Bench.Clock.Nanoseconds));

        Assert.AreEqual(("Up 00:00:03|", 0), (shown, board.Uart.WaitedNanoseconds));
        Assert.IsLessThan(150_000_000, longest);

        // Each line is answered or counted, and no answer is cut.
        board.Run(10_000);
        string[] replies = board.Uart.Sent.TrimEnd().Split('\n');
        int counted = replies.Sum(reply => Regex.Match(reply, @"^# (\d+) replies dropped$") is { Success: true } match ? int.Parse(match.Groups[1].Value, null) : 0);
        Assert.IsEmpty(replies.Where(reply => !Regex.IsMatch(reply, "^(ready 16x2|key next|# .*|error: input was lost.*out|error: 'x+' is no command.*)$")));
        Assert.AreEqual(board.Supervisor.Application.Replies!.Dropped, counted);
        Assert.IsGreaterThan(1000, counted);
    }

    [TestMethod]
    public void AFeedAtFullRateIsKeptUpWithAndEveryLineAnswered()
    {
        using var board = new FlawedBoard { Uart = { LineMilliseconds = 1.5 } };
        board.Boot(DevKitC.Parallel);
        string replies = board.Send(string.Concat(Enumerable.Range(0, 2000).Select(i => $"temp={i}\n")), 10_500);

        Assert.AreEqual((2000 * "ok\n".Length, 0, "temp        1999|"), (replies.Length, board.Uart.Lost, board.Bench.Shown()));
    }

    [TestMethod]
    public void AfterAnOverflowNoSplicedLineIsApplied()
    {
        var random = new Random(2048);
        using var board = new FlawedBoard { Uart = { Baud = 115200, LineMilliseconds = 5 } };
        board.Boot(DevKitC.Parallel, "page p {v}");
        board.Uart.Receive(string.Concat(Enumerable.Range(0, 9000).Select(_ => $"v={new string((char)random.Next('a', 'z'), 12)}\n")));

        // A spliced line would be a value of two letters or of another length, or a value of another name.
        board.Run(15_000, () => Assert.MatchesRegex(@"^(--|(\w)\2{11})\|$", board.Bench.Shown()));
        board.Panel.Drop("p");
        Assert.MatchesRegex(@"^v +(\w)\1{11}\|$", board.Run(200));
        Assert.IsGreaterThan(10_000, board.Uart.Lost);
        Assert.IsEmpty(board.Uart.Sent.Split('\n').Where(reply => reply.StartsWith("error", StringComparison.Ordinal) && !reply.Contains("input was lost")));
        Assert.Contains("error: input was lost", board.Uart.Sent);
    }

    [TestMethod]
    public void AnOpenRxPinIsPulledUpAndDoesNotInterrupt()
    {
        using FlawedBoard board = new FlawedBoard { IsRxOpen = true }.Boot(DevKitC.Parallel);
        board.Run(1000);

        Assert.AreEqual(0, board.Glitches);
        Assert.IsFalse(board.Bench.Gpio.Interrupts(DevKitC.Parallel.Rx));
    }

    [TestMethod]
    public void AnHourOfGlitchesOnAPinWithNoPullUpLeavesThePagesAndTheNextLineWorks()
    {
        using var board = new FlawedBoard { IsRxOpen = true };
        board.Boot(new Wiring(Chip.Wroom).WithParallelBus(13, 4, [21, 22, 23, 25]).WithFeed(tx: 17, rx: 34), "page p Temp {Temp}");
        board.Run(100);
        board.Run(3_600_000, () => Assert.AreEqual((byte)'T', board.Bench.Module.Controllers[0].Ddram[0]));
        board.IsRxOpen = false;
        board.Uart.Receive("Temp=21.5\n");

        Assert.AreEqual(("Temp 21.5|", "ready 16x2\nok\n"), (board.Run(200), board.Uart.Sent));
        Assert.IsGreaterThan(100_000, board.Glitches);
    }

    [TestMethod]
    public void APortThatEchoesStartsNoLoop()
    {
        using var board = new FlawedBoard { Uart = { Echoes = true } };
        board.Boot(DevKitC.Parallel);
        board.Uart.Receive("a=1\nshow x\nok=fine\n");
        board.Run(500);
        board.Panel.Press(Key.Next);

        Assert.AreEqual("a              1|ok          fine", board.Run(2000));
        Assert.AreEqual("ready 16x2\nok\nerror: there is no page 'x'\nok\nkey next\n", board.Uart.Sent);
    }

    [TestMethod]
    public void WithNoMemoryTheOldValuesGoAtOnceAndTheBoardRestarts()
    {
        using FlawedBoard board = new FlawedBoard().Boot(DevKitC.Parallel);
        board.Send("temp=21.5\n");
        board.Uart.IsOutOfMemory = true;
        board.Uart.Receive("temp=99.9\n");
        board.Bench.Clock.Advance(TimeSpan.FromMilliseconds(20));

        Assert.StartsWith("Error", board.Run(1));
        Assert.IsFalse(board.Restarts);
        Assert.StartsWith("Error", board.Run(200));
        Assert.IsTrue(board.Restarts);
    }

    [TestMethod]
    [DataRow(10, true)]
    [DataRow(700, false)]
    public void FailuresWithGoodTicksBetweenThemRestartTheBoardUnlessTheyAreRare(int seconds, bool restarts)
    {
        using FlawedBoard board = new FlawedBoard().Boot(DevKitC.Parallel);
        for (int round = 0; round < 3; round++)
        {
            board.Uart.Receive($"n={round}\n");
            board.Bench.Clock.Advance(TimeSpan.FromSeconds(seconds));
            board.Uart.IsOutOfMemory = true;
            board.Run(1);
            board.Uart.IsOutOfMemory = false;
            Assert.StartsWith(board.Restarts ? "Error" : $"n              {round}", board.Run(200));
        }

        Assert.AreEqual(restarts, board.Restarts);
    }

    [TestMethod]
    public void TheLoopWakesAtTheTickCountersWrap()
    {
        for (int offset = 0; offset < 60; offset += 10)
        {
            using var board = new FlawedBoard();
            board.Bench.Clock.WrapTickCounterIn(TimeSpan.FromMilliseconds(2000 + offset));
            board.Boot(DevKitC.Parallel);

            Assert.MatchesRegex("^Uptime  00:00:0[45]", board.Run(5400));
        }
    }

    [TestMethod]
    public void AnErrorAtBootIsShownAndTheRestRuns()
    {
        using var board = new FlawedBoard(geometry: Geometry.Lcd20x4) { HasNoPwm = true };
        board.Boot(() => DevKitC.Parallel.WithButtons(next: 6));

        Assert.StartsWith("GPIO 6 cannot be the|next button: it|carries the flash|memory. (and 1 more)", board.Run(100));
        Assert.Contains("error: GPIO 26 has no PWM channel.", board.Logged);
        Assert.AreEqual("ok\n", board.Send("alert\n"));
    }

    [TestMethod]
    public void WithNoGlassTheErrorGoesToTheConsoleAgainAndAgain()
    {
        using FlawedBoard board = new FlawedBoard().Boot(() => new Wiring(Chip.Wroom).WithParallelBus(6, 4, [21, 22, 23, 25]));
        board.Logged.Clear();
        board.Run(11_000);

        Assert.AreEqual((3, false), (board.Logged.Count(line => line.StartsWith("error: GPIO 6 cannot be RS", StringComparison.Ordinal)), board.Restarts));
    }
}
