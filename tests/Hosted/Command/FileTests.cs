using Spectre.Console;

namespace NanoLcd.HostedTests;

/// <summary>The command loses no file, and ends when it should.</summary>
[TestClass]
public class FileTests
{
    [TestMethod]
    [DataRow("ln -s my.vcd al.vcd; nanolcd replay my.vcd --vcd al.vcd")]
    [DataRow("ln my.vcd al.vcd; nanolcd replay al.vcd --png my.vcd")]
    [DataRow("ln -s . here; nanolcd replay my.vcd --vcd here/here/my.vcd")]
    [DataRow("nanolcd show --vcd my.vcd < my.vcd")]
    [DataRow("nanolcd panel --feed my.vcd --png ./my.vcd")]
    [DataRow("nanolcd panel --config my.vcd --vcd my.vcd")]
    public void NoOutputReplacesAnInput(string script)
    {
        using var folder = new Folder();
        byte[] capture = new Recording("keep").As("vcd");
        folder.Write("my.vcd", capture);
        Shell.Script(folder, script).RequireRefusal("will not be overwritten");
        CollectionAssert.AreEqual(capture, File.ReadAllBytes(folder["my.vcd"]));
    }

    [TestMethod]
    public void ARunThatFailsLeavesAnOutputAsItWas()
    {
        using var folder = new Folder();
        Outcome.Of("panel", "--feed", folder["missing"], "--vcd", folder.Write("old.vcd", "old")).RequireRefusal("missing");
        Assert.AreEqual("old", File.ReadAllText(folder["old.vcd"]));
        Assert.HasCount(1, Directory.GetFiles(folder[""]));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void AnUnwritablePathIsRefusedBeforeTheRun() =>
        Outcome.Of("show", "x", "--seconds", "1e8", "--png", "/proc/glass.png").RequireRefusal("cannot write");

    [TestMethod]
    public void APortTakesOverOnlyWhatADeadRunLeft()
    {
        Running.RequireUnix();
        using var folder = new Folder();
        File.CreateSymbolicLink(folder["board"], "/dev/ttyUSB99");
        Outcome.Of("panel", "--pty", folder["board"]).RequireRefusal("did not make");

        File.CreateSymbolicLink(folder["lcd"], "/dev/pts/99999");
        using var first = new Running("panel", "--pty", folder["lcd"]);
        Running.Until(() => new FileInfo(folder["lcd"]).LinkTarget is not (null or "/dev/pts/99999"));
        string port = new FileInfo(folder["lcd"]).LinkTarget;
        Outcome.Of("panel", "--pty", folder["lcd"], "--seconds", "0").RequireRefusal("in use");
        Assert.AreEqual(port, new FileInfo(folder["lcd"]).LinkTarget);

        File.Delete(folder["lcd"]);
        folder.Write("lcd", "mine");
        first.Stop();
        Assert.AreEqual(("mine", "/dev/ttyUSB99"), (File.ReadAllText(folder["lcd"]), new FileInfo(folder["board"]).LinkTarget));
    }

    [TestMethod]
    public void AFifoOutlivesItsWriters()
    {
        using var folder = new Folder();
        Outcome outcome = Shell.Script(folder, "mkfifo f; (echo a=1 > f; sleep 0.3; echo b=2 > f) & nanolcd panel --feed f --seconds 2");
        Assert.MatchesRegex(@"^a +1\|b +2$", outcome.Rows);
    }

    [TestMethod]
    [DataRow("panel", "--feed", "-")]
    [DataRow("show", "--wrap", "char")]
    public void WaitingForInputCountsTowardsTheSeconds(string command, string option, string value)
    {
        using var running = new Running(command, option, value, "--seconds", "0.5");
        running.Type("a=1\n");
        Assert.MatchesRegex("^a[ =]+1", running.Wait().Rows);
    }

    [TestMethod]
    [DataRow("yes a=1 | nanolcd panel --feed - 2>&1 | head -1", "ready 16x2\n")]
    [DataRow("nanolcd panel --pty lcd | until [ -L lcd ]; do sleep 0.1; done; ls", "")]
    public void AClosedOutputEndsTheCommand(string script, string output)
    {
        using var folder = new Folder();
        Assert.AreEqual(output, Shell.Script(folder, script).Output);
    }

    [TestMethod]
    [DataRow("show", "x", "--size", "\e[2J")]
    [DataRow("show", "x", "--fault", "\e]0;title\a")]
    [DataRow("replay", "\u009B2J", "--at", "1")]
    [DataRow("\e[31m", "a", "b", "c")]
    public void AnErrorSpellsOutControlCharacters(string command, string argument, string option, string value)
    {
        Outcome outcome = Outcome.Of(command, argument, option, value);
        Assert.AreEqual((2, "\n"), (outcome.Status, string.Concat(outcome.Error.Where(char.IsControl))));
    }

    [TestMethod]
    [DataRow("--png")]
    [DataRow("--vcd")]
    [DataRow("--pty")]
    public void AnOptionIsNotTakenForAValue(string option) => Outcome.Of("panel", option, "--json").RequireRefusal(option);

    [TestMethod]
    [DataRow("stray-e@9000", true)]
    [DataRow("power-cycle@5000", true)]
    [DataRow("unplug@5000-6000", true)]
    [DataRow("drop-e@8", false)]
    [DataRow("power-cycle@10", false)]
    public void AFaultThatNeverFiredIsMentioned(string fault, bool isMentioned) =>
        Assert.AreEqual(isMentioned, Outcome.Of("show", "x", "--fault", fault).Error.Contains($"{fault} never fired"));

    [TestMethod]
    public void APrintedFrameHasSingleWidthCharactersOnly()
    {
        string frames = Outcome.WithInput("v=23.5\npage a {v:big}\n", "panel", "--feed", "-").Output + Outcome.Of("show", "🔔⚡⌛円万千💡").Output;
        Assert.Contains("═", frames);
        Assert.IsTrue(frames.Split('\n', StringSplitOptions.RemoveEmptyEntries).All(line => line.Length == 18 && line.GetCellWidth() == 18), frames);
    }
}
