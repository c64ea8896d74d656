using System.Globalization;

namespace NanoLcd.Emulator;

/// <summary>Reads a fault written as text.</summary>
internal static class FaultSpecification
{
    private const double LatestMilliseconds = 1e12;

    /// <summary>Adds the fault, and gives a way to ask whether it has happened.</summary>
    public static Func<bool> Apply(string text, Faults faults, VirtualClock clock)
    {
        string[] parts = text.Split(['@', ':'], 2, StringSplitOptions.TrimEntries);
        switch (parts[0].ToLowerInvariant(), parts.Length == 2 ? parts[1].Split('-', StringSplitOptions.TrimEntries) : [])
        {
            case ("stray-e", [string number]):
                faults.StrayStrobe(Strobe(number));
                return () => faults.NextStrobe > Strobe(number);
            case ("drop-e", [string number]):
                faults.DropStrobe(Strobe(number));
                return () => faults.NextStrobe > Strobe(number);
            case ("power-cycle", [string time]):
                clock.At(Time(time), faults.PowerCycle);
                return () => clock.Nanoseconds >= Time(time).Ticks * 100;
            case ("unplug", [string from, string to]):
                clock.At(Time(from) < Time(to) ? Time(from) : throw new ArgumentException($"The fault '{text}' must end after it begins."), faults.Unplug);
                clock.At(Time(to), faults.PlugIn);
                return () => clock.Nanoseconds >= Time(from).Ticks * 100;
            case ("stuck-high", [string pin]):
                faults.StickHigh(Pin(pin));
                return () => true;
            case ("stuck-low", [string pin]):
                faults.StickLow(Pin(pin));
                return () => true;
            case ("bridge", [string first, string second]):
                faults.Bridge(Pin(first), Pin(second));
                return () => true;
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
        PinLabels.Parse(text) is var pin and not LcdPins.None ? pin : throw new ArgumentException($"'{text}' is no pin: use RS, RW, E, E2 to E4 or D0 to D7.");
}
