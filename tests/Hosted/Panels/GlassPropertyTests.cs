using System.Globalization;
using System.Text.RegularExpressions;
using NanoLcd.DeviceTests;

namespace NanoLcd.HostedTests;

/// <summary>Whole rows and alerts, read as a person reads them: every run of digits is a value, or a whole word of the layout.</summary>
[TestClass]
public class GlassPropertyTests
{
    private static readonly string[] s_labels =
    [
        "", "", " ", " ", "Phase 7", "CO2", " PM2.5 ", " max 86753 ", "L3:", "Temp ", " a rather long label ", "/", " of 4096", " Zone 12 east ",
        "{:fill}", "{:fill}", " {t} ", " {g:bar} ",
    ];

    // No label has one of their letters, so that a part of one shows.
    private static readonly string[] s_units = ["", "", "", "%Q ", " kWJ ", " VUVUVUVU ", " K/U/K "];

    public static IEnumerable<(int, bool)> Glasses =>
        from columns in Enumerable.Range(8, 33).Append(80) from isAlert in (bool[])[false, true] select (columns, isAlert);

    [TestMethod]
    [DynamicData(nameof(Glasses))]
    public void EveryRunOfDigitsIsAValueRightlyRoundedOrAWholeWord(int columns, bool isAlert)
    {
        var random = new Random(columns);
        int numbers = 0;
        for (int round = 0; round < (Sweeps.AreWhole ? 400 : 40); round++)
        {
            decimal[] values = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Draw(random))];
            string layout = Pick(random, s_labels) + string.Concat(values.Select((_, i) => Field(random, i, columns) + Pick(random, s_labels)));
            var rig = new Rig(columns, columns > 40 ? 1 : 2);
            rig.Send(string.Concat(values.Select((value, i) => FormattableString.Invariant($"v{i}={value}\n"))) + "t=the quick brown fox\ng=100\n");
            Assert.AreEqual("ok\n", rig.Send(isAlert ? $"when g > 0 alert {layout}\n" : $"page p {layout}\n"), layout);
            for (int step = 0; step < 16; step++)
            {
                string shown = rig.After(isAlert ? 1100 : 400);
                numbers += Judge(shown, layout, values, $"'{layout}' with {string.Join(' ', values)} shows '{shown}'");
            }
        }

        Assert.IsGreaterThan(200, numbers);
    }

    [TestMethod]
    [DynamicData(nameof(Glasses))]
    public void WhatAFormatMakesIsWholeOrHashes(int columns, bool isAlert)
    {
        string[] formats = ["{s:duration}", "{s:7:duration}", "{at:%H:%M:%S}", "{at:<6:%d.%m.%Y}", "{at:age}", "{w:si}", "{w:4:si}", "{s:as m}", "{c}"];
        string[] whole = ["1:11:13", "06:00:15", "21.12.2026", "29m", "30m", "3.31k", "3.3k", "3k", "98765", "6612"];
        var random = new Random(columns);
        for (int round = 0; round < (Sweeps.AreWhole ? 200 : 20); round++)
        {
            string layout = string.Concat(Enumerable.Range(0, 3).Select(_ => Pick(random, formats) + Pick(random, [" ", "{:fill}", " and then "])));
            var rig = new Rig(columns, columns > 40 ? 1 : 2);
            rig.Do("s=4273;w=3306;at=2026-12-21T06:00:15Z;clock 2026-12-21T06:30:00Z;map m 1=a|*=98765;calc c w * 2", 0);
            Assert.AreEqual("ok\n", rig.Send(isAlert ? $"when w > 0 alert {layout}\n" : $"page p {layout}\n"), layout);
            for (int step = 0; step < 8; step++)
            {
                string shown = rig.After(1100);
                Assert.IsEmpty(Regex.Matches(shown, @"\d[\d.:km]*").Select(run => run.Value).Except(whole), $"'{layout}' shows '{shown}'");
            }
        }
    }

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static decimal Draw(Random random)
    {
        decimal size = random.NextInt64((long)Math.Pow(10, random.Next(1, 8))) / (decimal)Math.Pow(10, random.Next(5));
        return random.Next(5) == 0 && size != 0 ? -size : size;
    }

    private static string Field(Random random, int value, int columns)
    {
        string width = random.Next(2) == 0 ? "" : Pick(random, ["", "", "<", "^", "+"]) + random.Next(1, Math.Min(columns, 9));
        string size = width + Pick(random, ["", "", ".0", ".1", ".2"]);
        return $"{{v{value}{(size == "" ? "" : ":" + size)}{Pick(random, ["", "", "", ":num"])}}}{Pick(random, s_units)}";
    }

    // Gives how many values it saw.
    private static int Judge(string shown, string layout, decimal[] values, string where)
    {
        string own = Regex.Replace(layout, "{[^}]*}", " ");
        HashSet<string> words = [.. Regex.Matches(own, @"[A-Z]*\d[\d.]*").Select(word => word.Value)];
        foreach (Match unit in Regex.Matches(shown, "[QWJVUK][QWJVUK/]*"))
        {
            Assert.Contains(unit.Value.TrimEnd('/'), (string[])["Q", "WJ", "VUVUVUVU", "K/U/K"], where);
        }

        int seen = 0;
        foreach (Match run in Regex.Matches(shown, @"(CO|PM|L)?-?\d[\d.]*").Where(run => !words.Contains(run.Value)))
        {
            Assert.IsTrue(decimal.TryParse(run.Value, CultureInfo.InvariantCulture, out decimal read), where);
            Assert.Contains(read, values.Select(value => Math.Round(value, read.Scale, MidpointRounding.AwayFromZero)), where);
            seen++;
        }

        return seen;
    }
}
