using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>A byte on I2C, at the time of its acknowledge. The address is byte 0 of its transfer.</summary>
internal readonly record struct I2cByte(long Nanoseconds, int Address, bool Reads, int Index, int Value, bool IsAcknowledged)
{
    /// <summary>Whether the chip should have acknowledged it, and did not. The host ends each read without one.</summary>
    public bool IsRefused => !IsAcknowledged && (Index == 0 || !Reads);
}

/// <summary>Turns the levels of SDA and SCL into bytes.</summary>
internal static class I2cTraffic
{
    private const int Idle = -1;

    /// <summary>Skips what comes before the first start condition.</summary>
    public static IEnumerable<I2cByte> Decode(IEnumerable<Sample> changes)
    {
        LcdPins? before = null;
        (int index, int bits, int value, int first) = (Idle, 0, 0, 0);
        foreach ((long time, LcdPins levels) in changes)
        {
            LcdPins changed = levels ^ (before ?? levels);
            bool isHigh = (levels & I2cLines.Sda) != 0;
            before = levels;
            if ((levels & I2cLines.Scl) == 0 || changed == 0)
            {
                continue;
            }

            // Where both lines change in one sample, SDA came first.
            if (changed == I2cLines.Sda)
            {
                (index, bits, value) = (isHigh ? Idle : 0, 0, 0);
            }
            else if (index != Idle && bits++ < 8)
            {
                value = (value << 1) | (isHigh ? 1 : 0);
            }
            else if (index != Idle)
            {
                first = index == 0 ? value : first;
                yield return new I2cByte(time, first >> 1, (first & 1) != 0, index, value, !isHigh);
                (index, bits, value) = (index + 1, 0, 0);
            }
        }
    }
}
