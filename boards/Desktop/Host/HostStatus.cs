using System.Globalization;
using System.Runtime.InteropServices;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>This machine's uptime, load and memory, as lines for a panel.</summary>
internal sealed partial class HostStatus
{
    /// <summary>A page for two rows of 16 or more.</summary>
    public const string Page = "page host Up {up:5} Mem{mem:4}|Load {load} {load:spark}";

    private long _due;
    private long _idle;
    private long _total;

    /// <summary>Gives the figures once a real second has passed, and else nothing.</summary>
    public IEnumerable<string> Poll()
    {
        if (Environment.TickCount64 < _due)
        {
            yield break;
        }

        _due = Environment.TickCount64 + 1000;
        var up = TimeSpan.FromMilliseconds(Environment.TickCount64);
        yield return "Up=" + (up.Days >= 10 ? $"{up.Days}d" : up.Days > 0 ? $"{up.Days}d{up.Hours:00}h" : up.Hours > 0 ? $"{up.Hours}h{up.Minutes:00}" : $"{up.Minutes}m{up.Seconds:00}");
        yield return "Load=" + NumberText.Of(ReadLoad(), 2, DecimalMark.Point);
        yield return $"Mem={ReadMemoryPercent()}%";
    }

    private static long ReadMemoryPercent()
    {
        // In a container, the runtime's total is its own limit and not the machine's memory.
        if (OperatingSystem.IsLinux())
        {
            string[] words = File.ReadAllText("/proc/meminfo").Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
            long Of(string name) => long.Parse(words[Array.IndexOf(words, name) + 1], CultureInfo.InvariantCulture);
            return 100 * (Of("MemTotal:") - Of("MemAvailable:")) / Of("MemTotal:");
        }

        // The runtime takes its reading of the machine's memory at each collection.
        GC.Collect(0);
        GCMemoryInfo memory = GC.GetGCMemoryInfo();
        return 100 * memory.MemoryLoadBytes / memory.TotalAvailableMemoryBytes;
    }

    // Windows keeps no load average, so there it is the number of processors that were busy since the last look.
    private double ReadLoad()
    {
        if (!OperatingSystem.IsWindows())
        {
            return GetLoadAverage(out double load, 1) == 1 ? load : double.NaN;
        }

        if (!GetSystemTimes(out long idle, out long kernel, out long user))
        {
            return double.NaN;
        }

        double busy = 1 - ((double)(idle - _idle) / (kernel + user - _total));
        (_idle, _total) = (idle, kernel + user);
        return busy * Environment.ProcessorCount;
    }

    [LibraryImport("libc", EntryPoint = "getloadavg")]
    private static partial int GetLoadAverage(out double load, int count);

    [LibraryImport("kernel32")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetSystemTimes(out long idle, out long kernel, out long user);
}
