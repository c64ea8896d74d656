using System.Collections.Concurrent;
using System.CommandLine;
using System.Text;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

internal static class PanelCommand
{
    private const int ChunksPerTick = 16;

    public static Command Create(BenchOptions options, Streams streams)
    {
        var feed = new Option<string>("--feed") { HelpName = "FILE", Description = "Lines for the panel; - is standard input. Replies go to standard error" };
        var pty = new Option<string>("--pty") { HelpName = "LINK", Description = "Make a pseudo-terminal at LINK that acts as the board's serial port" };
        Command command = options.CreateCommand("panel", "Run the status panel; with no feed it shows this machine's uptime, load and memory");
        command.Add(feed);
        command.Add(pty);
        command.SetAction(parsed =>
        {
            string? path = parsed.GetValue(feed);
            using FileStream? file = path is null or "-" ? null : options.OpenInput(parsed, path);
            using var session = new Session(options, parsed, streams) { ReadsInput = path == "-" };
            using UnixTerminal? port = parsed.GetValue(pty) is string link ? UnixTerminal.CreatePort(link) : null;
            session.IsRealTime |= port != null;
            return Run(session, path == "-" ? streams.Input : file, port, streams.Error);
        });
        return command;
    }

    private static int Run(Session session, Stream? input, UnixTerminal? port, TextWriter error)
    {
        var panel = new StatusPanel(session.Bench.Screen) { BacklightOutput = level => session.Bench.Module.BacklightLevel = level };
        session.KeyPressed = panel.Press;
        string newLine = session.IsLive ? "\r\n" : Environment.NewLine;
        PanelFeed? lines = input == null ? null : new PanelFeed(panel, text => error.Write(text.ReplaceLineEndings(newLine))) { NumbersLines = true };
        PanelFeed? serial = port == null ? null : new PanelFeed(panel, text => port.Write(Encoding.UTF8.GetBytes(text))) { NumbersLines = true };
        Action poll = lines == null && serial == null ? new HostStatus(panel).Update : () => { };
        if (lines != null && session.IsRealTime)
        {
            poll += ReadInBackground(input!, lines);
        }
        else if (lines != null)
        {
            foreach (byte[] chunk in InputBytes.Chunks(input!))
            {
                lines.Receive(chunk, 0, chunk.Length);
            }

            lines.Complete();
        }

        if (serial != null)
        {
            byte[] buffer = new byte[4096];
            poll += () => serial.Receive(buffer, 0, port!.Read(buffer));
        }

        Action tick = poll + panel.Tick;
        tick();
        session.Run(session.Seconds * 1000 ?? (session.IsRealTime ? double.PositiveInfinity : 0), tick);
        poll();
        serial?.Complete();
        panel.Tick();
        int status = session.Finish(panel.Screen.Problem);
        return lines?.Errors > 0 ? 2 : status;
    }

    // Gives the action that passes on what has arrived.
    private static Action ReadInBackground(Stream input, PanelFeed feed)
    {
        var arrived = new BlockingCollection<byte[]>(ChunksPerTick);
        Task reading = Task.Factory.StartNew(
            () =>
            {
                foreach (byte[] chunk in InputBytes.Chunks(input))
                {
                    arrived.Add(chunk);
                }
            },
            TaskCreationOptions.LongRunning);
        return () =>
        {
            bool ended = reading.IsCompleted;
            for (int i = 0; i < ChunksPerTick && arrived.TryTake(out byte[]? chunk); i++)
            {
                feed.Receive(chunk, 0, chunk.Length);
            }

            if (ended)
            {
                reading.GetAwaiter().GetResult();
                feed.Complete();
            }
        };
    }
}
