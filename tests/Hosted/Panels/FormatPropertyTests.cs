using System.Globalization;
using CsCheck;
using NanoLcd.DeviceTests;

namespace NanoLcd.HostedTests;

/// <summary>Formats and sums against what others wrote: GNU date, DateTimeOffset, TimeSpan and decimal.</summary>
[TestClass]
public class FormatPropertyTests
{
    private const string Zone = "CET-1CEST,M3.5.0,M10.5.0/3";

    private static readonly CultureInfo s_plain = CultureInfo.InvariantCulture;
    private static readonly Gen<long> s_seconds = Gen.Long[86_400, 4_000_000_000];
    private static readonly Gen<decimal> s_number =
        Gen.Select(Gen.Int[-999_999, 999_999], Gen.Int[0, 4], (digits, places) => digits / (decimal)Math.Pow(10, places));

    [TestMethod]
    public void APatternShowsWhatGnuDateShows()
    {
        Shell.Require("date");
        if (!Shell.Run("date", "--version").Output.Contains("GNU", StringComparison.Ordinal))
        {
            Assert.Inconclusive("This needs GNU date.");
        }

        Gen<string> piece = Gen.Select(Gen.OneOf("", "-", "_", "0"), Gen.Char["HIMSpdemyYaAbBu"], Gen.Char[" :./"], (flag, letter, gap) => $"%{flag}{letter}{gap}");
        Gen.Select(piece.Array[1, 3], s_seconds).Check(
            sample =>
            {
                string pattern = string.Concat(sample.Item1) + "%%";
                string expected = Shell.Run("env", "LC_ALL=C", $"TZ={Zone}", "date", "-d", $"@{sample.Item2}", $"+{pattern}").Output.TrimEnd();
                Assert.AreEqual(expected, Show($"{{v:{pattern}}}", sample.Item2.ToString(s_plain), $"zone {Zone}"), pattern);
            },
            count: 150);
    }

    [TestMethod]
    public void EveryWayToWriteAMomentIsThatMoment() => Gen.Select(s_seconds, Gen.Int[-48, 56], Gen.Int[0, 3]).Check(sample =>
    {
        DateTimeOffset moment = DateTimeOffset.FromUnixTimeSeconds(sample.Item1 + 100_000_000).ToOffset(TimeSpan.FromMinutes(15 * sample.Item2));
        string written = sample.Item3 switch
        {
            0 => moment.ToString("o", s_plain),
            1 => moment.ToString("u", s_plain),
            2 => $"{moment.ToUnixTimeMilliseconds() + 999}",
            _ => $"{moment.ToUnixTimeSeconds()}.5",
        };
        string expected = moment.ToOffset(TimeSpan.FromHours(5.5)).ToString("yyyy-MM-dd HH:mm:ss", s_plain);
        Assert.AreEqual(expected, Show("{v:%Y-%m-%d %H:%M:%S}", written, "zone +05:30"), written);
    });

    [TestMethod]
    public void DurationsAndAgesAreTimeSpans() => Gen.Select(Gen.Int[0, 99_999], Gen.Int[0, 4]).Check(sample =>
    {
        var span = TimeSpan.FromSeconds(sample.Item1 * 100L / (long)Math.Pow(30, sample.Item2));
        string pattern = span switch { { Days: > 0 } => @"d\d\ hh\:mm", { Hours: > 0 } => @"h\:mm\:ss", _ => @"m\:ss" };
        Assert.AreEqual(span.ToString(pattern, s_plain), Show("{v:duration}", $"{span.TotalSeconds}"));

        string age = span switch
        {
            { Days: > 0 } => $"{span.Days}d",
            { Hours: > 0 } => $"{span.Hours}h",
            { Minutes: > 0 } => $"{span.Minutes}m",
            _ => $"{span.Seconds}s",
        };
        Assert.AreEqual(age, Show("{v:age}", $"{1_800_000_000 - span.TotalSeconds}", "clock 1800000000"));
    });

    [TestMethod]
    public void SiIsTheNumberToThreeFigures() => Gen.Select(s_number.Where(number => number != 0), Gen.Int[0, 8]).Check(sample =>
    {
        decimal number = sample.Item1 * (decimal)Math.Pow(10, sample.Item2);
        decimal step = (decimal)Math.Pow(10, Math.Floor(Math.Log10((double)Math.Abs(number))) - 2);
        string shown = Show("{v:si}", number.ToString(s_plain)).Replace('μ', 'µ');
        int prefix = "µm kMGT".IndexOf(char.IsDigit(shown[^1]) ? ' ' : shown[^1], StringComparison.Ordinal) - 2;
        decimal figures = decimal.Parse(prefix == 0 ? shown : shown[..^1], s_plain);
        Assert.AreEqual(Math.Round(number / step, MidpointRounding.AwayFromZero) * step, figures * (decimal)Math.Pow(1000, prefix), shown);
        Assert.IsTrue(Math.Abs(figures) is >= 1 and < 1000, shown);
    });

    [TestMethod]
    public void ASumIsWhatDecimalMakesOfIt() => Gen.Select(s_number.Array[4], Gen.Char["+-*/"].Array[3]).Check(
        sample =>
        {
            (decimal[] n, char[] signs) = sample;
            static decimal? Apply(decimal? left, char sign, decimal? right) => sign switch
            {
                '+' => left + right,
                '-' => left - right,
                '*' => left * right,
                _ => right == 0 ? null : left / right,
            };

            decimal? first = Apply(n[0], signs[0], n[1]) is decimal inner ? Math.Abs(inner) : null;
            decimal? expected = signs[2] is '*' or '/' && signs[1] is '+' or '-'
                ? Apply(first, signs[1], Apply(n[2], signs[2], n[3]))
                : Apply(Apply(first, signs[1], n[2]), signs[2], n[3]);
            string sum = string.Create(s_plain, $"abs(v {signs[0]} {n[1]}) {signs[1]} {n[2]} {signs[2]} {n[3]}");
            string shown = Show("{r}", n[0].ToString(s_plain), $"calc r {sum}");
            if (expected is not decimal exact)
            {
                Assert.AreEqual("--", shown, sum);
                return;
            }

            // To 15 digits or 12 decimals; and just so, where that is enough.
            decimal margin = Math.Round(exact, 12) == exact && Math.Abs(exact) < 1000 ? 0 : Math.Max(1e-12m, Math.Abs(exact) * 1e-14m);
            Assert.AreEqual(exact, decimal.Parse(shown, NumberStyles.Float, s_plain), margin, $"{sum} with {n[0]}");
        },
        count: 1000);

    private static string Show(string layout, string value, string before = "rotate 0") => new Rig(40, 1).Do($"{before};page p {layout};v={value}");
}
