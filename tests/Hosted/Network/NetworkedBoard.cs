using System.Diagnostics;
using NanoLcd.Desktop;
using NanoLcd.Esp32;

namespace NanoLcd.HostedTests;

/// <summary>The whole application with real sockets, on a board whose clock follows the real one and whose Wi-Fi can go.</summary>
internal sealed class NetworkedBoard : EmulatedBoard, INetwork, IDisposable
{
    private readonly Stopwatch _watch = Stopwatch.StartNew();
    private readonly Supervisor _supervisor;

    public NetworkedBoard(string file, IDrive? drive = null, string? address = "10.0.0.7")
        : base(new Bench(Geometry.Lcd20x4), null, _ => { })
    {
        Address = address;
        Drive = drive ?? new FlawedDrive { ["panel.txt"] = file };
        Uart = new EmulatedUart(Bench.Clock);
        _supervisor = new Supervisor(this);
        _supervisor.Boot(() => new Setup(DevKitC.Parallel, Geometry.Lcd20x4, CharacterRom.A00, ModuleTiming.Any));
    }

    public EmulatedUart Uart { get; }

    public Panel.StatusPanel Panel => _supervisor.Application.Panel;

    public List<string> Logged { get; } = [];

    public bool IsNetworkOpen { get; private set; }

    public string? Address { get; set; }

    public string Id => "a1b2c3";

    public DateTime UtcNow { get; set; } = new(1970, 1, 1);

    public string Shown => Bench.Shown();

    public static NetworkedBoard Online(Broker broker, string file = "", string login = "")
    {
        broker.Heard.Clear();
        var board = new NetworkedBoard($"setup mqtt 127.0.0.1:{broker.Port} {login}\nsetup id hall\n{file}");
        board.Until(() => broker.Last("nanolcd/hall/status") == "online");
        return board;
    }

    public bool Store(string ssid, string password) => ssid != "Known";

    public override INetwork OpenNetwork()
    {
        IsNetworkOpen = true;
        return this;
    }

    public override ISerialPort OpenSerial(int tx, int rx, int baud) => Uart;

    public override long MeasureFreeBytes() => 51234;

    public override void Log(string line) => Logged.Add(line);

    public void Tick()
    {
        Bench.Clock.AdvanceTo(_watch.Elapsed.Ticks * 100);
        while (_supervisor.Tick())
        {
        }
    }

    public void Until(Func<bool> holds, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(holds))] string what = "") => Running.Until(
        () =>
        {
            Tick();
            return holds();
        },
        what: what);

    public void Dispose()
    {
        _supervisor.Application.Network?.Dispose();
        Bench.Dispose();
    }
}
