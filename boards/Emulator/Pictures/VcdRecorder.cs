using System.Globalization;

namespace NanoLcd.Emulator;

/// <summary>Writes a module's pins as a value change dump, in nanoseconds, for PulseView or GTKWave.</summary>
public sealed class VcdRecorder : IDisposable
{
    private readonly EmulatedModule _module;
    private readonly I2cLines? _lines;
    private readonly TextWriter _writer;
    private readonly LcdPins[] _pins;
    private LcdPins _written;
    private LcdPins _levels;
    private long _time;

    /// <summary>Starts recording some of the pins of a module that has not run yet. The recorder owns the writer.</summary>
    public VcdRecorder(EmulatedModule module, LcdPins pins, TextWriter writer)
        : this(module, pins, writer, lines: null, hasI2c: false)
    {
    }

    /// <summary>The same, with SDA and SCL as well if there is a <paramref name="backpack"/>.</summary>
    public VcdRecorder(EmulatedModule module, LcdPins pins, TextWriter writer, EmulatedBackpack? backpack)
        : this(module, pins, writer, backpack?.Lines, backpack != null)
    {
    }

    // Without lines, SDA and SCL come through RecordLines.
    internal VcdRecorder(EmulatedModule module, LcdPins pins, TextWriter writer, I2cLines? lines, bool hasI2c)
    {
        ArgumentNullException.ThrowIfNull(module);
        ArgumentNullException.ThrowIfNull(writer);
        _module = module;
        _writer = writer;
        _lines = lines;
        _pins = [.. PinLabels.Each(pins), .. PinLabels.Each(hasI2c ? I2cLines.Both : 0)];
        _levels = module.Levels | I2cLines.Both;
        writer.Write("$version NanoLcd $end\n$timescale 1 ns $end\n$scope module lcd $end\n");
        foreach ((int index, LcdPins pin) in _pins.Index())
        {
            writer.Write($"$var wire 1 {(char)('a' + index)} {PinLabels.NameOf(pin)} $end\n");
        }

        writer.Write("$upscope $end\n$enddefinitions $end\n");
        module.LevelsChanged += RecordPins;
        _lines?.Changed += RecordLines;
    }

    /// <summary>Ends the file, a microsecond after the last change so that decoders see it.</summary>
    public void Dispose()
    {
        _module.LevelsChanged -= RecordPins;
        _lines?.Changed -= RecordLines;
        WriteChanges();
        WriteTime(_time + 1000);
        _writer.Dispose();
    }

    internal void RecordLines(long nanoseconds, LcdPins levels) => Record(nanoseconds, levels | (_levels & ~I2cLines.Both));

    private void RecordPins(long nanoseconds, LcdPins levels) => Record(nanoseconds, levels | (_levels & I2cLines.Both));

    private void Record(long nanoseconds, LcdPins levels)
    {
        if (nanoseconds != _time)
        {
            WriteChanges();
            _time = nanoseconds;
        }

        _levels = levels;
    }

    private void WriteChanges()
    {
        WriteTime(_time);
        for (int i = 0; i < _pins.Length; i++)
        {
            if (_time == 0 || ((_levels ^ _written) & _pins[i]) != 0)
            {
                _writer.Write([(_levels & _pins[i]) != 0 ? '1' : '0', (char)('a' + i), '\n']);
            }
        }

        _written = _levels;
    }

    private void WriteTime(long nanoseconds) => _writer.Write(string.Create(CultureInfo.InvariantCulture, $"#{nanoseconds}\n"));
}
