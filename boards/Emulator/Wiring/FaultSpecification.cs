using System.Globalization;

namespace NanoLcd.Emulator;

/// <summary>Reads a fault written as text.</summary>
internal static class FaultSpecification
{
    private const double LatestMilliseconds = 1e12;

    public static void Apply(string text, Faults faults, VirtualClock clock)
    {
        string[] parts = text.Split(['@', ':'], 2, StringSplitOptions.TrimEntries);
        switch (parts[0].ToLowerInvariant(), parts.Length == 2 ? parts[1].Split('-', StringSplitOptions.TrimEntries) : [])
        {
            case ("stray-e", [string number]):
                faults.StrayStrobe(Strobe(number));
                break;
            case ("drop-e", [string number]):
                faults.DropStrobe(Strobe(number));
                break;
            case ("power-cycle", [string time]):
                clock.At(Time(time), faults.PowerCycle);
                break;
            case ("unplug", [string from, string to]):
                clock.At(Time(from) < Time(to) ? Time(from) : throw new ArgumentException($"The fault '{text}' must end after it begins."), faults.Unplug);
                clock.At(Time(to), faults.PlugIn);
                break;
            case ("stuck-high", [string pin]):
                faults.StickHigh(Pin(pin));
                break;
            case ("stuck-low", [string pin]):
                faults.StickLow(Pin(pin));
                break;
            case ("bridge", [string first, string second]):
                faults.Bridge(Pin(first), Pin(second));
                break;
            default:
                throw new ArgumentException(
                    $"'{text}' is no fault: use stray-e@N, drop-e@N, power-cycle@MS, unplug@MS-MS, stuck-high:PIN, stuck-low:PIN or bridge:PIN-PIN.");
        }
    }

    private static long Strobe(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number) && number > 0
            ? number
            : throw new ArgumentException($"'{text}' is no strobe number: they count from 1.");

    private static TimeSpan Time(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double milliseconds) && milliseconds <= LatestMilliseconds
            ? TimeSpan.FromMilliseconds(milliseconds)
            : throw new ArgumentException($"'{text}' is no time in milliseconds.");

    private static LcdPins Pin(string text) =>
        PinLabels.Parse(text) is var pin and not LcdPins.None ? pin : throw new ArgumentException($"'{text}' is no pin: use RS, RW, E, E2 or D0 to D7.");
}
