namespace NanoLcd.HostedTests;

[TestClass]
public class ConfigTests
{
    [TestMethod]
    [DataRow("setup board s3")]
    [DataRow("setup bus gpio8 rs 2 e 15 rw 5 data 4 13 18 19 21 22 23 25")]
    [DataRow("setup bus pcf8574 address 0x3F map mjkdz")]
    public void TheFileRunsWithItsDisplayAndItsPins(string line)
    {
        using var folder = new Folder();

        Outcome outcome = Outcome.Of("panel", "--config", folder.Write("my.txt", $"{line}\nsetup display 20x4\nsetup rom a02\npage p Ж|||{{t}}\nt=1\n"), "--json");

        Assert.AreEqual((0, 0x82, "1"), (outcome.Status, (int)outcome.Json["codes"]![0]![0]!, ((string)outcome.Json["rows"]![3]!).Trim()), outcome.Error);
    }

    [TestMethod]
    public void ABadLineFailsTheCheck()
    {
        using var folder = new Folder();

        Outcome.Of("panel", "--config", folder.Write("panel.txt", "setup board s3\nsetup buttons 30\n")).RequireRefusal("panel.txt line 2: GPIO 30 cannot be the next button");
        Outcome.Of("panel", "--config", folder["none.txt"]).RequireRefusal("There is no file");
    }

    [TestMethod]
    public void ItsFolderIsTheDrive()
    {
        using var folder = new Folder();
        string file = folder.Write("panel.txt", "menu on toggle\n");

        Assert.AreEqual(0, Outcome.WithInput("page p Saved {on}\nsave\npress select\npress select\n", "panel", "--config", file, "--feed", "-").Status);

        Assert.AreEqual("Saved on|", Outcome.Of("panel", "--config", file).Rows);
    }

    [TestMethod]
    public void SavingTheFileBootsThePanelAgain()
    {
        Running.RequireUnix();
        using var folder = new Folder();
        using var panel = new Running("panel", "--config", folder.Write("panel.txt", "page p Before\n"), "--pty", folder["lcd"]);
        Running.Until(() => Path.Exists(folder["lcd"]));

        File.Move(folder.Write("new", "setup display 20x4\npage p After\n"), folder["panel.txt"], overwrite: true);
        Running.Until(() => Outcome.Of("send", "--port", folder["lcd"], "list").Output.Contains("After"));

        Assert.AreEqual("After|||", panel.Stop().Rows);
    }
}
