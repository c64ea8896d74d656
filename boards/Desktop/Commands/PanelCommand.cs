using System.Collections.Concurrent;
using System.CommandLine;
using NanoLcd.Emulator;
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
        string newLine = session.IsLive ? "\r\n" : Environment.NewLine;
        var board = new EmulatedBoard(session.Bench, port == null ? null : new TerminalPort(port), _ => { });
        var supervisor = new Supervisor(board);
        Bench bench = session.Bench;
        supervisor.Boot(() => new Setup(EmulatedBoard.BenchWiring(port != null), bench.Module.Geometry, bench.Module.Rom, bench.DriverTiming) { NumbersLines = true });
        StatusPanel panel = supervisor.BootFailure == null ? supervisor.Application.Panel : throw new UsageException(supervisor.BootFailure);
        session.KeyPressed = panel.Press;
        PanelFeed? lines = input == null ? null : new PanelFeed(panel, text => error.Write(text.ReplaceLineEndings(newLine))) { NumbersLines = true };
        Action poll = lines == null && port == null ? new HostStatus(panel).Update : () => { };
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

        void Tick()
        {
            poll();
            supervisor.Tick();
            if (board.Restarts)
            {
                throw new IOException("The panel kept failing, and a board would now restart.");
            }
        }

        Tick();
        session.Run(session.Seconds * 1000 ?? (session.IsRealTime ? double.PositiveInfinity : 0), Tick);
        Tick();
        supervisor.Application.Feed?.Complete();
        supervisor.Tick();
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
