using System.Buffers.Binary;
using System.Text;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>Each zone's POSIX rule, from the end of the system's zone file, against the transitions that the same file lists.</summary>
[TestClass]
public class ZoneTests
{
    public static IEnumerable<string> Zones =>
    [
        "Europe/Berlin", "Europe/London", "Europe/Dublin", "Europe/Helsinki", "Europe/Chisinau", "America/New_York", "America/Los_Angeles",
        "America/St_Johns", "America/Nuuk", "Atlantic/Azores", "Asia/Jerusalem", "Asia/Kolkata", "Asia/Kathmandu", "Africa/Cairo",
        "Australia/Sydney", "Australia/Adelaide", "Australia/Lord_Howe", "Pacific/Auckland", "Pacific/Chatham", "Pacific/Easter",
        "America/Santiago", "America/Sao_Paulo", "Africa/Johannesburg", "Antarctica/Troll",
    ];

    [TestMethod]
    [DynamicData(nameof(Zones))]
    public void TenYearsAgreeWithTheSystemsZoneData(string name)
    {
        string path = $"/usr/share/zoneinfo/{name}";
        if (!File.Exists(path))
        {
            Assert.Inconclusive("There is no zone data: install the tzdata package.");
        }

        byte[] file = File.ReadAllBytes(path);
        string rule = Encoding.ASCII.GetString(file).TrimEnd().Split('\n')[^1];
        (long At, int Offset)[] transitions = ReadTransitions(file);
        long from = new DateTimeOffset(2027, 1, 1, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds();
        long to = from + (3653 * 86400L);
        if (rule.Contains(',') && transitions[^1].At < to)
        {
            Assert.Inconclusive("This system's zone files leave the coming years to the rule.");
        }

        var zone = new Zone(rule);
        IEnumerable<long> edges = transitions.Where(change => change.At > from && change.At < to).SelectMany(change => new[] { change.At - 1, change.At });
        foreach (long second in Enumerable.Range(0, 3653 * 4).Select(quarter => from + (quarter * 21600L)).Concat(edges))
        {
            DateTime utc = DateTime.UnixEpoch.AddSeconds(second);
            Assert.AreEqual(transitions.Last(change => change.At <= second).Offset, zone.OffsetAt(utc.Ticks) / TimeSpan.TicksPerSecond, $"{rule} at {utc:s}");
        }
    }

    [TestMethod]
    [DataRow("AAA0BBB,J60/0,J300", "2028-03-01T00:00:00")]
    [DataRow("AAA0BBB,59/0,300", "2028-02-29T00:00:00")]
    public void ADayOfTheYearCountsTheLeapDayOnlyWithoutItsJ(string rule, string begins)
    {
        long ticks = DateTime.Parse(begins, null).Ticks;
        Assert.AreEqual((0, TimeSpan.TicksPerHour), (new Zone(rule).OffsetAt(ticks - 1), new Zone(rule).OffsetAt(ticks)));
    }

    [TestMethod]
    public void SettingTheClockDisturbsNoStaleTimeRotationOrRepair()
    {
        using var steady = new FedPanel();
        using var set = new FedPanel();
        var random = new Random(21);
        Array.ForEach([steady, set], rig => rig.Send("stale 12\npage a A {v}\npage b B {v}\nv=1\n"));
        for (int second = 0; second < 20; second++)
        {
            Assert.AreEqual("ok\n", set.Send($"clock {random.Next(1971, 2100)}-06-01T12:00:00Z\n"));
            if (second == 7)
            {
                Array.ForEach([steady, set], rig => rig.Bench.Module.Controllers[0].Ddram[9] = (byte)'x');
            }

            Assert.AreEqual(steady.After(1030), set.After(1030));
        }

        Assert.MatchesRegex(@"^[AB] --\|$", set.After());
    }

    // The second block of a TZif file, which has 64-bit times.
    private static (long, int)[] ReadTransitions(byte[] file)
    {
        int Number(int at) => BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(at));
        int header = 44 + Number(20) + Number(24) + (8 * Number(28)) + (5 * Number(32)) + (6 * Number(36)) + Number(40);
        (int count, int times) = (Number(header + 32), header + 44);
        return [.. Enumerable.Range(0, count).Select(i => (BinaryPrimitives.ReadInt64BigEndian(file.AsSpan(times + (8 * i))), Number(times + (9 * count) + (6 * file[times + (8 * count) + i]))))];
    }
}
