namespace NanoLcd.HostedTests;

/// <summary>The command with less memory than the machine has in use, as in a container.</summary>
[TestClass]
public class MemoryLimitTests
{
    // With early collections, at which the runtime reads the machine's load.
    private const string Limited = "DOTNET_GCHeapHardLimit=0x4000000 DOTNET_GCgen0size=0x20000 ";

    [TestMethod]
    public void ThePanelStillSaves()
    {
        using var folder = new Folder();
        string file = folder.Write("panel.txt", "page p Before\n");

        Outcome outcome = Shell.Script(folder, $"printf 'page p After\\nsave\\n' | {Limited} nanolcd panel --config panel.txt --feed -");

        Assert.AreEqual(0, outcome.Status, outcome.Output + outcome.Error);
        Assert.AreEqual("After|", Outcome.Of("panel", "--config", file).Rows);
    }
}
