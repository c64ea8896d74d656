using System.Diagnostics;
using System.Text;
using NanoLcd.Emulator;
using NanoLcd.Esp32;
using NanoLcd.Mqtt;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>The board's application, booted from one text on the emulator. It has no network, and its drive is in memory.</summary>
internal sealed class Preview : IDisposable
{
    private readonly Bench _bench;
    private readonly Supervisor _supervisor;
    private readonly BoundValues _bound;
    private readonly long _bootNanoseconds;
    private readonly Stopwatch _watch;
    private string _said = "";

    public Preview(Draft draft)
    {
        Setup setup = draft.Checkup.Setup;
        BusKind bus = EmulatedBoard.BusOf(setup.Wiring) ?? BusKind.Gpio4;
        ModuleTiming timing = ModuleNames.TimingOf(setup.Timing.Name);
        _bench = BenchOptions.Refused(() => new Bench(setup.Geometry, bus, timing, setup.Rom, backpackMap: setup.Wiring.Map));
        if (bus == BusKind.Aip31068)
        {
            _bench.Backpack!.Light = setup.Wiring.Light;
        }

        _supervisor = new Supervisor(new EmulatedBoard(_bench, port: null, log: _ => { }) { Drive = new MemoryDrive(draft.Script.Bytes) });
        _supervisor.Boot(() => new Setup(Settings.Wiring, Settings.Geometry, Settings.Rom, Settings.Timing)
        {
            Override = network => network.Host = network.Ssid = null,
        });
        if (_supervisor.BootFailure is string failure)
        {
            throw new UsageException(failure);
        }

        // The errors stand at their lines. On the glass they would hide the page that is being typed.
        if (_supervisor.Application.BootErrorCount > 0)
        {
            Panel.Alert("");
        }

        Panel.FeedListener += (_, line) => _said = line ?? _said;
        _bound = new BoundValues(Panel, new Topics("designer"));
        (_bootNanoseconds, _watch) = (_bench.Clock.Nanoseconds, Stopwatch.StartNew());
    }

    public StatusPanel Panel => _supervisor.Application.Panel;

    /// <summary>Lets the panel catch up with real time, and gives its glass.</summary>
    public Frame Tick()
    {
        _bench.Clock.AdvanceTo(Math.Max(_bench.Clock.Nanoseconds, _bootNanoseconds + (long)_watch.Elapsed.TotalNanoseconds));
        _supervisor.Tick();
        return Frame.Of(_bench, _said);
    }

    public bool Follows(string topic) => Panel.BindingsOf(topic.ToCharArray()).Count > 0;

    /// <summary>Passes a message through the firmware's own reader of bound values.</summary>
    public void Hear(string topic, byte[] payload)
    {
        try
        {
            _bound.Begin(topic.ToCharArray(), topic);
            if (_bound.WantsText && payload.Length <= PanelLimits.Line)
            {
                _bound.UseText(Encoding.UTF8.GetString(payload));
            }

            if (_bound.WantsPaths)
            {
                _bound.Take(payload, 0, payload.Length);
                _bound.End();
            }
            else if (_bound.WantsText && payload.Length > PanelLimits.Line)
            {
                _said = $"error: {topic}: a value has at most {PanelLimits.Line} bytes";
            }
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException)
        {
            _said = $"error: {topic}: {exception.Message}";
        }
        finally
        {
            _bound.Forget();
        }
    }

    public void Dispose() => _bench.Dispose();
}
