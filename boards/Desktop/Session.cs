using System.CommandLine;
using System.Diagnostics;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>One run of a command on a bench: its time, virtual or real, and its live view.</summary>
internal sealed class Session : IDisposable
{
    private const int TickMilliseconds = 50;
    private const int FloodGraceMilliseconds = 2000;

    private readonly Streams _streams;
    private Replies _replies = new();
    private LiveView? _view;
    private double _waitedMilliseconds;

    /// <param name="options">The options.</param>
    /// <param name="parsed">Their values.</param>
    /// <param name="streams">The command's streams.</param>
    /// <param name="bench">The bench, if the options alone do not describe it.</param>
    /// <param name="inputs">The files that the command reads.</param>
    public Session(BenchOptions options, ParseResult parsed, Streams streams, Bench? bench = null, params string[] inputs)
    {
        _streams = streams;
        Seconds = options.Seconds.Of(parsed);
        Bench = bench ?? options.CreateBench(parsed);
        options.CheckOutputs(parsed, [.. inputs, streams.InputPath]);
        Report = new Report(options, parsed, streams, Bench.Module, Bench.Wired, Bench.Backpack?.Lines);
        IsRealTime = IsLive = streams.Terminal != null && !Report.IsJson;
    }

    public Bench Bench { get; }

    public Report Report { get; }

    public double? Seconds { get; }

    public bool IsLive { get; }

    public bool IsRealTime { get; set; }

    /// <summary>Told of each arrow key in a live view.</summary>
    public Action<Key>? KeyPressed { get; set; }

    /// <summary>Whether standard input belongs to the command, so that keys must come from elsewhere.</summary>
    public bool ReadsInput { get; set; }

    /// <summary>Set by a tick to end a run in real time.</summary>
    public bool IsOver { get; set; }

    /// <summary>Set by a tick that wants the next one at once.</summary>
    public bool IsBehind { get; set; }

    /// <summary>What is left of <c>--seconds</c>, in milliseconds.</summary>
    public double? TimeLeft => (Seconds * 1000) - _waitedMilliseconds;

    private bool SharesTerminal => IsLive && !Console.IsErrorRedirected;

    /// <summary>Gives input as it comes, until it ends. The time spent waiting passes on the bench too, and counts towards <c>--seconds</c>.</summary>
    public IEnumerable<byte[]> Await(InputQueue input, Action tick)
    {
        var watch = Stopwatch.StartNew();
        bool hasLimit = Seconds > 0 && !input.IsFile;
        while (!input.HasEnded && !(hasLimit && TimeLeft <= 0))
        {
            if (hasLimit && watch.ElapsedMilliseconds > (Seconds * 1000) + FloodGraceMilliseconds)
            {
                _streams.Error.WriteLine("note: the input had not ended after --seconds.");
                yield break;
            }

            if (input.Take(TickMilliseconds) is byte[] chunk)
            {
                yield return chunk;
            }
            else if (hasLimit && !input.HasEnded)
            {
                Bench.Run(TickMilliseconds, tick, TickMilliseconds);
                _waitedMilliseconds += TickMilliseconds;
            }
        }

        input.ThrowIfFailed();
    }

    /// <summary>Ticks for so many milliseconds, which may be infinite in real time, or until the user stops it.</summary>
    public void Run(double milliseconds, Action tick)
    {
        if (!IsRealTime)
        {
            Bench.Run(milliseconds, tick, TickMilliseconds);
            return;
        }

        _streams.CanStop = true;
        long start = Bench.Clock.Nanoseconds;
        var watch = Stopwatch.StartNew();
        while (watch.Elapsed.TotalMilliseconds < milliseconds && !_streams.StopRequested && !IsOver)
        {
            if (IsLive)
            {
                _view ??= new LiveView(_streams, Bench.Glass, _replies, ReadsInput, KeyPressed);
                _view.Update(Bench.Clock.Nanoseconds);
            }

            Thread.Sleep(IsBehind ? 0 : 20);
            Bench.Clock.Advance(TimeSpan.FromTicks(Math.Max(0, watch.Elapsed.Ticks - ((Bench.Clock.Nanoseconds - start) / 100))));
            tick();
        }
    }

    /// <summary>Passes on the panel's replies and errors.</summary>
    public void Note(string text)
    {
        if (IsLive)
        {
            _replies.Add(text);
        }

        if (!SharesTerminal)
        {
            _streams.Error.Write(text.ReplaceLineEndings());
        }
        else if (!_streams.Terminal!.HasEscapes)
        {
            _streams.Error.Write(text.TrimEnd() == "ok" ? "" : text.ReplaceLineEndings("\r\n"));
        }
    }

    /// <summary>Ticks for as long as <c>--seconds</c> asks.</summary>
    public void RunOn(Action tick) => Run(TimeLeft ?? 0, tick);

    /// <summary>Prints the final state, and gives the exit status.</summary>
    public int Finish(string? problem = null)
    {
        CloseView();
        foreach (string fault in Bench.Faults.FindUnfired())
        {
            _streams.Error.WriteLine(FormattableString.Invariant(
                $"note: the fault {TerminalText.Safe(fault)} never fired: the run ended after {Bench.Faults.NextStrobe - 1} strobes and {Bench.Clock.Nanoseconds / 1_000_000} ms."));
        }

        return Report.Finish(Bench.Clock.Nanoseconds, Bench.Gpio.Calls, problem);
    }

    public void Dispose()
    {
        CloseView();
        Report.Dispose();
    }

    private void CloseView()
    {
        _view?.Dispose();
        if (SharesTerminal && _streams.Terminal!.HasEscapes && !IsOver)
        {
            _replies.PrintErrors(_streams.Error);
        }

        (_view, _replies) = (null, new Replies());
    }
}
