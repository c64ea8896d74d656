using System.CommandLine;
using System.Diagnostics;
using NanoLcd.Emulator;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>The board's application on the emulator. It boots again whenever its file is saved; its port and its pipe stay.</summary>
internal sealed class PanelRun(BenchOptions options, ParseResult parsed, Streams streams) : IDisposable
{
    private const int ChunksPerTick = 16;

    private InputQueue? _input;
    private UnixTerminal? _port;
    private double _spentMilliseconds;
    private bool _isOffline;

    public string? FeedPath { get; init; }

    public string? Link { get; init; }

    public ConfigFile? Config { get; init; }

    public string? Broker { get; init; }

    public string? Id { get; init; }

    public int Run()
    {
        while (true)
        {
            var watch = Stopwatch.StartNew();
            if (BootAndRun() is int status)
            {
                return status;
            }

            _spentMilliseconds += watch.Elapsed.TotalMilliseconds;
        }
    }

    public void Dispose()
    {
        _input?.Dispose();
        _port?.Dispose();
    }

    private static void Pass(byte[] chunk, PanelFeed feed)
    {
        feed.Receive(chunk, 0, chunk.Length);
        if (chunk.Length == 0)
        {
            feed.Complete();
        }
    }

    // With a file, the settings are those of the image, so that the same pins are taken as on a board.
    private Setup ReadSettings()
    {
        Wiring wiring = Config != null && parsed.GetValue(options.Bus) == null ? Settings.Wiring : EmulatedBoard.BenchWiring(Link != null);
        Setup setup = options.SetupOf(parsed, wiring);
        setup.NumbersLines = true;
        setup.Override = OverrideNetwork;
        return setup;
    }

    // These win over the file, so that a file for a board can be tried against a local broker and under another name.
    private void OverrideNetwork(NetworkSetup network)
    {
        if (Broker != null)
        {
            (string? user, string? password) = (network.User, network.Password);
            BenchOptions.Refused(() => network.ReadBroker(new Words(Broker)), "--");
            (network.User, network.Password) = network.User == null ? (user, password) : (network.User, network.Password);
        }

        if (Id != null)
        {
            BenchOptions.Refused(() => network.ReadId(new Words(Id)), "--id: ");
        }

        // A run that only checks a file has no time in which to connect.
        if (_isOffline)
        {
            network.Host = network.Ssid = null;
        }
    }

    // Gives null for another boot.
    private int? BootAndRun()
    {
        Config?.NoteBoot();
        IDrive drive = Config?.Drive ?? new NoDrive();
        Setup setup = new Keeper(drive, ReadSettings, Esp32.Chip.Unknown).ReadSetup(new BootErrors(_ => { }));
        Bench bench = options.CreateBench(parsed, setup, options.Bus.Of(parsed));
        using var session = new Session(options, parsed, streams, bench, FeedPath is null or "-" ? "" : FeedPath, Config?.Path ?? "") { ReadsInput = FeedPath == "-" };
        session.IsRealTime |= Link != null || Broker != null;
        session.IsRealTime |= setup.Network.Host != null && session.Seconds > 0;
        _isOffline = !session.IsRealTime;
        OpenFeeds(session);
        Warn(session, setup.Geometry);
        if (!_isOffline && Id == null && setup.Network is { Host: not null, Id: string id })
        {
            session.Note($"warning: this run takes the id '{id}', and throws a real panel of that id off the broker; give it another with --id.\n");
        }


        var board = new EmulatedBoard(bench, _port == null ? null : new TerminalPort(_port), line => Log(session, line)) { Drive = drive };
        var supervisor = new Supervisor(board);
        supervisor.Boot(ReadSettings);
        PanelApplication application = supervisor.BootFailure == null ? supervisor.Application : throw new UsageException(supervisor.BootFailure);
        PanelFeed? feed = _input == null ? null : new PanelFeed(application.Panel, session.Note) { NumbersLines = true };
        session.KeyPressed = application.Panel.Press;
        using (application.Network)
        {
            RunBoard(session, board, supervisor, feed);
        }

        if (application.Keeper.Flush() is string error)
        {
            Log(session, "error: " + error);
        }

        if (session.IsOver)
        {
            return null;
        }

        int status = session.Finish(application.Panel.Screen.Problem);
        return feed?.Errors > 0 || application.BootErrorCount > 0 ? 2 : status;
    }

    private void Warn(Session session, Geometry size)
    {
        IEnumerable<string> warnings =
        [
            .. Config == null ? [] : Checkup.WarningsOf(Config.GivenPath, isFeed: false, size, Broker != null),
            .. FeedPath is null or "-" ? [] : Checkup.WarningsOf(FeedPath, isFeed: true, size, Broker != null),
        ];
        foreach (string warning in warnings)
        {
            session.Note(warning + "\n");
        }
    }

    private void OpenFeeds(Session session)
    {
        if (FeedPath != null && (_input == null || (_input.IsFile && FeedPath != "-")))
        {
            _input?.Dispose();
            _input = FeedPath == "-" ? new InputQueue(streams.Input) : new InputQueue(FeedPath, outlivesWriters: session.IsRealTime || session.Seconds > 0);
        }

        _port ??= Link == null ? null : UnixTerminal.CreatePort(Link);
    }

    private void RunBoard(Session session, EmulatedBoard board, Supervisor supervisor, PanelFeed? feed)
    {
        StatusPanel panel = supervisor.Application.Panel;
        HostStatus? status = feed == null && _port == null && Config == null && Broker == null ? new HostStatus() : null;
        if (status != null && panel.Screen is { Rows: 2, Columns: >= 16 })
        {
            PanelFeed.Execute(panel, HostStatus.Page);
        }

        void Tick()
        {
            foreach (string line in status?.Poll() ?? [])
            {
                PanelFeed.Execute(panel, line);
            }

            for (int i = 0; session.IsRealTime && i < ChunksPerTick && _input?.Take(0) is byte[] chunk; i++)
            {
                Pass(chunk, feed!);
            }

            if (feed is { HasTakenALine: true })
            {
                supervisor.Application.Network?.Hush();
            }

            _input?.ThrowIfFailed();
            session.IsBehind = supervisor.Tick();
            session.IsOver = session.IsRealTime && Config != null && Config.HasChanged();
            if (board.Restarts)
            {
                throw new IOException("The panel kept failing, and a board would now restart.");
            }
        }

        foreach (byte[] chunk in _input == null || session.IsRealTime ? [] : session.Await(_input, Tick))
        {
            Pass(chunk, feed!);
        }

        Tick();
        session.Run((session.TimeLeft - _spentMilliseconds) ?? (session.IsRealTime ? double.PositiveInfinity : 0), Tick);
        Tick();
        supervisor.Application.Feed?.Complete();
        supervisor.Tick();
    }

    // The display's health is the report's business.
    private static void Log(Session session, string line)
    {
        if (line.Split(':')[0] is "error" or "warning" or "network")
        {
            session.Note(TerminalText.Safe(line) + "\n");
        }
    }
}
