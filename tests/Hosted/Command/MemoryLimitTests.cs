using System.Globalization;
using System.Text.RegularExpressions;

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

    [TestMethod]
    public void TheStatusGivesTheMachinesShare()
    {
        using var folder = new Folder();
        Shell.Require("free");
        using var panel = new Running("panel", "--pty", folder["lcd"]);
        Running.Until(() => Path.Exists(folder["lcd"]));

        Outcome outcome = Shell.Script(folder, $"{Limited} timeout 10 {Shell.Command} send --port lcd --status > /dev/null; free | awk '/^Mem/ {{ print int(100 * ($2 - $7) / $2) }}'");

        string shown = Regex.Match(panel.Stop().Rows, @"Mem *(\d+)%").Groups[1].Value;
        Assert.AreEqual(int.Parse(outcome.Output, CultureInfo.InvariantCulture), int.Parse(shown, CultureInfo.InvariantCulture), delta: 15);
    }
}
