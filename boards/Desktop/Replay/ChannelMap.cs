using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>Decides which of a capture's channels is which pin.</summary>
internal static class ChannelMap
{
    private const LcdPins LowerData = LcdPins.Data8 & ~LcdPins.Data4;

    public static LcdPins Union(IEnumerable<LcdPins> pins) => pins.Aggregate(LcdPins.None, (all, pin) => all | pin);

    /// <summary>Gives each channel's pin: from <c>--map</c>, or else from its name. Either the module's own pins are used, or SDA and SCL.</summary>
    public static LcdPins[] Assign(List<string> channels, string[] map, LcdPins enables, bool wantsI2c)
    {
        var pins = new LcdPins[channels.Count];
        foreach (string pair in map.SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)))
        {
            (LcdPins pin, int channel) = ReadPair(pair, channels);
            pins[channel] = pins[channel] == 0 && !pins.Contains(pin) ? pin : throw new UsageException($"--map uses the pin or the channel of '{pair}' twice.");
        }

        LcdPins mapped = Union(pins);
        foreach ((int channel, string name) in channels.Index())
        {
            LcdPins pin = PinLabels.ParseLine(name);
            pins[channel] = pins[channel] == 0 && !pins.Contains(pin) ? pin : pins[channel];
        }

        // Analysers call their spare probes D0 to D3 too, so those count only if all four are there.
        LcdPins found = Union(pins);
        LcdPins data = found.HasFlag(LowerData) || (mapped & LowerData) != 0 ? LcdPins.Data8 : LcdPins.Data4;
        LcdPins needed = LcdPins.RS | enables | data;
        wantsI2c |= (mapped & I2cLines.Both) != 0 || (mapped == 0 && !found.HasFlag(needed) && (found & I2cLines.Both) != 0);
        LcdPins missing = (wantsI2c ? I2cLines.Both : needed) & ~found;
        if (missing != 0)
        {
            string names = string.Join(", ", channels.Where(name => name.Length > 0).Take(32).Select(name => LineReader.Quote(name)));
            string[] lacking = [.. PinLabels.Each(missing).Select(PinLabels.NameOf)];
            throw new InvalidDataException($"there is no channel for {string.Join(", ", lacking)} among {names}; name it with --map {lacking[0]}=CHANNEL{(wantsI2c ? "" : ", or name SDA and SCL")}.");
        }

        return [.. pins.Select(pin => pin & (wantsI2c ? I2cLines.Both : needed | LcdPins.RW))];
    }

    // PIN=CHANNEL, or the other way round if only that makes sense.
    private static (LcdPins Pin, int Channel) ReadPair(string pair, List<string> channels)
    {
        if (pair.Split(['=', ':'], 2, StringSplitOptions.TrimEntries) is not [string left, string right] || (PinLabels.ParseLine(left) | PinLabels.ParseLine(right)) == 0)
        {
            throw new UsageException($"--map takes PIN=CHANNEL, where PIN is RS, RW, E to E4, D0 to D7, SDA or SCL, not '{pair}'.");
        }

        foreach ((string pin, string channel) in new[] { (left, right), (right, left) })
        {
            if (PinLabels.ParseLine(pin) != 0 && Find(channel, channels) is >= 0 and int index)
            {
                return (PinLabels.ParseLine(pin), index);
            }
        }

        throw new InvalidDataException($"there is no channel '{(PinLabels.ParseLine(left) != 0 ? right : left)}' for --map.");
    }

    // By name, or by its place among the channels from 0.
    private static int Find(string wanted, List<string> channels)
    {
        int[] named = [.. Enumerable.Range(0, channels.Count).Where(index => channels[index].Length > 0)];
        return named.Where(index => channels[index].Replace(" ", "").Equals(wanted.Replace(" ", ""), StringComparison.OrdinalIgnoreCase))
            .Concat(int.TryParse(wanted, out int place) && place >= 0 ? named.Skip(place) : [])
            .FirstOrDefault(-1);
    }
}
