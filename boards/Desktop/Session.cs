using System.CommandLine;
using System.Diagnostics;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>One run of a command on a bench: its time, virtual or real, and its live view.</summary>
internal sealed class Session : IDisposable
{
    private const int TickMilliseconds = 50;

    private readonly Streams _streams;
    private LiveView? _view;

    public Session(BenchOptions options, ParseResult parsed, Streams streams)
    {
        _streams = streams;
        Seconds = options.Seconds.Of(parsed);
        Bench = options.CreateBench(parsed);
        Report = new Report(options, parsed, streams, Bench.Module, Bench.Wired);
        IsRealTime = IsLive = streams.IsTerminal && !Report.IsJson;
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
        while (watch.Elapsed.TotalMilliseconds < milliseconds && !_streams.StopRequested)
        {
            if (IsLive)
            {
                _view ??= new LiveView(_streams, Bench.Glass, ReadsInput, KeyPressed);
                _view.Update(Bench.Clock.Nanoseconds);
            }

            Thread.Sleep(20);
            Bench.Clock.Advance(TimeSpan.FromTicks(Math.Max(0, watch.Elapsed.Ticks - ((Bench.Clock.Nanoseconds - start) / 100))));
            tick();
        }
    }

    /// <summary>Ticks for as long as <c>--seconds</c> asks.</summary>
    public void RunOn(Action tick) => Run((Seconds ?? 0) * 1000, tick);

    /// <summary>Prints the final state, and gives the exit status.</summary>
    public int Finish(string? problem = null)
    {
        _view?.Dispose();
        _view = null;
        return Report.Finish(Bench.Clock.Nanoseconds, Bench.Gpio.Calls, problem);
    }

    public void Dispose()
    {
        _view?.Dispose();
        Report.Dispose();
    }
}
