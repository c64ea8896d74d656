using System.Globalization;
using System.Text;

namespace NanoLcd.HostedTests;

[TestClass]
public class AlphabetTests
{
    private static readonly CharacterRom[] s_roms = [CharacterRom.A00, CharacterRom.A02];

    [TestMethod]
    [DataRow("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ")]
    [DataRow("ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĖėĘęĚěĜĝĞğĠġĢģĦħĪīĮįİıĶķĹĺĻļĽľŁłŃńŅņŇňŊŋŌōŐőŒœŔŕŘřŚśŞşŠšŢţŤťŦŧŪūŮůŰűŲųŴŵŶŷŸŹźŻżŽžȘșȚț")]
    [DataRow("АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюяЄєІіЇїҐґЎўЂђЈјЉљЊњЋћЏџЃѓЌќЅѕ")]
    [DataRow("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΆΈΉΊΌΎΏ")]
    [DataRow("\\~€£¥¢§°±²µ×÷…←→↑↓↔▲▼▶◀✓✗★⚠♥♪\uE700\uE701\uE702\uE703\uE704\uE705\uE706\uE707\uE708")]
    public void EveryCharacterHasDotsOfItsOwnOnBothRoms(string alphabet)
    {
        foreach (CharacterRom rom in s_roms)
        {
            using var bench = new Bench(new Geometry(8, 1), rom: rom);
            IEnumerable<string> alike = alphabet.Concat("?ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz")
                .DistinctBy(Substitutes.Twin)
                .GroupBy(letter => DotsOf(bench, letter.ToString()))
                .Where(group => group.Count() > 1)
                .Select(group => string.Concat(group));
            Assert.AreEqual("", string.Join(' ', alike), rom.Name);
        }
    }

    [TestMethod]
    public void EveryCodeUnitIsAtMostTwoCellsAndNeverAStrayGlyphCode()
    {
        foreach (CharacterRom rom in s_roms)
        {
            using var bench = new Bench(new Geometry(8, 1), rom: rom);
            bench.Screen.Flush();
            Array.Clear(bench.Module.Controllers[0].Cgram);
            for (int unit = ' '; unit <= char.MaxValue; unit++)
            {
                bench.Screen.Clear();
                bench.Screen.Write([(char)unit], 0, 1);
                bench.Screen.Flush();
                int[] codes = bench.Glass.Codes(0);
                Assert.IsTrue(codes[2] == ' ' && (codes[0] >= 0x10 || bench.Glass.Dots(0, 0).Any(row => row != 0)), $"U+{unit:X4} on {rom.Name}");
            }
        }
    }

    // A mapping that is off by one shows another pattern.
    [TestMethod]
    [DataRow("A00", "°", "1C141C0000000000")]
    [DataRow("A00", "ä", "0A000E010F110F00")]
    [DataRow("A00", "Ω", "00000E11110A1B00")]
    [DataRow("A00", "→", "0004021F02040000")]
    [DataRow("A02", "Å", "040A040A111F1111")]
    [DataRow("A02", "Æ", "00070C14171C1417")]
    [DataRow("A02", "å", "040A040E010F110F")]
    [DataRow("A02", "ö", "000A000E1111110E")]
    public void ARomCharacterShowsItsOwnPattern(string rom, string character, string dots)
    {
        using var bench = new Bench(new Geometry(8, 1), rom: s_roms.Single(known => known.Name == rom));

        Assert.AreEqual(dots, DotsOf(bench, character));
        Assert.IsGreaterThan(0x10, bench.Glass.Codes(0)[0]);
    }

    [TestMethod]
    public void TheAccentAndKanaTablesAgreeWithUnicode()
    {
        if ("A\u0300".Normalize().Length != 1)
        {
            Assert.Inconclusive("This .NET runs without Unicode's tables.");
        }

        for (char letter = 'À'; letter < 0x2000; letter++)
        {
            if (Accents.MarkOf(letter) is char mark and not '\0')
            {
                Assert.AreEqual(letter.ToString(), $"{Accents.BaseOf(letter)}{mark}".Normalize());
                Assert.AreEqual(letter, Accents.Compose(Accents.BaseOf(letter), mark));
            }
            else if (Accents.BaseOf(letter) is char plain and not '\0')
            {
                Assert.AreEqual(letter.ToString().Normalize(NormalizationForm.FormKD)[0], plain.ToString().Normalize(NormalizationForm.FormKD)[0], $"{letter}");
            }
        }

        // The ROM has no half-width form of the old and the small kana that are left out.
        foreach (char kana in Enumerable.Range('ァ', 'ー' - 'ァ' + 1).Select(code => (char)code).Except("ヮヰヱヵヶヸヹ"))
        {
            Assert.AreEqual(kana.ToString(), new string(Cells.From(kana.ToString())).Normalize(NormalizationForm.FormKC));
        }
    }

    [TestMethod]
    public void WithNoSlotFreeEveryDrawnLetterHasAPlainOne()
    {
        using var bench = new Bench(new Geometry(9, 1));
        bench.Show(bench.Screen.DefineEightGlyphs());
        for (char letter = 'À'; letter < 0x500; letter++)
        {
            bench.Screen.Write(8, 0, letter);
            bench.Screen.Flush();
            bool drawn = DrawnGlyphs.Find(letter, false) != 0 && char.GetUnicodeCategory(letter) is UnicodeCategory.UppercaseLetter or UnicodeCategory.LowercaseLetter;
            Assert.IsFalse(drawn && bench.Glass.Codes(0)[8] is '?' or < 0x10, $"{letter}");
        }
    }

    [TestMethod]
    public void AnotherRomCanBeAdded()
    {
        char[] table = [.. Enumerable.Range(0x10, 240).Select(code => code is >= ' ' and <= 'z' ? (char)code : CharacterRom.Unused)];
        table[0xA3 - 0x10] = 'Ж';
        using var bench = new Bench(new Geometry(8, 1), rom: new CharacterRom("Cyrillic", new string(table), aliases: "жЖ"));
        bench.Show("Жж\\");

        Assert.AreEqual("A3A35C", bench.Ddram(0, 3));
    }

    private static string DotsOf(Bench bench, string text)
    {
        bench.Show(text);
        return Convert.ToHexString(bench.Glass.Dots(0, 0));
    }
}
