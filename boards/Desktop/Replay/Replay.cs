using System.Text.Json.Nodes;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>A capture file on its way into a module, by the module's own pins or by SDA and SCL.</summary>
internal sealed class Replay
{
    private const int RefusalsKept = 1000;

    private readonly Stream _file;
    private readonly Capture _firstPass;
    private readonly EmulatedModule _module;
    private readonly LcdPins[] _pins;
    private readonly CapturePlayer? _player;
    private readonly int[] _watched = [];
    private readonly string _others = "";
    private readonly List<I2cByte> _refusals = [];
    private long _refusalCount;

    public Replay(Stream file, EmulatedModule module, string[] map, BusKind? bus, int? address)
    {
        _file = file;
        _module = module;
        using Capture capture = _firstPass = Capture.Open(file);
        _pins = ChannelMap.Assign(capture.Channels, map, PinNames.EnablesOf(module.Controllers.Count), wantsI2c: bus != null || address != null);
        Wired = ChannelMap.Union(_pins);
        var survey = new CaptureSurvey(capture.Changes(_pins));
        module.ResolutionNanoseconds = (long)Math.Ceiling(capture.SampleNanoseconds > 0 ? capture.SampleNanoseconds : survey.GridNanoseconds);
        if (Wired != I2cLines.Both)
        {
            _player = new CapturePlayer(survey, Wired, module);
            return;
        }

        var finder = new DisplayFinder(I2cTraffic.Decode(Read()));
        Display = finder.Find(module.Geometry, bus, address);
        _others = finder.Answering.Length == 0 ? "no chip answers" : $"chips answer at {Names(finder.Answering)}";
        if (Display == null)
        {
            _watched = [.. finder.Silent.Where(silent => silent == (address ?? silent))];
            _player = _watched.Length > 0 ? null : throw new InvalidDataException(finder.Answering.Length == 0
                ? "there is no I2C transfer that a chip answers: check that SDA and SCL are not swapped, and sample at four times the bus's rate or more."
                : $"no traffic looks like a {module.Geometry} display's, though {_others}; name it with --address and --bus.");
            return;
        }

        Display.Fit(module);
        _watched = [Display.Address, .. module.Light == null ? [] : (int[])[module.Light.UsualAddress]];
        Wired |= Display.Wired;
        _player = new CapturePlayer(new CaptureSurvey(Display.Drive(I2cTraffic.Decode(Read()), module), findsGrid: false), Display.Wired, module);
    }

    /// <summary>Raised for each acknowledge that the display fails to give.</summary>
    public event Action<I2cByte>? Refused;

    public LcdPins Wired { get; }

    /// <summary>The display that was found on I2C.</summary>
    public I2cDisplay? Display { get; }

    /// <summary>After playing: what went unacknowledged.</summary>
    public string? Problem => _refusalCount == 0 ? null : FormattableString.Invariant(
        $"{_refusalCount} missing acknowledge{(_refusalCount == 1 ? "" : "s")} from {Names(_refusals.Select(sent => sent.Address).Distinct())}, the first at {_refusals[0].Nanoseconds / 1e6:0.000} ms")
        + (Display == null ? $"; {_others}. Check the address, the power and the pull-ups." : ".");

    /// <summary>Plays up to a time, and gives the time reached.</summary>
    public long Play(long until, Report report)
    {
        if ((Wired & I2cLines.Both) == 0)
        {
            return _player!.Play(Read(), until);
        }

        long reached = 0;
        IEnumerable<I2cByte> traffic = I2cTraffic.Decode(Read().TakeWhile(sample =>
        {
            reached = Math.Min(sample.Nanoseconds, until);
            report.Vcd?.RecordLines(reached, sample.Levels);
            return sample.Nanoseconds <= until;
        })).Select(NoteRefusal);
        _ = Display == null ? traffic.Count() : _player!.Play(Display.Drive(traffic, _module), until);
        report.Json["bus"] = Display == null ? null : BenchOptions.NameOf(Display.Bus);
        report.Json["address"] = Display?.Address;
        report.Json["missingAcks"] = new JsonArray([.. _refusals.Select(sent => new JsonObject { ["atUs"] = sent.Nanoseconds / 1000.0, ["address"] = sent.Address, ["byte"] = sent.Index })]);
        return reached;
    }

    private static string Names(IEnumerable<int> addresses) => string.Join(", ", addresses.Select(address => $"0x{address:X2}"));

    private I2cByte NoteRefusal(I2cByte sent)
    {
        if (sent.IsRefused && _watched.Contains(sent.Address))
        {
            if (_refusalCount++ < RefusalsKept)
            {
                _refusals.Add(sent);
            }

            Refused?.Invoke(sent);
        }

        return sent;
    }

    private IEnumerable<Sample> Read()
    {
        using var capture = Capture.Open(_file, _firstPass);
        foreach (Sample sample in capture.Changes(_pins))
        {
            yield return sample;
        }
    }
}
