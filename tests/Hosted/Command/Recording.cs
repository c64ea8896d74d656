using System.IO.Compression;
using System.Text;
using static System.FormattableString;

namespace NanoLcd.HostedTests;

/// <summary>The pins of an emulated run, sampled each microsecond, and written as analysers write them.</summary>
internal sealed class Recording
{
    private readonly SortedDictionary<long, LcdPins> _changes = [];

    public Recording(string text, BusKind bus = BusKind.Gpio4, Geometry? geometry = null, ModuleTiming? driver = null)
    {
        var bench = new Bench(geometry ?? Geometry.Lcd16x2, bus, callMicroseconds: 3, start: StartState.Warm8) { DriverTiming = driver ?? ModuleTiming.Any.WithPowerOnWait(15) };
        bench.Module.LevelsChanged += (nanoseconds, levels) => _changes[nanoseconds / 1000] = levels;
        bench.Screen.Flush();
        TextStart = bench.Clock.Nanoseconds / 1000;
        Rows = bench.Show(text);
        _changes[(bench.Clock.Nanoseconds / 1000) + 10] = bench.Module.Levels;
        Channels = [.. PinLabels.Each(bench.Wired).Select(pin => (pin.ToString(), pin))];
    }

    public string Rows { get; }

    /// <summary>The microsecond at which start-up was over.</summary>
    public long TextStart { get; }

    /// <summary>The microsecond at which the capture begins.</summary>
    public long From { get; set; }

    public List<(string Name, LcdPins Pin)> Channels { get; set; }

    private IEnumerable<(long Time, LcdPins Levels)> Changes =>
        [(0, _changes.LastOrDefault(change => change.Key <= From).Value), .. _changes.Where(change => change.Key > From).Select(change => (change.Key - From, change.Value))];

    private IEnumerable<LcdPins> Samples => Changes.Zip(Changes.Skip(1)).SelectMany(pair => Enumerable.Repeat(pair.First.Levels, (int)(pair.Second.Time - pair.First.Time)));

    public byte[] As(string format) => format switch
    {
        "sr" => Sigrok(),
        "vcd" => Encoding.UTF8.GetBytes(Vcd()),
        "saleae" => Encoding.UTF8.GetBytes(Saleae()),
        "sigrok-csv" => Encoding.UTF8.GetBytes(SigrokCsv()),
        _ => Encoding.UTF8.GetBytes("\uFEFF" + Saleae().Replace(',', ';').Replace('.', ',').Replace("\n", "\r\n")),
    };

    private string Bits(LcdPins levels) => string.Join(',', Channels.Select(channel => (levels & channel.Pin) != 0 ? '1' : '0'));

    private string Saleae() =>
        $"Time [s],{string.Join(',', Channels.Select(channel => channel.Name))}\n" + string.Concat(Changes.Select(change => Invariant($"{change.Time / 1e6:0.000000000},{Bits(change.Levels)}\n")));

    private string SigrokCsv() =>
        $"; Channels ({Channels.Count}/{Channels.Count}): {string.Join(", ", Channels.Select(channel => channel.Name))}\n; Samplerate: 1 MHz\n" +
        $"{string.Join(',', Channels.Select(_ => "logic"))}\n" + string.Concat(Samples.Select(levels => Bits(levels) + "\n"));

    private string Vcd() =>
        "$timescale 1 us $end\n" + string.Concat(Channels.Select((channel, i) => $"$var wire 1 {(char)('!' + i)} {channel.Name} $end\n")) + "$enddefinitions $end\n" +
        string.Concat(Changes.Select(change => $"#{change.Time} {string.Join(' ', Bits(change.Levels).Split(',').Select((bit, i) => bit + (char)('!' + i)))}\n"));

    private byte[] Sigrok()
    {
        int size = (Channels.Count + 7) / 8;
        byte[] data = [.. Samples.SelectMany(levels => BitConverter.GetBytes(Channels.Select((channel, i) => (levels & channel.Pin) != 0 ? 1 << i : 0).Sum())[..size])];
        string probes = string.Concat(Channels.Select((channel, i) => $"probe{i + 1}={channel.Name}\n"));
        var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            void Add(string name, byte[] bytes)
            {
                using Stream entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }

            Add("metadata", Encoding.UTF8.GetBytes($"[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\n{probes}unitsize={size}\n"));
            foreach ((int index, byte[] chunk) in data.Chunk(2001).Index())
            {
                Add($"logic-1-{index + 1}", chunk);
            }
        }

        return file.ToArray();
    }
}
