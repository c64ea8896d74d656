using System.Text.RegularExpressions;
using NanoLcd.Desktop;
using NanoLcd.I2c;

namespace NanoLcd.HostedTests;

[TestClass]
public class I2cReplayTests
{
    private const string Text = "Größe 21.5 €|second row";

    public static IEnumerable<BusKind> Buses => Benches.Buses.Where(bus => bus >= BusKind.Pcf8574);

    public static IEnumerable<(BusKind, bool, int)> Cases => from bus in Buses from isLate in (bool[])[false, true] from kilohertz in (int[])[100, 400] select (bus, isLate, kilohertz);

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void TheDisplayIsFoundAmongOtherChips(BusKind bus, bool isLate, int kilohertz)
    {
        using var folder = new Folder();
        Outcome outcome = Outcome.Of("replay", Record(folder, new Bench(Geometry.Lcd16x2, bus, i2cKilohertz: kilohertz), isLate));
        Assert.AreEqual((0, Text), (outcome.Status, outcome.Rows), outcome.Error);
        Assert.Contains(BenchOptions.NameOf(bus), outcome.Error);
    }

    [TestMethod]
    public void ABackpackOfAnotherWiringAndSizeIsFoundToo()
    {
        using var folder = new Folder();
        Assert.AreEqual(Text, Outcome.Of("replay", Record(folder, new Bench(Geometry.Lcd16x2, BusKind.Pcf8574, backpackMap: BackpackMap.Mjkdz))).Rows);
        Assert.AreEqual(Text + "||", Outcome.Of("replay", Record(folder, new Bench(Geometry.Lcd40x4, BusKind.Mcp23008)), "--size", "40x4").Rows);
    }

    [TestMethod]
    [DataRow(BusKind.Pcf8574)]
    [DataRow(BusKind.Mcp23008)]
    [DataRow(BusKind.Aip31068)]
    public void AnOutsideDriversTrafficIsRead(BusKind bus)
    {
        using var folder = new Folder();
        var bench = new Bench(Geometry.Lcd16x2, bus, oscillatorKilohertz: 350, callMicroseconds: 300);
        using (new VcdRecorder(bench.Module, 0, File.CreateText(folder["bus.vcd"]), bench.Backpack))
        {
            bench.Clock.Advance(TimeSpan.FromMilliseconds(50));
            bench.Clock.FollowsRealTime = true;
            System.Device.I2c.I2cDevice device = bench.Backpack.Open(bench.Backpack.Address);
            Iot.Device.CharacterLcd.Hd44780 lcd = bus == BusKind.Mcp23008
                ? new Iot.Device.CharacterLcd.Lcd1602(1, 2, [3, 4, 5, 6], controller: new System.Device.Gpio.GpioController(new Iot.Device.Mcp23xxx.Mcp23008(device)))
                : new Iot.Device.CharacterLcd.Lcd1602(device, uses8Bit: bus == BusKind.Aip31068);
            lcd.Write("Hello there");
        }

        Assert.AreEqual("Hello there|", Outcome.Of("replay", folder["bus.vcd"], "--khz", "350").Rows);
    }

    [TestMethod]
    [DynamicData(nameof(Buses))]
    public void SigroksDecoderReadsTheSameBytesAndAcknowledges(BusKind bus)
    {
        Shell.Require("sigrok-cli");
        using var folder = new Folder();
        var bench = new Bench(Geometry.Lcd16x2, bus);
        string vcd = Record(folder, bench, after: () => Assert.ThrowsExactly<IOException>(() => bench.Backpack.Open(0x51).WriteByte(1)));
        Shell.Run("sigrok-cli", "-I", "vcd:downsample=1250", "-i", vcd, "-o", folder["bus.sr"]);
        Outcome theirs = Shell.Run("sigrok-cli", "-i", folder["bus.sr"], "-P", "i2c:sda=SDA:scl=SCL", "-A", "i2c=address-read:address-write:data-read:data-write:ack:nack");
        string[] decoded = [.. Regex.Matches(theirs.Output, @"(Address|Data) (read|write): (\w\w)\n[^\n]*?(N?ACK)").Select(match => string.Join(' ', match.Groups.Values.Skip(1)))];

        using FileStream file = File.OpenRead(vcd);
        using var capture = Desktop.Capture.Open(file);
        string[] ours = [.. I2cTraffic.Decode(capture.Changes([.. capture.Channels.Select(PinLabels.ParseLine)])).Select(sent =>
            $"{(sent.Index == 0 ? "Address" : "Data")} {(sent.Reads ? "read" : "write")} {(sent.Index == 0 ? sent.Address : sent.Value):X2} {(sent.IsAcknowledged ? "ACK" : "NACK")}")];
        Assert.HasCount((int)bench.Backpack.Bytes, decoded, theirs.Error);
        CollectionAssert.AreEqual(decoded, ours);
        Assert.AreEqual("Address write 51 NACK", decoded[^1]);
        Assert.AreEqual(Text, Outcome.Of("replay", folder["bus.sr"]).Rows);
    }

    [TestMethod]
    [DataRow("pcf8574", "0x27")]
    [DataRow("aip31068", "0x3E")]
    public void MissingAcknowledgesAreReported(string bus, string address)
    {
        using var folder = new Folder();
        Outcome.Of("show", "back", "--bus", bus, "--fault", "unplug@300-1800", "--seconds", "5", "--vcd", folder["bus.vcd"]);
        Outcome outcome = Outcome.Of("replay", folder["bus.vcd"], "--bus", bus, "--list", "--vcd", folder["again.vcd"]);
        Assert.AreEqual((1, "back|"), (outcome.Status, outcome.Rows));
        Assert.MatchesRegex($"missing acknowledges? from .*{address}.*, the first at \\d+", outcome.Error);
        Assert.Contains($"ms  no acknowledge from {address}", outcome.Output);
        Assert.AreEqual(address, $"0x{(int)Outcome.Of("replay", folder["again.vcd"], "--bus", bus, "--json").Json["address"]:X2}");
    }

    [TestMethod]
    public void AWrongAddressAndSwappedLinesAreNamed()
    {
        using var folder = new Folder();
        var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        using (new VcdRecorder(bench.Module, 0, File.CreateText(folder["wrong.vcd"]), bench.Backpack))
        {
            using var screen = new Screen(new Hd44780(new BackpackBus(bench.Backpack.Open, 0x3F), Geometry.Lcd16x2));
        }

        Outcome outcome = Outcome.Of("replay", folder["wrong.vcd"]);
        Assert.AreEqual(1, outcome.Status);
        Assert.Contains("from 0x3F", outcome.Error);
        Outcome.Of("replay", Record(folder, new Bench(Geometry.Lcd16x2, BusKind.Pcf8574)), "--map", "SDA=SCL,SCL=SDA").RequireRefusal("swapped");
    }

    // Beside a relay board, a humidity sensor, a graphic OLED and an EEPROM full of text.
    private static string Record(Folder folder, Bench bench, bool isLate = false, Action after = null)
    {
        var random = new Random(7);
        void Chatter()
        {
            for (int i = 0; i < 60; i++)
            {
                bench.Backpack.Open(0x21).WriteByte((byte)random.Next(256));
                bench.Backpack.Open(0x38).WriteRead([0xAC, 0x33, 0x00], new byte[2]);
                bench.Backpack.Open(0x3C).Write([0x40, (byte)('A' + (i % 26)), (byte)('a' + (i % 26))]);
                bench.Backpack.Open(0x50).Write([0x40, (byte)('0' + i)]);
            }
        }

        Array.ForEach([0x21, 0x38, 0x3C, 0x50], address => bench.Backpack.Neighbours[address] = new I2cNeighbour());
        if (isLate)
        {
            bench.Screen.Flush();
        }

        using (new VcdRecorder(bench.Module, 0, File.CreateText(folder["bus.vcd"]), bench.Backpack))
        {
            Chatter();
            bench.Show(Text.Replace('|', '\n'));
            bench.Screen.RepairNow();
            Chatter();
            after?.Invoke();
        }

        return folder["bus.vcd"];
    }
}
