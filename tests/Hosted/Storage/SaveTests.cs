using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

[TestClass]
public class SaveTests
{
    private const string File = "page home {host}|Set {target}\nmenu target number 5..30 step 0.5\nhost=pi\ntarget=20\nnote=x\n";

    [TestMethod]
    public void ASaveKeepsDefinitionsAndMenuValuesAndTheFilesOwnValuesButNoReadings()
    {
        var drive = new FlawedDrive { ["panel.txt"] = File };
        Assert.AreEqual("ok\nok\nok\nok\nok\n", Send(drive, "page home {host} {t}|Now {target}\nt=5\ntarget=19.5\nbind t a/b\nsave\n"));

        using var board = FlawedBoard.From(drive);

        Assert.AreEqual("pi --|Now 19.5", board.Run(100));
        Assert.AreEqual("page home {host} {t}|Now {target}\nmenu target number 5..30 step 0.5\nbind t a/b\ntarget=19.5\nok\n", board.Send("list\n"));
    }

    [TestMethod]
    public void AnEmptyPanelCanBeSavedOverAFile()
    {
        var drive = new FlawedDrive { ["panel.txt"] = File };
        Send(drive, "clear\nsave\n");

        using var board = FlawedBoard.From(drive);

        Assert.StartsWith("Uptime", board.Run(100));
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(1)]
    [DataRow(2)]
    public void PowerThatGoesAtAnyByteOfASaveLeavesTheOldStateOrTheNew(int earlierSaves)
    {
        const string Change = "page two Größe {target}\ntarget=7\nsave\n";
        var before = new FlawedDrive { ["panel.txt"] = File };
        for (int save = 0; save < earlierSaves; save++)
        {
            Send(before, $"rotate {save + 7}\ntarget={save + 9}\nsave\n");
        }

        FlawedDrive after = before.Copy();
        Send(after, Change);
        int bytes = int.MaxValue - after.BytesLeft;
        string[] states = [Send(before, "list\n"), Send(after, "list\n")];
        Assert.AreNotEqual(states[0], states[1]);
        for (int cut = 0; cut <= bytes; cut++)
        {
            FlawedDrive drive = before.Copy();
            (drive.BytesLeft, drive.LosesSilently) = (cut, cut % 2 == 0);
            bool isAcknowledged = Send(drive, Change).EndsWith("ok\nok\nok\n", StringComparison.Ordinal);

            using var board = FlawedBoard.From(drive.Copy());

            Assert.Contains(board.Send("list\n"), isAcknowledged ? states[1..] : states, $"cut at {cut}");
            Assert.IsEmpty(board.Logged);
        }
    }

    [TestMethod]
    [DataRow(0, int.MaxValue, "there is not enough memory")]
    [DataRow(int.MaxValue, 0, "the drive is full or missing")]
    [DataRow(int.MaxValue, 45, "the drive is full or missing")]
    public void ASaveThatCannotReadBackIsRefusedAndLosesNothing(int opens, int readsEndAt, string cause)
    {
        var drive = new FlawedDrive { ["panel.txt"] = File };
        string before = Send(drive, "setup id hall\nsave\nlist\n")["ok\nok\n".Length..];
        using (var board = FlawedBoard.From(drive))
        {
            (drive.OpensLeft, drive.ReadsEndAt) = (opens, readsEndAt);
            Assert.AreEqual($"ok\nerror: {cause}, so nothing was saved\n", board.Send("page two x\nsave\n"));

            (drive.OpensLeft, drive.ReadsEndAt) = (int.MaxValue, int.MaxValue);
            Assert.AreEqual("ok\nok\n", board.Send("drop two\nsave\n"));
        }

        Assert.StartsWith("setup id hall\n", before);
        Assert.AreEqual(before, Send(drive, "list\n"));
    }

    [TestMethod]
    public void TheAnswerAndTheNextBootAgreeWhereverMemoryRunsOut()
    {
        HashSet<bool> answers = [];
        foreach ((string line, int reads, int writes) in
            from line in (string[])["rotate 9\nsave", "setup baud 19200"]
            from reads in Enumerable.Range(0, 7)
            from writes in Enumerable.Range(0, 3)
            select (line, reads, writes))
        {
            var drive = new FlawedDrive { ["panel.txt"] = File };
            Send(drive, "save\n");
            using var board = FlawedBoard.From(drive);
            (drive.OpensLeft, drive.WriteOpensLeft) = (reads, writes);
            bool isSaved = !board.Send(line + "\n").Contains("error");

            Assert.AreEqual(isSaved, Send(drive.Copy(), "list\n").Contains(line.Split('\n')[0]), $"{line} {reads} {writes}");
            answers.Add(isSaved);
        }

        Assert.HasCount(2, answers);
    }

    [TestMethod]
    [DataRow("save", -1)]
    [DataRow("save", 60)]
    [DataRow("setup baud 19200", 0)]
    [DataRow("target=8", -1)]
    public void ASaveThatIsDeletedOrCutUnderThePanelIsMadeAgainFromMemory(string line, int keptBytes)
    {
        var drive = new FlawedDrive { ["panel.txt"] = File };
        using var board = FlawedBoard.From(drive);
        board.Send("setup id hall\npage two x\nsave\n");
        drive.Files["panel.saved-b"] = drive.Files["panel.saved-b"][..Math.Max(0, keptBytes)];
        drive.Files.Remove(keptBytes < 0 ? "panel.saved-b" : "");

        string listed = board.Send($"{line}\nlist\n", 3000);

        Assert.MatchesRegex("(?s)^ok\nsetup id hall\n.*page two x\n.*ok\n$", listed);
        Assert.AreEqual(listed, "ok\n" + Send(drive, "list\n"));
    }

    [TestMethod]
    [DataRow("", "", "what was saved is lost")]
    [DataRow("NanoLcd saved state 1\nfile", "Nano", "what was saved is lost")]
    [DataRow("junk", "\u00FF\u00FF", "panel.saved-a is damaged")]
    public void TwoFilesOfWhichNeitherIsWholeAreReported(string first, string second, string error)
    {
        using var board = FlawedBoard.From(new FlawedDrive { ["panel.saved-a"] = first, ["panel.saved-b"] = second });

        Assert.StartsWith("error: " + error, board.Logged[0]);
        Assert.AreEqual("ok\n", board.Send("save\n"));
    }

    [TestMethod]
    [DataRow("menu target numbr 5..30")]
    [DataRow("menu traget number 5..30")]
    [DataRow("# menu target number 5..30")]
    public void ASetPointOutlivesBootsWithoutItsItem(string typo)
    {
        const string Right = "menu target number 5..30\nmenu boost toggle\n";
        var drive = new FlawedDrive { ["panel.txt"] = Right };
        Send(drive, "target=21\nsave\n");

        drive["panel.txt"] = typo + "\nmenu boost toggle\n";
        Assert.DoesNotContain("21", Send(drive, "boost=on\nsave\nlist\n"));
        Assert.DoesNotContain("21", Send(drive, "list\n"));

        drive["panel.txt"] = Right;
        Assert.EndsWith("target=21\nboost=on\nok\n", Send(drive, "list\n"));
    }

    [TestMethod]
    public void AMenuValueIsNoErrorOnABoardWithNoDrive()
    {
        Outcome outcome = Outcome.Of("panel", "--size", "20x4", "--feed", Repository.PathOf("docs/panels/thermostat.txt"));

        Assert.DoesNotContain("error", outcome.Error);
    }

    [TestMethod]
    [DataRow("save", 5299, "so nothing was saved")]
    [DataRow("list", 6199, "so shorten or drop something first")]
    [DataRow("setup id hall", 7099, "so put this line in the file, or send clear first")]
    public void TheDriveIsLeftAloneWithoutTheMemoryToFinish(string line, int freeBytes, string advice)
    {
        var drive = new FlawedDrive { ["panel.txt"] = "setup baud 19200\npage one x\n" };
        using var board = FlawedBoard.From(drive);
        board.Send("setup rom a00\n");
        (board.FreeBytes, drive.OpensLeft) = (freeBytes, 100);

        Assert.AreEqual($"error: there is not enough memory, {advice}\n", board.Send(line + "\n"));
        Assert.AreEqual(100, drive.OpensLeft);

        board.FreeBytes++;
        Assert.EndsWith("ok\n", board.Send(line + "\n"));
    }

    [TestMethod]
    public void AMenuValueWaitsForTheMemoryToBeWritten()
    {
        var drive = new FlawedDrive { ["panel.txt"] = "menu target number 5..30\n" };
        using (var board = FlawedBoard.From(drive))
        {
            board.FreeBytes = 5000;
            board.Send("target=21\n", 5000);
            Assert.AreEqual(0, drive.Writes);

            board.FreeBytes = 7000;
            board.Run(61_000);
        }

        Assert.Contains("target=21\n", Send(drive, "list\n"));
    }

    [TestMethod]
    public void AFullOrMissingDriveGivesAnError()
    {
        const string Error = "error: the drive is full or missing, so nothing was saved\n";

        Assert.AreEqual(Error + Error, Send(new FlawedDrive { BytesLeft = 0 }, "save\nsetup display 20x4\n"));
        Assert.AreEqual(Error, Send(new NoDrive(), "save\n"));
    }

    [TestMethod]
    public void AFileDeployedAfterASaveWinsForGoodAndKeepsTheMenuValuesThatItDoesNotSet()
    {
        var drive = new FlawedDrive { ["panel.txt"] = File };
        Send(drive, "page extra x\nmenu boost toggle\nboost=on\ntarget=7\nsetup id old\nsave\n");

        drive["panel.txt"] = "menu target number 1..9\nmenu boost toggle\nboost=off\n";
        Assert.AreEqual("menu target number 1..9 step 1\nmenu boost toggle\ntarget=7\nboost=off\nok\n", Send(drive, "list\n"));
        drive["panel.txt"] = File;
        Assert.DoesNotContain("extra", Send(drive, "list\n"));
    }

    [TestMethod]
    public void TheSameFileWinsWhenItIsDeployedAgainButNotWhenItIsOnlySavedAnotherWay()
    {
        var drive = new FlawedDrive { ["panel.txt"] = File };
        Send(drive, "page extra x\nsave\n");

        drive["panel.txt"] = "\uFEFF" + File.Replace("\n", "\r\n");
        Assert.Contains("extra", Send(drive, "list\n"));
        drive["panel.deployed"] = File;
        Assert.DoesNotContain("extra", Send(drive, "list\npage later y\nsave\n"));
        Assert.Contains("later", Send(drive, "list\n"));
        Assert.Contains(@"I:\\panel.deployed", System.IO.File.ReadAllText(Repository.PathOf("boards/Esp32/deploy.json")));
    }

    [TestMethod]
    public void ASaveThatChangesNothingWritesNothing()
    {
        var drive = new FlawedDrive();
        Send(drive, "page a b\nsave\nt=1\nsave\n");
        Send(drive, "page a b\nsave\n");

        Assert.AreEqual(1, drive.Writes);
    }

    [TestMethod]
    public void MenuValuesAreKeptByThemselvesAtMostOnceAMinute()
    {
        var drive = new FlawedDrive { ["panel.txt"] = File };
        using var board = FlawedBoard.From(drive);
        board.Run(70_000);
        Assert.AreEqual(0, drive.Writes);

        for (int second = 0; second < 170; second++)
        {
            board.Panel.Set("target", second);
            board.Run(1000);
        }

        Assert.AreEqual(3, drive.Writes);
        board.Run(200_000);
        Assert.AreEqual(4, drive.Writes);
        using var again = FlawedBoard.From(drive);
        Assert.AreEqual("pi|Set 169", again.Run(100));
    }

    [TestMethod]
    public void APanelAtItsLimitsComesBackWhole()
    {
        var drive = new FlawedDrive();
        using var board = FlawedBoard.From(drive);
        for (int i = 0; i < PanelLimits.Bindings; i++)
        {
            string[] lines = [$"page p{i} {{v{i}}} {new string('ж', i == 0 ? 500 : 90)}", $"when v{i} > {i} alert {{w{i}}}", $"menu w{i} toggle", $"bind v{i} t/{i} a.b", $"w{i}=on"];
            Array.ForEach(lines, line => PanelFeed.Execute(board.Panel, line));
        }

        string listed = board.Send("save\nlist\n", 6000);
        using var again = FlawedBoard.From(drive);

        Assert.Contains("page p15 ", listed);
        Assert.AreEqual(listed, "ok\n" + again.Send("list\n", 6000));
    }

    // This file stays as it is for good: every later release must open it.
    [TestMethod]
    public void AFileOfTheFirstFormatOpensWhole()
    {
        var drive = new FlawedDrive();
        drive.Files["panel.saved-b"] = System.IO.File.ReadAllBytes(Repository.PathOf("tests/Hosted/Storage/format-1.saved"));

        using var board = FlawedBoard.From(drive, BusKind.Pcf8574, Geometry.Lcd20x4);

        Assert.AreEqual(
            """
            setup display 20x4
            setup bus pcf8574 sda 21 scl 22
            decimal point
            zone +05:30
            rotate 9
            stale 30
            idle 600
            backlight 40
            glyph ☂ 04 0E 1F 04 04 14 08 00
            page home Außen {t:5.1}°C|{target:bar:5..30}
            when t > 30 alert Hot {t}
            menu target number 5..30 step 0.5 Set point
            menu mode choice eco|full
            bind t "zigbee2mqtt/Living room" temperature
            stale t 600
            target=21.5
            mode=eco
            ok

            """,
            board.Send("list\n"));
        Assert.IsEmpty(board.Logged);
    }

    [TestMethod]
    public void AFileOfALaterFormatIsReportedAndLeftUntouched()
    {
        const string Later = "NanoLcd saved state 2\nwho knows\n";
        var drive = new FlawedDrive { ["panel.txt"] = File, ["panel.saved-a"] = Later };
        using var board = FlawedBoard.From(drive);

        Assert.StartsWith("panel.saved-a is|from a later", board.Run(100));
        Assert.StartsWith("ok\nerror: nothing is saved, because panel.saved-a is from a later", board.Send("target=9\nsave\n", 70_000));
        Assert.AreEqual((0, Later), (drive.Writes, drive["panel.saved-a"]));
    }

    [TestMethod]
    public void ADamagedSaveIsReportedAndTheOneBeforeItUsed()
    {
        var drive = new FlawedDrive();
        Send(drive, "rotate 7\nsave\nrotate 8\nsave\n");
        drive["panel.saved-b"] = drive["panel.saved-b"].Replace("rotate 8", "rotate 9");

        using var board = FlawedBoard.From(drive);

        Assert.AreEqual(("error: panel.saved-b is damaged", 7), (Assert.ContainsSingle(board.Logged), board.Panel.RotationSeconds));
    }

    [TestMethod]
    [DataRow(16_000, true, 16, 30)]
    [DataRow(16_000, false, 16, 30)]
    [DataRow(51_000, true, 1, 5)]
    public void ASmallHeapIsCompactedBeforeEachStoredLineHoweverLittleTextThereIs(int freeBytes, bool isSaved, int least, int most)
    {
        string rules = string.Concat(Enumerable.Range(0, 16).Select(rule => $"when v{rule} > 900 alert Hi\n"));
        var drive = new FlawedDrive { ["panel.txt"] = isSaved ? "" : rules };
        if (isSaved)
        {
            using var first = FlawedBoard.From(drive);
            Assert.DoesNotContain("error", first.Send(rules + "save\n", 2000));
        }

        using FlawedBoard board = new FlawedBoard { FreeBytes = freeBytes, Drive = drive }.Boot(DevKitC3.Parallel);

        Assert.IsInRange(least, most, board.Compactions);
    }

    private static string Send(IDrive drive, string lines)
    {
        using var board = FlawedBoard.From(drive);
        return board.Send(lines);
    }
}
