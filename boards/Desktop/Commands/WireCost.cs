using System.Numerics;
using NanoLcd.Emulator;
using NanoLcd.Widgets;

namespace NanoLcd.Desktop;

/// <summary>What one flush costs on the emulator, beside the least that its bytes could take.</summary>
internal sealed record WireCost(string Work, int Bytes, long PinCalls, long Strobes, long I2cBytes, double Microseconds, double FloorMicroseconds, long Violations)
{
    private static readonly string[][] s_frames = [["Temp 21.5C  ok  ", "Load 0.42 eth0 U"], ["WiFi -67dBm ch11", "Heap 83412 B fre"]];

    public static IEnumerable<WireCost> Measure(Bench bench)
    {
        Screen screen = bench.Screen;
        WriteFrame(screen, 1);
        screen.Flush();
        yield return Measure(bench, "full frame", () => WriteFrame(screen, 0));
        yield return Measure(bench, "one digit", () => screen.Write(6, 0, '2'));

        var marquee = new Marquee(screen, 0, screen.Rows - 1, screen.Columns);
        marquee.Set("The quick brown fox jumps over the lazy dog, and back again; then it naps until the pump starts.");
        for (int rest = 0; rest < 3; rest++)
        {
            marquee.Step();
        }

        screen.Flush();
        yield return Measure(bench, "marquee step", marquee.Step);
    }

    // The reference frame, repeated to fill a larger glass.
    private static void WriteFrame(Screen screen, int frame)
    {
        for (int row = 0; row < screen.Rows; row++)
        {
            screen.Write(0, row, string.Concat(Enumerable.Repeat(s_frames[frame][row % 2], 5))[..screen.Columns]);
        }
    }

    private static WireCost Measure(Bench bench, string work, Action change)
    {
        var sent = new List<Transfer>();
        (long calls, long strobes, long i2c, long start) = (bench.Gpio.Calls, bench.Module.Strobes, bench.Backpack?.Bytes ?? 0, bench.Clock.Nanoseconds);
        bench.Module.Transferred += sent.Add;
        change();
        bench.Screen.Flush();
        bench.Module.Transferred -= sent.Add;
        return new WireCost(
            work, sent.Count, bench.Gpio.Calls - calls, bench.Module.Strobes - strobes, (bench.Backpack?.Bytes ?? 0) - i2c,
            (bench.Clock.Nanoseconds - start) / 1000.0, sent.Sum(transfer => FloorOf(bench, transfer)), bench.Violations.Take().Count);
    }

    // The execution time, and on four lines the pin calls between a byte's two falls of E, which nothing can overlap.
    private static double FloorOf(Bench bench, Transfer transfer)
    {
        double execution = transfer.Kind == TransferKind.Instruction ? bench.DriverTiming.InstructionMicroseconds : bench.DriverTiming.DataMicroseconds;
        if (bench.Backpack != null)
        {
            return Math.Max(execution, (bench.Wired.HasFlag(LcdPins.D0) ? 1 : 4) * 9000.0 / bench.Backpack.Kilohertz);
        }

        int calls = bench.Wired.HasFlag(LcdPins.D0) ? 0 : 2 + BitOperations.PopCount((uint)((transfer.Value >> 4) ^ (transfer.Value & 15)));
        return execution + (calls * bench.Clock.CallMicroseconds);
    }
}
