using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>What a run leaves behind: the final frame or its JSON, the violations, and the files that were asked for.</summary>
internal sealed class Report : IDisposable
{
    private const int ViolationsPrinted = 5;

    private static readonly JsonSerializerOptions s_json = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Streams _streams;
    private readonly EmulatedModule _module;
    private readonly OutputFile? _png;
    private readonly OutputFile? _vcdFile;

    public Report(BenchOptions options, ParseResult parsed, Streams streams, EmulatedModule module, LcdPins wired, I2cLines? lines = null)
    {
        _streams = streams;
        _module = module;
        IsJson = parsed.GetValue(options.Json);
        _png = OutputFile.Open("--png", parsed.GetValue(options.Png));
        _vcdFile = OutputFile.Open("--vcd", parsed.GetValue(options.Vcd));

        // A controller with an I2C port of its own has no other pins to record.
        LcdPins pins = module.Chips[0].Dialect.HasPins ? wired & ~I2cLines.Both : 0;
        Vcd = _vcdFile == null ? null : new VcdRecorder(module, pins, new StreamWriter(_vcdFile.Stream, leaveOpen: true), lines, lines != null || (wired & I2cLines.Both) != 0);
    }

    public bool IsJson { get; }

    public VcdRecorder? Vcd { get; }

    /// <summary>Where a command's own text goes, so that it never spoils the JSON.</summary>
    public TextWriter Text => IsJson ? _streams.Error : _streams.Output;

    /// <summary>The object that <c>--json</c> prints, for a command to add to.</summary>
    public JsonObject Json { get; } = [];

    /// <summary>Whether the frame is printed as it is stored, even with the display off.</summary>
    public bool ShowsStored { get; set; }

    public static void Print(TextWriter output, JsonNode json) => output.WriteLine(json.ToJsonString(output.Encoding.IsSingleByte ? null : s_json));

    public void PrintFrame() => Text.Write(_streams.Terminal is { HasEscapes: true } terminal && !IsJson && (_module.Glass.IsOn || !ShowsStored)
        ? string.Concat(TerminalPicture.Draw(_module.Glass, 0, terminal, Math.Max(Terminal.Size.Columns, _module.Geometry.Columns), int.MaxValue).Select(line => line + Environment.NewLine))
        : TerminalPicture.DrawPlain(_module.Glass, ShowsStored, _streams.Terminal?.IsUnicode ?? true));

    public int Finish(long nanoseconds, long pinCalls, string? problem = null)
    {
        if (_png != null)
        {
            _png.Stream.Write(_module.Glass.ToPng());
        }

        Vcd?.Dispose();
        _vcdFile?.Commit();
        _png?.Commit();
        if (IsJson)
        {
            Print(_streams.Output, Describe(nanoseconds, pinCalls));
        }
        else
        {
            PrintFrame();
        }

        _streams.Output.Flush();
        foreach (Violation violation in _module.Violations.Take(ViolationsPrinted))
        {
            _streams.Error.WriteLine($"violation at {violation}");
        }

        long total = _module.Violations.Total;
        if (total > ViolationsPrinted)
        {
            _streams.Error.WriteLine($"and {total - ViolationsPrinted} more violations");
        }

        if (problem != null)
        {
            _streams.Error.WriteLine($"fault: {problem}");
        }

        return total > 0 || problem != null ? 1 : 0;
    }

    public void Dispose()
    {
        _png?.Dispose();
        _vcdFile?.Dispose();
    }

    private static JsonArray ArrayOf(IEnumerable<int> numbers) => [.. numbers.Select(number => (JsonNode)number)];

    private JsonObject Describe(long nanoseconds, long pinCalls)
    {
        Glass glass = _module.Glass;
        int[] rows = [.. Enumerable.Range(0, glass.Geometry.Rows)];
        Json["rows"] = new JsonArray([.. rows.Select(row => (JsonNode)(ShowsStored ? glass.StoredRow(row) : glass.Row(row)))]);
        Json["codes"] = new JsonArray([.. rows.Select(row => ArrayOf(glass.Codes(row)))]);
        foreach ((int index, ControllerModel controller) in _module.Controllers.Index())
        {
            Json[index == 0 ? "cgram" : $"cgram{index + 1}"] = ArrayOf(controller.Cgram.Select(row => (int)row));
        }

        Json["displayOn"] = glass.IsOn;
        Json["backlight"] = glass.Backlight;
        if (glass.Colour is int rgb)
        {
            Json["colour"] = $"#{rgb:x6}";
        }

        if (glass.Contrast is int contrast)
        {
            Json["contrast"] = contrast;
        }

        Json["violations"] = new JsonArray([.. _module.Violations.Select(violation => new JsonObject
        {
            ["kind"] = JsonNamingPolicy.KebabCaseLower.ConvertName(violation.Kind.ToString()),
            ["atUs"] = violation.AtMicroseconds,
            ["message"] = violation.Message,
        })]);
        Json["strobes"] = _module.Strobes;
        Json["pinCalls"] = pinCalls;
        Json["elapsedUs"] = nanoseconds / 1000;
        return Json;
    }
}
