using System.Text;
using CsCheck;
using NanoLcd.Esp32;

namespace NanoLcd.HostedTests;

[TestClass]
public class SetupTests
{
    private const string Good = "setup display 20x4\nsetup bus pcf8574\n# Grüße\nmenu \"set point\" number 5..30\npage home Außen {t}°C € {set point}\n{\"t\":21.5}\nset point=19\n";

    public static IEnumerable<string> Ways => ["clean", "mark", "utf-16", "utf-16be", "bare utf-16", "1252", "crlf", "cr", "unended", "capitals", "curly", "indented"];

    [TestMethod]
    [DynamicData(nameof(Ways))]
    public void TheFileGivesTheSameResultHoweverItWasSaved(string way)
    {
        var drive = new FlawedDrive();
        drive.Files["panel.txt"] = way switch
        {
            "utf-16" => Encoding.Unicode.GetBytes("\uFEFF" + Good.Replace("\n", "\r\n")),
            "utf-16be" => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + Good),
            "bare utf-16" => Encoding.Unicode.GetBytes(Good),
            "1252" => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Good),
            _ => Encoding.UTF8.GetBytes(way switch
            {
                "mark" => "\uFEFF" + Good,
                "crlf" => Good.Replace("\n", "\r\n"),
                "cr" => Good.Replace('\n', '\r'),
                "unended" => Good.TrimEnd(),
                "capitals" => Good.ToUpperInvariant().Replace("AUßEN", "Außen"),
                "curly" => Good.Replace(" \"", " “").Replace("{\"", "{“").Replace('"', '”'),
                "indented" => "\t" + Good.Replace("\n", " \n\n  ").Replace("setup ", "setup\u00A0"),
                _ => Good,
            }),
        };

        using var board = FlawedBoard.From(drive, BusKind.Pcf8574, Geometry.Lcd20x4);

        Assert.AreEqual("Außen 21.5°C € 19|||", board.Run(200));
        Assert.IsEmpty(board.Logged);
    }

    [TestMethod]
    public void TheFileCanSayAllThatSettingsCan()
    {
        Setup setup = Read("""
            setup bus gpio8 rs=1 e=2 rw 4 e2 5 data 6,7,8,9 10 11 12 13
            setup board S3
            setup display 40x4
            setup feed rx 15 tx GPIO14
            setup encoder 16 17 18
            setup backlight 21
            setup baud 115200
            setup rom a00 0x80 Çü
            setup module c1602a khz 150 power-on 100 waits 80 3000
            setup wifi “My Net” "pass word"
            setup mqtt broker.local:1884 user p#ss
            setup id hall-1
            """);
        Wiring wiring = setup.Wiring;

        Assert.AreEqual((Esp32.Chip.S3, 1, 2, 4, 5, 14, 15, 21), (wiring.Chip, wiring.RegisterSelect, wiring.Enable, wiring.ReadWrite, wiring.Enable2, wiring.Tx, wiring.Rx, wiring.Backlight));
        Assert.AreEqual("6 7 8 9 10 11 12 13 16 17 18", string.Join(' ', [.. wiring.Data!, .. wiring.Encoder!]));
        Assert.AreEqual(("40x4", 115200, 0x81), (setup.Geometry.ToString(), setup.Baud, setup.Rom.CodeOf('ü')));
        Assert.AreEqual(("c1602a", 150, 100, 80, 3000), (setup.Timing.Name, setup.Timing.SlowestKilohertz, setup.Timing.PowerOnMilliseconds, setup.Timing.DataMicroseconds, setup.Timing.ClearMicroseconds));
        NetworkSetup network = setup.Network;
        Assert.AreEqual(("My Net", "pass word", "broker.local", 1884, "user", "p#ss", "hall-1"), (network.Ssid, network.WifiPassword, network.Host, network.Port, network.User, network.Password, network.Id));
    }

    [TestMethod]
    public void ABackpackTakesAnAddressAndAMapAndTheBoardGivesTheRest()
    {
        Wiring wiring = Read("setup board c3\nsetup bus pcf8574 address 0x3F map rs 6 e 4 rw 5 data 0 1 2 3 light 7 low").Wiring;

        Assert.AreEqual((5, 6, 0x3F, 10, 7), (wiring.Sda, wiring.Scl, wiring.Address, wiring.Tx, wiring.Buttons![3]));
        Assert.AreEqual((0x40, 0x80, true), (wiring.Map!.RegisterSelectMask, wiring.Map.BacklightMask, wiring.Map.BacklightActiveLow));
    }

    [TestMethod]
    public void AStatedPinWinsOverAUsualOne()
    {
        Wiring wiring = Read("setup bus gpio4 rs 32").Wiring;

        Assert.AreEqual((32, null, 17), (wiring.RegisterSelect, wiring.Buttons, wiring.Tx));
        Assert.Contains("the next button: it is used twice", Assert.ContainsSingle(wiring.Warnings.Cast<string>()));
    }

    [TestMethod]
    [DataRow("setup bus gpio4 rs=6", "GPIO 6 cannot be RS: it carries the flash")]
    [DataRow("setup buttons 13", "GPIO 13 cannot be the next button: it is used twice")]
    [DataRow("setup feed 1 3", "UART0")]
    [DataRow("setup feed tx 18", "both tx and rx")]
    [DataRow("setup bus gpio8", "8 data pins")]
    [DataRow("setup bus spi", "bus takes")]
    [DataRow("setup bus pcf8574 address 0x99", "0x08 to 0x77")]
    [DataRow("setup bus pcf8574 adress 0x27", "'adress' is out of place")]
    [DataRow("setup display 20x3", "No module is 20x3")]
    [DataRow("setup baud 0", "300 to")]
    [DataRow("setup module any khz 1", "10 to 1000")]
    [DataRow("setup board c3", "this board is no c3")]
    [DataRow("setup wifi My Net secret", "quotes")]
    [DataRow("setup mqtt host:secret", "HOST:PORT")]
    [DataRow("setup id a/b", "an id is")]
    [DataRow("setup colour", "setup takes board")]
    [DataRow("page p {", "has no }")]
    [DataRow("save", "no place in a file")]
    public void ABadLineIsReportedWithItsNumberAndTheRestRuns(string line, string cause)
    {
        using var board = FlawedBoard.From(new FlawedDrive { ["panel.txt"] = $"page a Still\r\n\r\n{line}\r\npage a Still here\r\n" }, chip: Esp32.Chip.Wroom);

        Assert.StartsWith("panel.txt line|3: ", board.Run(100).Replace("line 3:|", "line|3: "));
        Assert.StartsWith("error: panel.txt line 3: ", Assert.ContainsSingle(board.Logged));
        Assert.Contains(cause, board.Logged[0]);
        Assert.DoesNotContain("secret", board.Logged[0]);
        board.Send("alert\n");
        Assert.AreEqual("Still here|", board.Run(100));
    }

    [TestMethod]
    public void ASetupLineFromThePortIsCheckedAtOnceAndHoldsFromTheNextBoot()
    {
        var drive = new FlawedDrive { ["panel.txt"] = "setup buttons 32\nsetup wifi Home secret\n" };
        using (var board = FlawedBoard.From(drive))
        {
            Assert.AreEqual("error: GPIO 32 cannot be the backlight: it is used twice.\nok\nok\nok\n", board.Send("setup backlight 32\nsetup display 16x4\nsetup display 20x4\nclear\n"));
            Assert.AreEqual(2, board.Panel.Screen.Rows);
        }

        using var again = FlawedBoard.From(drive, geometry: Geometry.Lcd20x4);

        Assert.AreEqual(20, again.Panel.Screen.Columns);
        Assert.AreEqual("setup buttons 32\n# setup wifi Home ...\nsetup display 20x4\nok\n", again.Send("list\n"));
    }

    [TestMethod]
    [DataRow("ESP32_C3", 50_000, "C3")]
    [DataRow("ESP32_S3_OCTAL", 8_000_000, "S3")]
    [DataRow("ESP32_PSRAM_REV0", 4_000_000, "Wrover")]
    [DataRow("ESP32_PSRAM_REV0", 80_000, "Wroom")]
    [DataRow("ESP32_PICO", 80_000, "Pico")]
    [DataRow("ESP32_S2", 80_000, "S2")]
    [DataRow("ESP32_C6_THREAD", 80_000, "C6")]
    [DataRow("ESP32_C61", 80_000, "Other")]
    [DataRow("ESP32_P4_REV_LESS3", 80_000, "Other")]
    public void OneImageKeepsOffTheFlashPinsOfTheChipThatItFindsItselfOn(string target, int heap, string name)
    {
        Esp32.Chip chip = PinRules.Identify(target, heap);

        Assert.AreEqual(name, Read("", chip).Wiring.Chip.ToString());
        Assert.AreEqual(name, Read("setup buttons none", chip).Wiring.Chip.ToString());
    }

    [TestMethod]
    public void EveryUsualWiringKeepsItsChipsRules()
    {
        foreach (Esp32.Chip chip in Enum.GetValues<Esp32.Chip>().Except([Esp32.Chip.C3, Esp32.Chip.Other]))
        {
            Assert.IsEmpty(ShippedWirings.For(chip, isI2c: false).Warnings.Cast<string>(), $"{chip}");
            Assert.IsEmpty(ShippedWirings.For(chip, isI2c: true).Warnings.Cast<string>(), $"{chip}");
        }
    }

    [TestMethod]
    [DataRow("", "", "error: this chip is not known")]
    [DataRow("setup bus gpio4", "", "error: this chip is not known")]
    [DataRow("setup buttons 8", "", "error: this chip is not known")]
    [DataRow("setup bus gpio4 rs 1 e 2 data 3 4 5 6\nsetup buttons 8", "1 2 3 4 5 6 8", "warning: this chip is not known")]
    public void AChipThatIsNotKnownOpensOnlyThePinsThatTheFileNames(string file, string opened, string logged)
    {
        using var board = FlawedBoard.From(new FlawedDrive { ["panel.txt"] = file }, chip: Esp32.Chip.Other);
        board.Run(100);

        Assert.AreEqual(opened, string.Join(' ', Enumerable.Range(0, 40).Where(board.Gpio.IsPinOpen)));
        Assert.StartsWith(logged, board.Logged[^1]);
    }

    [TestMethod]
    public void AWiringOfTheUsersOwnIsKeptOnAChipThatIsNotKnown()
    {
        using var board = new FlawedBoard { Chip = Esp32.Chip.Other };

        Assert.StartsWith("Uptime", board.Boot(new Wiring(Esp32.Chip.Wroom).WithParallelBus(13, 4, [21, 22, 23, 25])).Run(100));
    }

    [TestMethod]
    public void NoFileStopsTheBootOrTheFeed()
    {
        string[] words = ["setup", "setup", "\nsetup", "\nsetup bus", "\n", "pcf8574", "gpio4", "display", "40x4", "rom a00", "module any", "waits", "khz", "data", "e", "rs", "buttons", "encoder", "backlight", "map", "id", "0x27", "4", "13", "34", "99999999", "none", "\0", "\"", "=", "list", "clear", "page", "{", "\uD83D"];
        Gen.Int[0, words.Length - 1].Array[1, 30].Check(picks =>
        {
            var drive = new FlawedDrive { ["panel.txt"] = string.Join(' ', picks.Select(pick => words[pick])) };
            using var board = FlawedBoard.From(drive, Read(drive["panel.txt"], strict: false).Wiring.IsI2c ? BusKind.Pcf8574 : BusKind.Gpio4);

            Assert.IsNull(board.Supervisor.BootFailure);
            Assert.AreEqual(("ok\n", false), (board.Send("t=1\n"), board.Restarts));
            board.Bench.Violations.Take();
        }, count: 500);
    }

    [TestMethod]
    public void AHugeFileIsCutShort()
    {
        using var board = FlawedBoard.From(new FlawedDrive { ["panel.txt"] = new string('x', 9000) + string.Concat(Enumerable.Repeat("\nt=1", 9000)) });

        Assert.AreEqual("error: panel.txt line 1: a line has at most 768 characters|error: panel.txt line 2001: a file has at most 2000 lines", string.Join('|', board.Logged));
    }

    [TestMethod]
    public void AFileUnderWhichTicksFailIsLeftOutAndNotRestartedInto()
    {
        var drive = new FlawedDrive { ["panel.txt"] = "page a {t}\nmenu t toggle\nt=on\n" };
        using var board = FlawedBoard.From(drive);
        board.Uart.Receive("x=1\n");
        board.Uart.IsOutOfMemory = true;

        board.Run(1000, () => board.Uart.IsOutOfMemory = board.Panel.Pages.Count > 0);

        Assert.IsFalse(board.Restarts);
        Assert.StartsWith("the panel kept|", board.Bench.Shown());
    }

    private static Setup Read(string file, Esp32.Chip chip = Esp32.Chip.Unknown, bool strict = true) =>
        new Keeper(new FlawedDrive { ["panel.txt"] = file }, () => new Setup(DevKitC.Parallel, Geometry.Lcd16x2, CharacterRom.A00, ModuleTiming.Any), chip)
            .ReadSetup(new BootErrors(error => Assert.IsFalse(strict, error)));
}
