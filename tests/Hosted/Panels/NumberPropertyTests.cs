using System.Globalization;
using System.Text.RegularExpressions;
using NanoLcd.DeviceTests;

namespace NanoLcd.HostedTests;

/// <summary>Random numbers in every spelling, in random layouts. What is on the glass is judged with <see cref="decimal"/>.</summary>
[TestClass]
public class NumberPropertyTests
{
    private static readonly string[] s_before = ["", "T ", "Temp: ", "A rather long label ", "{t} ", "{t:5} ", "{:fill}", "{g:bar} "];
    private static readonly string[] s_after = ["", " ok", " of a long ending", " {t}", "{:fill}", " {g:bar:3}"];
    private static readonly string[] s_units = ["", "", "%", " kW", "rpm"];

    [TestMethod]
    [DataRow(8)]
    [DataRow(16)]
    [DataRow(20)]
    [DataRow(40)]
    public void AtEveryStepANumberIsWholeRightlyRoundedOrMarked(int columns)
    {
        var random = new Random(columns);
        int rounded = 0;
        for (int round = 0; round < 3000; round++)
        {
            Spelling number = Spell(random);
            string width = random.Next(2) == 0 ? "" : $"{random.GetItems(["", "<", "^"], 1)[0]}{random.Next(1, Math.Min(columns, 14) + 1)}";
            string format = width + (random.Next(4) == 0 ? $".{random.Next(4)}" : "");
            string layout = $"{random.GetItems(s_before, 1)[0]}{{v{(format == "" ? "" : ":" + format)}}}{random.GetItems(s_after, 1)[0]}";
            bool isList = round % 5 == 0;
            var rig = new Rig(columns, 1);
            rig.Panel.Set(isList ? "pressure of the boiler"[..random.Next(1, 22)] : "v", number.Text);
            if (!isList)
            {
                rig.Send($"page p {layout}\nt=The quick brown fox\ng=100\n");
            }

            for (int step = 0; step < 12; step++)
            {
                string where = $"'{number.Text}' in '{(isList ? "the list" : layout)}' shows '{rig.After(400)}'";
                bool hasRoom = width == "" && number.WholeLength + 3 <= columns;
                rounded += Judge(rig.Shown(), number, hasRoom, where) ? 1 : 0;
            }
        }

        Assert.IsGreaterThan(3000, rounded);
    }

    // Tells whether it was rounded.
    private static bool Judge(string row, Spelling number, bool hasRoom, string where)
    {
        Match shown = Regex.Match(row, @"[-+]?\$?\d([\d.,']| (?=\d))*(e[-+]\d+)?");
        if (!shown.Success)
        {
            Assert.IsTrue(row.Contains('#') && !hasRoom, where);
            return false;
        }

        Assert.AreEqual(shown.Value.Count(char.IsAsciiDigit), row.Count(char.IsAsciiDigit), where);
        Assert.StartsWith(number.Unit.Trim(), row[(shown.Index + shown.Length)..].TrimStart(), where);
        Assert.AreEqual(number.Text.Contains('$'), shown.Value.Contains('$'), where);
        if (shown.Value + number.Unit == number.Text)
        {
            return false;
        }

        Assert.IsFalse(number.ReadsTwoWays, where);
        string plain = Regex.Replace(shown.Value, number.Mark == ',' ? "[$.' ]" : "[$,' ]", "").Replace(',', '.');
        decimal value = decimal.Parse(plain, NumberStyles.Float, CultureInfo.InvariantCulture);
        string[] parts = plain.Split('e');
        decimal power = decimal.Parse(parts.Length > 1 ? $"1e{parts[1]}" : "1", NumberStyles.Float, CultureInfo.InvariantCulture);
        int decimals = parts[0].Contains('.') ? parts[0].Length - parts[0].IndexOf('.') - 1 : 0;
        Assert.AreEqual(Math.Round(number.Value / power, decimals, MidpointRounding.AwayFromZero) * power, value, where);
        Assert.IsFalse(value == 0 && plain[0] == '-', where);
        return true;
    }

    private static Spelling Spell(Random random)
    {
        string Digits(int count) => string.Concat(random.GetItems<char>(random.Next(3) == 0 ? "0459" : "0123456789", count));
        string fraction = Digits(random.Next(3) == 0 ? 0 : random.Next(1, 16));
        decimal size = decimal.Parse($"0{Digits(random.Next(9))}.{fraction}", CultureInfo.InvariantCulture);
        (string divider, char mark) = random.GetItems([("", '.'), ("", '.'), ("", ','), (",", '.'), (".", ','), (" ", ','), ("'", '.')], 1)[0];

        // With no decimals, a lone point or comma between groups needs the line that states the mark.
        divider = fraction == "" && divider is "," or "." ? "" : divider;
        var style = new NumberFormatInfo { NumberGroupSeparator = divider, NumberDecimalSeparator = $"{mark}" };
        bool isScientific = divider == "" && mark == '.' && random.Next(3) == 0;
        string digits = size.ToString(isScientific ? "0.#########################e+00" : $"N{fraction.Length}", style);
        string sign = random.GetItems(["", "", "-", "+"], 1)[0];
        string unit = random.GetItems(s_units, 1)[0];
        string text = $"{sign}{(random.Next(8) == 0 ? "$" : "")}{digits}{unit}";
        bool readsTwoWays = Regex.IsMatch(digits, @"^[1-9]\d{0,2},\d{3}$");
        int wholeLength = text.Length - digits.Length + (readsTwoWays ? digits.Length : Math.Ceiling(size).ToString("N0", style).Length);
        return new Spelling(text, sign == "-" ? -size : size, fraction == "" ? '.' : mark, unit, readsTwoWays, wholeLength);
    }

    private sealed record Spelling(string Text, decimal Value, char Mark, string Unit, bool ReadsTwoWays, int WholeLength);
}
