using System.Globalization;
using System.Text;

namespace NanoLcd.Desktop;

/// <summary>Gives the rule that a panel takes for a place, from this system's data.</summary>
internal static class PosixZones
{
    /// <summary>Gives null if there is no such place.</summary>
    public static string? RuleOf(string place)
    {
        if (!TimeZoneInfo.TryFindSystemTimeZoneById(place.Replace(' ', '_'), out TimeZoneInfo? zone))
        {
            return null;
        }

        // A zone's file ends in a line with its rule for the years to come. Windows has no such files.
        string path = Path.Combine(Environment.GetEnvironmentVariable("TZDIR") ?? "/usr/share/zoneinfo", zone.Id);
        return File.Exists(path) ? File.ReadLines(path, Encoding.Latin1).Last() : RuleOf(zone, DateTime.UtcNow.Year);
    }

    /// <summary>Works it out from the two changes of a year.</summary>
    public static string RuleOf(TimeZoneInfo zone, int year)
    {
        TimeSpan step = TimeSpan.FromMinutes(30);
        var start = new DateTime(year, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        var changes = Enumerable.Range(0, (int)((start.AddYears(1) - start) / step)).Select(index => start + (index * step))
            .Select(at => (At: at, From: zone.GetUtcOffset(at - step), To: zone.GetUtcOffset(at)))
            .Where(change => change.From != change.To)
            .OrderByDescending(change => change.To)
            .ToArray();
        return changes is [var forward, var back]
            ? $"STD{Hours(-back.To)}DST{Hours(-forward.To)},{DayOf(forward.At + forward.From)},{DayOf(back.At + back.From)}"
            : $"STD{Hours(-zone.GetUtcOffset(start))}";
    }

    private static string Hours(TimeSpan time) =>
        (time < TimeSpan.Zero ? "-" : "") + time.ToString(time.Minutes == 0 ? "%h" : @"h\:mm", CultureInfo.InvariantCulture);

    private static string DayOf(DateTime local)
    {
        int week = local.AddDays(7).Month != local.Month ? 5 : (local.Day + 6) / 7;
        return $"M{local.Month}.{week}.{(int)local.DayOfWeek}/{Hours(local.TimeOfDay)}";
    }
}
