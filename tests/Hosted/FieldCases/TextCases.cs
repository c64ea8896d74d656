namespace NanoLcd.HostedTests;

/// <summary>Text that read wrongly on other people's displays, and its relatives.</summary>
[TestClass]
public class TextCases
{
    [TestMethod]
    [DataRow("\e[1;32mOK\e[0m", "OK")]
    [DataRow("Außen", "Außen")]
    [DataRow("Tiếng Việt", "Tiêng Viêt")]
    [DataRow("Tie\u0302\u0301ng Vie\u0323\u0302t", "Tiêng Viêt")]
    [DataRow("được mở cửa", "đươc mơ cưa")]
    [DataRow("♫ ™ H₂O ₅", "♫ ™ H₂O ₅")]
    [DataRow("a👨‍👩‍👧b👍🏽c🇵🇱d", "a?b?c?d")]
    [DataRow("a❤️‍🔥b1️⃣c", "a♥b1c")]
    public void ItReadsRight(string text, string shown)
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show(text);
        Assert.AreEqual(shown, bench.Glass.RawRow(0).TrimEnd());
    }

    [TestMethod]
    public void SharpSIsDrawnWhileASlotIsSpare()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show("ß");
        Assert.IsLessThan(8, bench.Glass.Codes(0)[0]);
        bench.Show("ß" + bench.Screen.DefineEightGlyphs());
        Assert.AreEqual(0xE2, bench.Glass.Codes(0)[0]);
        bench.Show("ßąćęłńóśź");
        Assert.AreEqual((0xE2, "ąćęłńóśź"), (bench.Glass.Codes(0)[0], bench.Glass.Row(0)[1..9]));
    }

    [TestMethod]
    [DataRow("ί")]
    [DataRow("ό")]
    [DataRow("ή")]
    public void AGreekAccentStandsClearOfItsLetter(string letter)
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        bench.Show(letter);
        byte[] dots = bench.Glass.Dots(0, 0);
        Assert.IsTrue(dots[0] != 0 && (dots[1] == 0 || dots[2] == 0), Convert.ToHexString(dots));
    }

    [TestMethod]
    public void VietnameseReadsTheSameComposedAndDecomposed()
    {
        using var bench = new Bench(new Geometry(8, 1));
        foreach (string letter in Enumerable.Range(0x1EA0, 0x5A).Select(code => ((char)code).ToString()))
        {
            string composed = bench.Show(letter);
            Assert.AreEqual(composed, bench.Show(letter.Normalize(System.Text.NormalizationForm.FormD)), letter);
        }
    }

    [TestMethod]
    public void ALetterThatItsMarkSetsApartKeepsItsSlot()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        Assert.Contains("|Їжа, ґа", bench.Show("Увімкнути світло\nЇжа, ґанок, єнот"));
    }

    [TestMethod]
    public void SlotsGoByNeedAndNotByPosition()
    {
        const string First = "Включить насос", Second = "Выход из меню";
        using var one = new Bench(Geometry.Lcd16x2);
        using var other = new Bench(Geometry.Lcd16x2);
        string[] rows = one.Show($"{First}\n{Second}").Split('|');
        Assert.AreEqual($"{rows[1]}|{rows[0]}", other.Show($"{Second}\n{First}"));
        Assert.IsTrue("лючыди".All(string.Concat(rows).Contains), one.Shown());
    }

    [TestMethod]
    public void NoStandInReadsAsAnotherLetterOfTheAlphabet()
    {
        const string Russian = "абвгдежзиклмнопрстуфхцчшщыьэюя";
        using var bench = new Bench(new Geometry(9, 1));
        bench.Show(bench.Screen.DefineEightGlyphs());
        foreach (char letter in Russian + Russian.ToUpperInvariant())
        {
            bench.Screen.Write(8, 0, letter);
            bench.Screen.Flush();
            char shown = bench.Glass.RawRow(0)[8];
            char? other = (Russian + Russian.ToUpperInvariant()).Where(each => Substitutes.Twin(each) == shown).Select(each => (char?)char.ToLowerInvariant(each)).FirstOrDefault();
            Assert.AreEqual(char.ToLowerInvariant(letter), other ?? char.ToLowerInvariant(letter), $"{letter} shows as {shown}");
        }
    }

    [TestMethod]
    public void ShowTakesALoneCarriageReturnForALineEnd() =>
        Assert.AreEqual("Boiler room|Außen", Outcome.WithInput("Boiler room\rAußen\r", "show").Rows);
}
