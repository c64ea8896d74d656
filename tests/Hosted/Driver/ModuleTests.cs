using System.Device.I2c;
using NanoLcd.Diagnostics;
using NanoLcd.I2c;

namespace NanoLcd.HostedTests;

/// <summary>The adapters and controllers beyond the HD44780 and the PCF8574, pinned to literal bytes.</summary>
[TestClass]
public class ModuleTests
{
    public static IEnumerable<RgbBacklight> Lights => Enum.GetValues<RgbBacklight>().Except([RgbBacklight.None]);

    [TestMethod]
    [DataRow(BusKind.Mcp23008, "20:0980C4C084808296928E8A")]
    [DataRow(BusKind.Aip31068, "3E:80804021")]
    [DataRow(BusKind.St7032, "3E:80804021")]
    public void ACharacterAndItsAddressAreOneTransfer(BusKind bus, string bytes)
    {
        using var bench = new Bench(Geometry.Lcd16x2, bus);
        var tap = new Tap(bench);
        var screen = new Screen(new Hd44780(tap.BusOf(bus), Geometry.Lcd16x2));
        screen.Write(0, 1, "x");
        screen.Flush();
        tap.Sent.Clear();
        screen.Write(0, 0, "!");
        screen.Flush();
        Assert.AreEqual(bytes, string.Join(' ', tap.Sent));
    }

    [TestMethod]
    [DataRow(BusKind.Mcp23008, 1)]
    [DataRow(BusKind.Aip31068, 2)]
    [DataRow(BusKind.St7032, 1)]
    public void ARowOfFortyTakesAsFewTransfersAsTheChipAllows(BusKind bus, int transfers)
    {
        using var bench = new Bench(new Geometry(40, 2), bus);
        bench.Screen.Flush();
        long before = bench.Backpack.Transfers;
        string row = Benches.Filling(new Geometry(40, 1));
        Assert.AreEqual("|" + row, bench.Show("\n" + row));
        Assert.AreEqual(transfers, bench.Backpack.Transfers - before);
    }

    [TestMethod]
    [DataRow(RgbBacklight.Grove, "62:0000 62:08FF 62:0120", "62:0411 62:0322 62:0233")]
    [DataRow(RgbBacklight.DfRobot, "60:0000 60:08FF 60:0120", "60:0411 60:0322 60:0233")]
    [DataRow(RgbBacklight.Grove5, "30:0007 30:0415", "30:0611 30:0722 30:0833")]
    [DataRow(RgbBacklight.DfRobot11, "6B:2F00 6B:0020 6B:0100 6B:0201 6B:0304", "6B:0611 6B:0522 6B:0433 6B:07FF")]
    [DataRow(RgbBacklight.DfRobot2, "2D:01FF", "2D:0111 2D:0222 2D:0333")]
    public void EachBacklightGetsItsMakersBytes(RgbBacklight light, string setUp, string colour)
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Aip31068);
        bench.Backpack.Light = light;
        var tap = new Tap(bench);
        var screen = new Screen(new Hd44780(new Aip31068Bus(tap.Open, light, clock: bench.Clock), Geometry.Lcd16x2));
        Assert.Contains(setUp, string.Join(' ', tap.Sent));
        tap.Sent.Clear();
        screen.BacklightColour = 0x112233;
        screen.Flush();
        Assert.AreEqual(colour, string.Join(' ', tap.Sent));
        Assert.AreEqual(0x112233, bench.Glass.Colour);
    }

    [TestMethod]
    [DynamicData(nameof(Lights))]
    public void RepairRestoresTheColourAfterADipInPower(RgbBacklight light)
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Aip31068);
        bench.Backpack.Light = light;
        bench.Screen.BacklightColour = 0xFF8000;
        bench.Show("Boiler");
        bench.Faults.PowerCycle();
        Assert.AreEqual(0, bench.Glass.Colour);
        bench.Run(2000, bench.Screen.Tick);
        Assert.AreEqual(("Boiler|", 0xFF8000), (bench.Shown(), bench.Glass.Colour));
        bench.Violations.Take();
    }

    [TestMethod]
    public void TextShowsWithoutTheBacklightsChip()
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Aip31068);
        Screen screen = bench.Screen;
        bench.Backpack.Light = RgbBacklight.None;
        screen.BacklightColour = 0x00FF00;
        bench.Show("plain");
        screen.RepairNow();
        Assert.AreEqual(("plain|", null), (bench.Shown(), screen.Problem));
    }

    [TestMethod]
    public void AReadLocksAGroveModule()
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Aip31068);
        I2cDevice device = bench.Backpack.Open(0x3E);
        device.ReadByte();
        Assert.ThrowsExactly<IOException>(() => device.Write([0x40]));
        bench.Faults.PowerCycle();
        Assert.AreEqual("free|", bench.Show("free"));
    }

    [TestMethod]
    public void AnSt7032IsBlankUntilItsContrastIsSet()
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.St7032);
        var plain = new Hd44780(new Aip31068Bus(bench.Backpack.Open, RgbBacklight.None), Geometry.Lcd16x2);
        plain.Initialize();
        plain.Write("hi");
        Assert.AreEqual(("|", "hi"), (bench.Shown(), bench.Glass.StoredRow(0).TrimEnd()));

        List<Transfer> start = bench.Record(() => bench.Show("hi"));
        Assert.Contains("391470566C38", start.Hex());
        int follower = start.FindIndex(transfer => transfer.Value == 0x6C);
        Assert.IsGreaterThan(200_000, start[follower + 1].AtMicroseconds - start[follower].AtMicroseconds);
        Assert.AreEqual("39147F576C38", bench.Record(() =>
        {
            bench.Screen.Contrast = 100;
            bench.Screen.Flush();
        }).Hex());
        Assert.AreEqual(("hi|", 100), (bench.Shown(), bench.Glass.Contrast));
    }

    [TestMethod]
    [DataRow(StartState.Cold)]
    [DataRow(StartState.Warm4)]
    [DataRow(StartState.HalfByte)]
    public void AnOledStartsWithFiveZeroNibbles(StartState start)
    {
        using var bench = new Bench(Geometry.Lcd16x2, timing: ModuleTiming.Ws0010, rom: CharacterRom.Russian, start: start);
        string nibbles = "";
        LcdPins before = 0;
        bench.Module.LevelsChanged += (_, levels) =>
        {
            nibbles += (before & ~levels & LcdPins.E) != 0 ? $"{(int)(before & LcdPins.Data4) >> 4:X}" : "";
            before = levels;
        };
        Assert.AreEqual("Жук|", bench.Show("Жук"));
        Assert.Contains("000002" + "2A" + "08" + "13" + "01" + "02" + "06" + "17" + "0C", nibbles);
    }

    [TestMethod]
    public void TheUsualStartUpFailsOnAWarmOled()
    {
        using var bench = new Bench(Geometry.Lcd16x2, timing: ModuleTiming.Ws0010, start: StartState.HalfByte);
        bench.DriverTiming = ModuleTiming.Any.WithWaits(100, 7000);
        Assert.AreNotEqual("Hello|", bench.Show("Hello"));
        bench.Violations.Take();
    }

    [TestMethod]
    public void AnEightyByFourLiesOnFourControllersInTheStatedOrder()
    {
        using var bench = new Bench(new Geometry(80, 4).WithOrder(1, 3, 2, 4));
        bench.Screen.Write(39, 0, "AB");
        bench.Screen.Write(39, 3, "CD");
        bench.Screen.Flush();
        Assert.AreEqual("41 42 43 44", $"{bench.Ddram(0x27, 1, 0)} {bench.Ddram(0x00, 1, 2)} {bench.Ddram(0x67, 1, 1)} {bench.Ddram(0x40, 1, 3)}");
        Assert.Contains("once", Assert.ThrowsExactly<ArgumentException>(() => new Geometry(80, 4).WithOrder(1, 1, 2, 3)).Message);
    }

    [TestMethod]
    [DataRow("russian", "БЖЯжяДЦ", "A0A3B1B6C7E0E1")]
    [DataRow("russian", "АВЕаеЬ", "414245616562")]
    [DataRow("st7066u-0b", "ÇüéäÄöÖÜ°", "808182848E94999AB2")]
    public void TheOtherRomsHaveTheirLiteralCodes(string rom, string text, string codes)
    {
        using var bench = new Bench(Geometry.Lcd16x2, rom: ModuleNames.RomOf(rom));
        Assert.AreEqual(text + "|", bench.Show(text));
        Assert.AreEqual(codes, bench.Ddram(0, text.Length));
    }

    [TestMethod]
    public void TheRomPatternTellsAllFourApartByItsKey()
    {
        string[] pictures = [.. ModuleNames.Roms.Split(", ").Select(name =>
        {
            using var bench = new Bench(Geometry.Lcd16x2, rom: ModuleNames.RomOf(name));
            Inspection.Show(bench.Lcd, InspectionPattern.Rom);
            Assert.Contains(name, Inspection.KeyOf(InspectionPattern.Rom), StringComparison.OrdinalIgnoreCase);
            return bench.Picture();
        })];
        CollectionAssert.AllItemsAreUnique(pictures);
    }

    [TestMethod]
    [DataRow("--bus aip31068", "backlight 50 #ff8000", "colour", "#804000")]
    [DataRow("--bus aip31068 --light dfrobot1.1", "backlight 100 blue", "colour", "#0000ff")]
    [DataRow("--bus st7032", "contrast 70", "contrast", "70")]
    public void ThePanelSetsColourAndContrast(string options, string line, string key, string value)
    {
        Outcome outcome = Outcome.WithInput(line + "\n", ["panel", "--feed", "-", "--json", .. options.Split(' ')]);
        Assert.AreEqual((0, value), (outcome.Status, outcome.Json[key].ToString()), outcome.Error);
    }

    [TestMethod]
    [DataRow("setup bus mcp23008 sda 21 scl 22 address 0x23", 16)]
    [DataRow("setup bus aip31068 sda 21 scl 22 light grove5", 16)]
    [DataRow("setup bus st7032 sda 21 scl 22 5v", 16)]
    [DataRow("setup module ws0010\nsetup rom russian", 16)]
    [DataRow("setup display 80x4 order 1 3 2 4\nsetup bus gpio4 rs 13 e 4 e2 19 e3 5 e4 18 data 21 22 23 25", 80)]
    public void EachHasItsSetupLine(string lines, int columns)
    {
        using var folder = new Folder();
        Outcome outcome = Outcome.Of("panel", "--config", folder.Write("panel.txt", lines + "\npage a Hello\n"), "--json");
        Assert.AreEqual((0, "Hello".PadRight(columns)), (outcome.Status, (string)outcome.Json["rows"][0]), outcome.Error);
    }

    /// <summary>Lists the writes on their way to the bench.</summary>
    private sealed class Tap(Bench bench)
    {
        public List<string> Sent { get; } = [];

        public I2cDevice Open(int address) => new Device(bench.Backpack.Open(address), Sent);

        public LcdBus BusOf(BusKind bus) => bus switch
        {
            BusKind.Mcp23008 => new Mcp23008Bus(Open, clock: bench.Clock),
            BusKind.Aip31068 => new Aip31068Bus(Open, clock: bench.Clock),
            _ => new St7032Bus(Open, clock: bench.Clock),
        };

        private sealed class Device(I2cDevice real, List<string> sent) : I2cDevice
        {
            public override I2cConnectionSettings ConnectionSettings => real.ConnectionSettings;

            public override void Read(Span<byte> buffer) => real.Read(buffer);

            public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => real.WriteRead(writeBuffer, readBuffer);

            public override void Write(ReadOnlySpan<byte> buffer)
            {
                sent.Add($"{ConnectionSettings.DeviceAddress:X2}:{Convert.ToHexString(buffer)}");
                real.Write(buffer);
            }
        }
    }
}
