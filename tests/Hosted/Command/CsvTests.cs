using System.Globalization;
using System.Text;

namespace NanoLcd.HostedTests;

/// <summary>A CSV capture as a spreadsheet saves it again.</summary>
[TestClass]
public class CsvTests
{
    private static readonly string[] s_lines = Encoding.UTF8.GetString(new Recording("Hello, world").As("saleae")).Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static string Clean { get; } = Listing(s_lines);

    [TestMethod]
    [DataRow("Boiler display")]
    [DataRow("Boiler display,,,,,,")]
    [DataRow("Capture of 2026-12-01; bench 2\nRate,1 MS/s\n\n")]
    public void ATitleIsSkipped(string title) => Assert.AreEqual(Clean, Listing([title, .. s_lines]));

    [TestMethod]
    [DataRow("s,,,,,,", 1)]
    [DataRow("[ms],-,-,-,-,-,-", 1000)]
    [DataRow("(µs),V,V,V,V,V,V", 1_000_000)]
    public void ARowOfUnitsIsRead(string units, int factor) =>
        Assert.AreEqual(Clean, Listing([s_lines[0].Replace(" [s]", ""), units, .. Rows(seconds => (seconds * factor).ToString(CultureInfo.InvariantCulture), ",")]));

    [TestMethod]
    public void AnEmptyLastColumnIsNoChannel()
    {
        Assert.AreEqual(Clean, Listing([.. s_lines.Select(line => line + ",")]));
        string[] sigrok = Encoding.UTF8.GetString(new Recording("Hello").As("sigrok-csv")).Split('\n').Where(line => !line.StartsWith("logic", StringComparison.Ordinal)).ToArray();
        Assert.AreEqual(Listing(sigrok), Listing([.. sigrok.Select(line => line.StartsWith(';') ? line : line + ",")]));
    }

    [TestMethod]
    [DataRow("us", 1_000_000, "N0", ",", ".", ",")]
    [DataRow("us", 1_000_000, "N0", ".", ",", ";")]
    [DataRow("us", 1_000_000, "N3", ".", ",", ";")]
    [DataRow("us", 1_000_000, "N1", "\u202F", ",", ";")]
    [DataRow("ns", 1_000_000_000, "N0", ",", ".", "\t")]
    [DataRow("ns", 1_000_000_000, "N0", "’", ".", ";")]
    [DataRow("ms", 1000, "N3", ".", ",", ",")]
    [DataRow("ms", 1000, "N3", ",", ".", ",")]
    public void GroupedTimesReadAsPlainOnes(string unit, int factor, string format, string group, string point, string separator)
    {
        var style = new NumberFormatInfo { NumberGroupSeparator = group, NumberDecimalSeparator = point };
        Assert.AreEqual(Clean, Listing([s_lines[0].Replace("[s]", $"[{unit}]").Replace(",", separator), .. Rows(seconds => $"\"{(seconds * factor).ToString(format, style)}\"", separator)]));
    }

    [TestMethod]
    public void AnUnquotedCommaInATimeIsNamed() =>
        Replay([s_lines[0].Replace("[s]", "[us]"), .. Rows(seconds => (seconds * 1_000_000).ToString("N0", CultureInfo.InvariantCulture), ",")]).RequireRefusal("grouped digits");

    private static IEnumerable<string> Rows(Func<decimal, string> time, string separator) =>
        s_lines.Skip(1).Select(line => line.Split(',')).Select(fields => string.Join(separator, [time(decimal.Parse(fields[0], CultureInfo.InvariantCulture)), .. fields[1..]]));

    private static Outcome Replay(string[] lines)
    {
        using var folder = new Folder();
        return Outcome.Of("replay", folder.Write("capture.csv", string.Join('\n', lines)), "--list");
    }

    private static string Listing(string[] lines)
    {
        Outcome outcome = Replay(lines);
        Assert.StartsWith("Hello", outcome.Rows, outcome.Error);
        return outcome.Output;
    }
}
