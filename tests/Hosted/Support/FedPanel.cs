using System.Text;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>A panel with a feed, on a bench.</summary>
internal sealed class FedPanel : IDisposable
{
    private readonly StringBuilder _replies = new();

    public FedPanel(Geometry? geometry = null, BusKind bus = BusKind.Gpio4)
    {
        Bench = new Bench(geometry ?? Geometry.Lcd16x2, bus);
        Panel = new StatusPanel(Bench.Screen);
        Feed = new PanelFeed(Panel, text => _replies.Append(text));
    }

    public Bench Bench { get; }

    public StatusPanel Panel { get; }

    public PanelFeed Feed { get; }

    /// <summary>What the feed has said since the last lines were sent.</summary>
    public string Replies => _replies.ToString();

    /// <summary>Feeds text, and gives the replies.</summary>
    public string Send(string text) => Send(Encoding.UTF8.GetBytes(text));

    public string Send(byte[] bytes)
    {
        _replies.Clear();
        Feed.Receive(bytes, 0, bytes.Length);
        return _replies.ToString();
    }

    /// <summary>Ticks, and gives what then shows.</summary>
    public string After(int milliseconds = 0)
    {
        Panel.Tick();
        Bench.Run(milliseconds, Panel.Tick);
        return Bench.Shown();
    }

    public void Dispose() => Bench.Dispose();
}
