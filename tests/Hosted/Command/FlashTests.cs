using System.Text.Json.Nodes;
using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

[TestClass]
public sealed class FlashTests : IDisposable
{
    private const string Networked = "setup wifi home hunter22\nsetup mqtt broker me s3cret\n";

    private readonly FakeNanoff _nanoff = new();

    public void Dispose() => _nanoff.Dispose();

    [TestMethod]
    public void ABoardFromTheBoxGetsEverythingAndSaysWhereItIs()
    {
        _nanoff.Console = "network: this panel's topics are under nanolcd/a1b2c3\nup: 16x2, no errors\nnetwork: address 10.0.0.7\nnetwork: online\n";
        Outcome outcome = Flash(Networked + "stale=30");

        Assert.AreEqual((0, "firmware chip probe install firmware deploy file"), (outcome.Status, _nanoff.Steps), outcome.Error);
        Assert.MatchesRegex(@"(?s):3: warning: .*without PSRAM, so the target is ESP32_REV0.*nanolcd/a1b2c3.*10\.0\.0\.7.*The panel is up\.\n$", outcome.Output);
        Assert.AreEqual(
            $"--update --target ESP32_REV0 --fwversion 1.17.0.257 --verbosity minimal --serialport {_nanoff.Port} --suppressnanoffversioncheck Major 1",
            string.Join(' ', _nanoff.ArgumentsOf("install")));
        Assert.AreEqual(_nanoff.Folder["an image.bin"], _nanoff.ArgumentsOf("deploy")[3]);

        string list = File.ReadAllText(_nanoff.Folder["list"]);
        Assert.AreEqual(_nanoff.Folder["my $(panel).txt"], (string)Assert.ContainsSingle(JsonNode.Parse(list)["Files"].AsArray())["SourceFilePath"]);
        Assert.DoesNotMatchRegex("hunter22|s3cret", outcome.Output + list);
        Assert.IsFalse(File.Exists(File.ReadAllText(_nanoff.Folder["list-path"]).Trim()));
    }

    [TestMethod]
    [DataRow("ESP32 (ESP32-PICO-D4 (revision v1.0))", "undetermined", "ESP32_PICO")]
    [DataRow("ESP32-S3 (ESP32-S3 (QFN56) (revision v0.2))", "2MB", "ESP32_S3_QUAD")]
    [DataRow("ESP32-S3 (ESP32-S3 (QFN56) (revision v0.2))", "8MB", "ESP32_S3_OCTAL")]
    [DataRow("ESP32-C3 (ESP32-C3 (QFN32) (revision v0.4))", "not available", "ESP32_C3")]
    [DataRow("ESP32-C6 (ESP32-C6 (QFN40) (revision v0.0))", "not available", "ESP32_C6_THREAD")]
    [DataRow("ESP32-S2", "undetermined", "ESP32_S2")]
    [DataRow("ESP32 (ESP32-D0WD (revision v1.0))", "4MB", "ESP32_PSRAM_REV0")]
    public void TheChipDecidesTheTarget(string chip, string psram, string target)
    {
        _nanoff.HasChip(chip, psram, target);

        Assert.AreEqual((0, "firmware chip install firmware deploy file"), (Flash("a=1").Status, _nanoff.Steps));
        Assert.AreEqual(target, _nanoff.ArgumentsOf("install")[2]);
    }

    [TestMethod]
    [DataRow(FakeNanoff.NetChecksum, "", "firmware deploy file")]
    [DataRow(FakeNanoff.NetChecksum, "--only-file", "firmware file")]
    [DataRow(FakeNanoff.NetChecksum, "--erase", "firmware chip install firmware deploy file")]
    [DataRow(0x0B887B6Fu, "", "firmware chip install firmware deploy file")]
    public void AFirmwareThatFitsStaysAndNothingIsErasedUnasked(uint net, string option, string steps)
    {
        _nanoff.Answer("firmware", FakeNanoff.FirmwareReport("ESP32_REV0", net, "mscorlib NanoLcd.Esp32"));

        Assert.AreEqual((0, steps), (Flash("a=1", option).Status, _nanoff.Steps));
        Assert.AreEqual(option == "--erase", steps.Contains("install") && _nanoff.ArgumentsOf("install").Contains("--masserase"));
    }

    [TestMethod]
    public void AFirmwareThatStillDoesNotFitIsNamedAndGetsNoImage()
    {
        _nanoff.HasChip("ESP32-S2", "undetermined", "ESP32_S2", net: 0x0B887B6F);

        RequireFailure(Flash("a=1"), 1, "its System.Net has checksum 0x0B887B6F, and the image's has 0x6DFA71D6. Nothing was deployed. Choose");
        Assert.DoesNotContain("deploy", _nanoff.Steps);
    }

    [TestMethod]
    [DataRow("pgae home", "", "has errors, so the board was not touched", "")]
    [DataRow("", "", "is empty", "")]
    [DataRow("setup board wroom", "", "does not suit this board, an ESP32_C3", "firmware chip")]
    [DataRow("setup backlight 26", "", "does not suit", "firmware chip")]
    [DataRow("calc f t * 2", "", "does not suit", "firmware chip")]
    [DataRow("setup wifi a b", "", "does not suit", "firmware chip")]
    [DataRow("a=1", "--target ESP32_REV0", "ESP32_REV0 is no firmware for an ESP32-C3", "firmware chip")]
    [DataRow("a=1", "--target ;reboot", "--target takes letters", "")]
    [DataRow("a=1", "--only-file --erase", "--erase has no effect", "")]
    public void WhatIsWrongIsRefusedBeforeAnythingIsWritten(string lines, string options, string cause, string steps)
    {
        _nanoff.HasChip("ESP32-C3", "not available", "ESP32_C3");

        RequireFailure(Flash(lines, options, isSmall: true), 2, cause);
        Assert.AreEqual(steps, _nanoff.Steps);
    }

    [TestMethod]
    [DataRow("chip", "Can't connect to ESP32 bootloader. Try to put the board in bootloader manually.\nError E4000: Error executing", "exit 160", "BOOT button")]
    [DataRow("chip", "Error E6002: Couldn't access serial device.", "exit 114", "is busy")]
    [DataRow("chip", "Error E4005: Failed to open specified COM port.", "exit 165", "is busy")]
    [DataRow("chip", "No operation was performed with the options supplied.", "", "nanoff said: No operation")]
    [DataRow("chip", "You must install or update .NET to run this application.", "exit 150", "nanoff said: You must install")]
    [DataRow("install", "E9005", "exit 45", "firmware was not found")]
    [DataRow("install", "E9007", "exit 47", "could not be downloaded")]
    [DataRow("install", "E4001", "exit 161", "size of flash")]
    [DataRow("install", "E4003", "exit 163", "stopped answering")]
    [DataRow("install", "E4000", "rm port; exit 160", "was the cable pulled?")]
    [DataRow("install", "", "", "The firmware does not start")]
    [DataRow("deploy", "Deploying managed application...FAILED!\nError E2002: Error executing operation with nano device.", "exit 210", "E2002")]
    [DataRow("deploy", "Getting details from nano device...OK", "", "Deploying the image failed")]
    [DataRow("file", "Deploying file a to I:\\panel.txt...\nError deploying content file a to I:\\panel.txt", "", "said: Error deploying content")]
    [DataRow("file", "Deploying file a to I:\\panel.txt...\nException deploying content file a to I:\\panel.txt", "", "said: Exception deploying")]
    [DataRow("file", "Error connecting to nanoDevice on port for deployment.\nError E2000: Error connecting to nano device.", "exit 208", "RESET")]
    public void EachFailureOfNanoffHasItsOwnMessageWhateverItsStatus(string step, string output, string then, string cause)
    {
        _nanoff.Answer(step, output, then);

        RequireFailure(Flash("a=1"), 1, cause);
    }

    [TestMethod]
    [DataRow("", "", "The board is silent. Likely causes")]
    [DataRow("", "error: GPIO 6 cannot be RS\n", "does not start: GPIO 6 cannot be RS")]
    [DataRow("", "* Invalid native checksum: System.Net 0x6DFA71D6!=0x0B887B6F *\n", "does not fit the image (Invalid native checksum: System.Net")]
    [DataRow("", "error: panel.saved-a is damaged\nup: 16x2, 1 of its lines or pins refused\n", "not all is well: panel.saved-a is damaged")]
    [DataRow("", "up: 16x2, The backpack does not acknowledge.\n", "not all is well: 16x2, The backpack does not")]
    [DataRow(Networked, "network: Waiting for Wi-Fi home\nup: 16x2, no errors\n", "up, but not online: Waiting for Wi-Fi home")]
    public void OnlyTheBoardsOwnWordIsASuccess(string lines, string console, string cause)
    {
        _nanoff.Console = console;

        RequireFailure(Flash(lines + "a=1", "--wait 1"), 1, cause);
    }

    [TestMethod]
    public void TheApplicationSaysThatItIsUpTwiceAndHowItsBootWent()
    {
        using var good = FlawedBoard.From(new FlawedDrive { ["panel.txt"] = "setup display 20x4" });
        good.Run(20_000);
        using var bad = FlawedBoard.From(new FlawedDrive { ["panel.txt"] = "nonsense" });
        bad.Run(100);

        Assert.AreEqual("up: 20x4, no errors|up: 20x4, no errors", string.Join('|', good.Announced));
        Assert.AreEqual("up: 16x2, 1 of its lines or pins refused", Assert.ContainsSingle(bad.Announced));
    }

    [TestMethod]
    public void ADryRunPrintsTheManualsCallsAndMakesNone()
    {
        string file = _nanoff.Folder.Write("panel.txt", Networked);
        Outcome outcome = Outcome.Of("flash", file, "--dry-run", "--nanoff", "nanoff");
        string calls = outcome.Output.Split('\n', 2)[1].Replace(Image.PackedPath(isSmall: false), "IMAGE").Replace(file, "panel.txt");

        Assert.Contains(calls, File.ReadAllText(Repository.PathOf("docs/wiring.md")));
        Assert.AreEqual((0, ""), (Flash("a=1", "--dry-run").Status, _nanoff.Steps));
    }

    [TestMethod]
    public void APortOrAFileThatCannotServeIsNamed()
    {
        string file = _nanoff.Folder.Write("panel.txt", "a=1");
        static string Refusal(int errno) => Ports.Explain("/dev/ttyUSB0", new UnauthorizedAccessException("", new IOException("", errno)));

        RequireFailure(Outcome.Of("flash", file, "--port", _nanoff.Folder["none"]), 2, "There is no port");
        RequireFailure(Outcome.Of("flash", file, "--port", file), 2, "cannot be opened as a serial port");
        RequireFailure(Outcome.Of("flash", file, "--image", file), 2, "is no whole image");
        RequireFailure(Outcome.Of("flash", file, "--image", _nanoff.Folder.Write("cut", File.ReadAllBytes(_nanoff.WriteImage())[..^9])), 2, "no whole image");
        RequireFailure(Outcome.Of("flash", file, "--port", _nanoff.Port), 2, "built without images");
        RequireFailure(Outcome.Of("flash", file, "--port", _nanoff.Port, "--only-file", "--nanoff", file), 2, "cannot be started");
        RequireFailure(Flash("a=1", "--only-file"), 1, "No panel answers");
        Assert.Contains("no permission for /dev/ttyUSB0", Refusal(13));
        Assert.Contains("/dev/ttyUSB0 is busy", Refusal(16));
    }

    [TestMethod]
    public void TheOnlyAdapterIsTheBoard()
    {
        Assert.AreEqual("/dev/ttyACM0", Ports.TheOnlyOne(["/dev/ttyS0", "/dev/ttyACM0"]));
        Assert.Contains("COM3, COM5", Assert.ThrowsExactly<UsageException>(() => Ports.TheOnlyOne(["COM5", "COM3"])).Message);
        Assert.Contains("No board", Assert.ThrowsExactly<UsageException>(() => Ports.TheOnlyOne(["/dev/ttyS0"])).Message);
    }

    private static void RequireFailure(Outcome outcome, int status, string cause)
    {
        Assert.Contains(cause, outcome.Error);
        Assert.AreEqual(status, outcome.Status);
        Assert.DoesNotContain("The panel is up.", outcome.Output);
    }

    private Outcome Flash(string lines, string options = "", bool isSmall = false) => Outcome.Of(
    [
        "flash", _nanoff.Folder.Write("my $(panel).txt", lines), "--port", _nanoff.Port, "--nanoff", _nanoff.Folder["nanoff"],
        .. options.Contains("--only-file") ? [] : new[] { "--image", _nanoff.WriteImage(isSmall) },
        .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
    ]);
}
