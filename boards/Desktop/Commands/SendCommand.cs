using System.CommandLine;

namespace NanoLcd.Desktop;

internal static class SendCommand
{
    private const int PollMilliseconds = 20;
    private const int LastChanceMilliseconds = 5000;

    public static Command Create(Streams streams)
    {
        var lines = new Argument<string[]>("LINE") { Description = "Lines for the panel; standard input if there are none" };
        var port = new Option<string>("--port") { HelpName = "PORT", Description = "The serial adapter, such as /dev/ttyUSB0 or COM5", Required = true };
        var baud = new Number("--baud", "The port's speed [default: 19200]", 300, 921_600);
        var status = new Option<bool>("--status") { Description = "Keep sending this machine's uptime, load and memory", Arity = ArgumentArity.Zero };
        var command = new Command("send", "Feed a real board through its serial port") { lines, port, baud, status };
        command.SetAction(parsed =>
        {
            string[] given = [.. CommandLine.WordsOf(parsed, lines).SelectMany(text => text.ReplaceLineEndings("\n").Split('\n'))];
            bool sendsStatus = parsed.GetValue(status);
            using var sender = new Sender(parsed.GetRequiredValue(port), (int)(baud.Of(parsed) ?? 19200), streams, isStream: sendsStatus || given.Length == 0);
            sender.Open();
            streams.CanStop = true;
            foreach ((int index, string line) in given.Index().TakeWhile(_ => !streams.StopRequested))
            {
                sender.Send(line, index + 1);
            }

            if (sendsStatus)
            {
                SendStatus(sender, streams, given.Length);
            }
            else if (given.Length == 0)
            {
                SendInput(sender, streams);
            }

            return sender.Refusals > 0 ? 2 : 0;
        });
        return command;
    }

    private static void SendStatus(Sender sender, Streams streams, int number)
    {
        // So that the figures of a machine that has stopped do not stand.
        string[] first = ["stale Up 10", "stale Load 10", "stale Mem 10"];
        var status = new HostStatus();
        for (IEnumerable<string> lines = first; !streams.StopRequested; lines = status.Poll())
        {
            foreach (string line in lines)
            {
                sender.Send(line, ++number);
            }

            sender.Listen(PollMilliseconds);
        }
    }

    private static void SendInput(Sender sender, Streams streams)
    {
        using var input = new InputQueue(streams.Input);
        var splitter = new LineSplitter();
        for (int number = 0; !streams.StopRequested && (splitter.Lines.Count > 0 || !input.HasEnded);)
        {
            if (splitter.Lines.TryDequeue(out string? line))
            {
                sender.Send(line, ++number);
            }
            else if (input.Take(0) is byte[] chunk)
            {
                splitter.Add(chunk);
            }
            else
            {
                sender.Listen(PollMilliseconds);
            }
        }

        input.ThrowIfFailed();
        while (sender.LostAt is long lostAt && !streams.StopRequested)
        {
            sender.Listen(PollMilliseconds);
            if (sender.LostAt != null && Environment.TickCount64 - lostAt > LastChanceMilliseconds)
            {
                throw new UsageException("The input has ended, and the board is still out of reach.");
            }
        }
    }
}
