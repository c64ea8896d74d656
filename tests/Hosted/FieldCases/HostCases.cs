using System.Text;

namespace NanoLcd.HostedTests;

/// <summary>What Matrix Orbital hosts, and noise that looks like one, really send.</summary>
[TestClass]
public class HostCases
{
    // From the manuals of the LK204-25, LK204-24-USB and LK204-7T-1U, and from the firmware of Adafruit's backpack.
    [TestMethod]
    [DataRow("26 35 36 37 3B 41 45 4F 56 57 60 68 6D 6E 73 76 9B D2", 0)]
    [DataRow("33 39 3F 50 55 59 7E 91 93 98 99 9C 9D A0 C4 C5", 1)]
    [DataRow("23 3A 3D 5A 97 A4 C3 D1", 2)]
    [DataRow("6F CA CB D0", 3)]
    [DataRow("7C 8C B6", 4)]
    [DataRow("4E C2", 9)]
    [DataRow("C1", 10)]
    [DataRow("34", 16)]
    [DataRow("40", 32)]
    [DataRow("D5", 50)]
    public void NoCommandLeaksAnArgumentOrSwallowsText(string commands, int arguments)
    {
        foreach ((byte command, byte argument) in from command in Hex(commands) from argument in (byte[])[0x02, 0x0A, 0x41] select (command, argument))
        {
            Assert.AreEqual("AB|", Show([0xFE, 0x58, 0x41, 0xFE, command, .. Enumerable.Repeat(argument, arguments), 0x42]), $"{command:X2}");
        }
    }

    [TestMethod]
    [DataRow("FE 56 01 FE 57 08")]
    [DataRow("FE C0 03 41 FE 4B")]
    [DataRow("FE C0 03 FE FE 4B")]
    [DataRow("FE C0 01")]
    [DataRow("FE C1 02 FE 4B")]
    [DataRow("FE 34 31 32 FE 4B")]
    [DataRow("FE C8 02")]
    [DataRow("FE C8 01 00 0C 08 33 34")]
    [DataRow("78 08")]
    public void CommandsThatDifferBetweenModelsAreTakenInEitherForm(string bytes) =>
        Assert.AreEqual("ABC|", Show([0xFE, 0x58, 0x41, .. Hex(bytes), 0x42, 0x43]));

    [TestMethod]
    [DataRow("Line one\r\nLine two", "Line one|Line two")]
    [DataRow("Line one\nLine two", "Line one|Line two")]
    [DataRow("Line one\rLine two", "Line one|Line two")]
    [DataRow("Sixteen letters!\r\nTemp: 21 C\r\n", "Sixteen letters!|Temp: 21 C")]
    public void ALineEndBeginsTheNextRow(string text, string rows) => Assert.AreEqual(rows, Show([0xFE, 0x58, .. Encoding.ASCII.GetBytes(text)]));

    [TestMethod]
    [DataRow("FE", "temp=1")]
    [DataRow("FE", "Temp=1")]
    [DataRow("FE", "Gas=1")]
    [DataRow("FF", "temp=1")]
    [DataRow("FC F0", "temp=1")]
    [DataRow("FE C0 E0", "über=1")]
    [DataRow("80 00", "🔔=1")]
    public void NoiseLeavesThePagesAndTheLineAfterIt(string noise, string line)
    {
        using var rig = new FedPanel();
        rig.Send($"page p kept {{{line[..^2]}}}\n");
        Assert.AreEqual(("", "kept --|"), (rig.Send(Hex(noise)), rig.After()));
        Assert.AreEqual(("ok\n", "kept 1|"), (rig.Send(line + "\n"), rig.After()));
    }

    [TestMethod]
    [DataRow("city", "Þingþing")]
    [DataRow("city", "þvo þú þ")]
    [DataRow("über", "aþ=b")]
    [DataRow("maþ", "1")]
    public void ALineInWindows1252SetsItsValue(string name, string text)
    {
        using var rig = new FedPanel();
        using var clean = new FedPanel();
        string lines = $"page p {{{name}}}\n{name}={text}\n";

        Assert.AreEqual((clean.Send(lines), clean.After()), (rig.Send(Encoding.Latin1.GetBytes(lines)), rig.After()));
        Assert.DoesNotContain("--", rig.After());
    }

    private static byte[] Hex(string bytes) => Convert.FromHexString(bytes.Replace(" ", ""));

    private static string Show(byte[] bytes)
    {
        using var rig = new FedPanel();
        Assert.AreEqual("", rig.Send(bytes));
        return rig.After();
    }
}
