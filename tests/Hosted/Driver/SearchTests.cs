using NanoLcd.I2c;

namespace NanoLcd.HostedTests;

/// <summary>Looking for a backpack on a bus that has other chips, or is held low.</summary>
[TestClass]
public class SearchTests
{
    private static readonly int[] s_addresses = [.. Enumerable.Range(0x20, 8), .. Enumerable.Range(0x38, 8).Where(address => address != 0x3E)];

    public static IEnumerable<StartState> Starts => Enum.GetValues<StartState>();

    [TestMethod]
    [DynamicData(nameof(Starts))]
    public void TheDisplayIsFoundAmongOtherExpandersWhichKeepTheirPorts(StartState start)
    {
        var random = new Random((int)start);
        for (int round = 0; round < 100; round++)
        {
            int[] addresses = [.. s_addresses];
            random.Shuffle(addresses);
            using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574, start: start, backpackMap: round % 2 == 0 ? BackpackMap.Common : BackpackMap.Mjkdz);
            bench.Backpack!.Address = addresses[0];
            (I2cNeighbour Chip, byte Port)[] others = [.. addresses[1..(2 + (round % 4))].Select(address => Relays(bench, address, (byte)random.Next(256))).Select(chip => (chip, chip.Port))];
            Screen screen = Search(bench, "found");
            bench.Run(3000, screen.Tick);

            Assert.AreEqual(("found|", null), (bench.Shown(), screen.Problem), $"round {round}");
            foreach ((I2cNeighbour chip, byte port) in others)
            {
                Assert.AreEqual(port, chip.Port);
                Assert.IsLessThan(3_000_000, chip.Written.LastOrDefault().Nanoseconds - chip.Written.FirstOrDefault().Nanoseconds);
            }
        }
    }

    [TestMethod]
    public void ADisplayThatHasBeenDrivenIsPreferredWithNoWriteToAnIdleChipAboveIt()
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        bench.Backpack!.Address = 0x20;
        bench.Show("before");
        I2cNeighbour relays = Relays(bench, 0x27, 0xFF);
        Search(bench, "after a reset");

        Assert.AreEqual("after a reset|", bench.Shown());
        Assert.IsEmpty(relays.Written);
    }

    [TestMethod]
    public void ADisplayPluggedInLateIsFoundAndTheOtherChipIsPutBack()
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        I2cNeighbour relays = Relays(bench, 0x20, 0xA5);
        bench.Faults.Unplug();
        Screen screen = Search(bench, "late €");
        bench.Run(1000, screen.Tick);
        Assert.Contains("0x20 does not answer as a display, and may be something else", screen.Problem!);

        bench.Faults.PlugIn();
        bench.Run(2000, screen.Tick);
        Assert.AreEqual(("late €|", null, 0xA5), (bench.Shown(), screen.Problem, (int)relays.Port));

        relays.Written.Clear();
        bench.Faults.Unplug();
        bench.Run(10_000, screen.Tick);
        Assert.IsEmpty(relays.Written);
    }

    [TestMethod]
    public void SeveralChipsThatAreNoDisplayAreEachTriedOnceAndNamed()
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        I2cNeighbour[] others = [Relays(bench, 0x20, 0x0F), Relays(bench, 0x3F, 0xFF)];
        bench.Faults.Unplug();
        Screen screen = Search(bench, "at last");
        int written = others.Sum(chip => chip.Written.Count);
        bench.Run(5000, screen.Tick);
        Assert.Contains("0x3F, 0x20 does not answer as a display", screen.Problem!);

        bench.Faults.PlugIn();
        bench.Run(2000, screen.Tick);
        Assert.AreEqual(("at last|", null), (bench.Shown(), screen.Problem));
        Assert.AreEqual((written, 0x0F, 0xFF), (others.Sum(chip => chip.Written.Count), (int)others[0].Port, (int)others[1].Port));
    }

    [TestMethod]
    public void ALoneBackpackThatCannotBeReadIsDrivenEvenWhenAnotherChipComes()
    {
        var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574, backpackMap: new BackpackMap(0, 2, [4, 5, 6, 7], backlight: 3));
        Screen screen = Search(bench, "R/W grounded", BackpackMap.Common);
        I2cNeighbour relays = Relays(bench, 0x3F, 0x3C);
        bench.Run(5000, screen.Tick);

        Assert.AreEqual(("R/W grounded|", 0x3C), (bench.Shown(), (int)relays.Port));
        Assert.IsLessThan(10, relays.Written.Count);
        Assert.Contains("0x27 does not answer as a display", screen.Problem!);
    }

    [TestMethod]
    [DataRow(0xFF, true)]
    [DataRow(0xFF, false)]
    [DataRow(0x00, true)]
    [DataRow(0x00, false)]
    public void AnMcp23008KeepsItsRegisters(int directions, bool hasDisplay)
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        var chip = new Mcp23008((byte)directions);
        bench.Backpack!.Address = hasDisplay ? 0x20 : 0x50;
        bench.Backpack.Neighbours[0x27] = chip;
        Screen screen = Search(bench, "found");
        bench.Run(3000, screen.Tick);

        Assert.AreEqual($"{directions:X2}" + new string('0', 20), Convert.ToHexString(chip.Registers));
        Assert.AreEqual(hasDisplay ? "found|" : "|", bench.Shown().Replace("█", ""));
        Assert.AreEqual(!hasDisplay, screen.Problem?.Contains("0x27 does not answer as a display behind a PCF8574") == true);
    }

    [TestMethod]
    [DataRow(0x27, 0)]
    [DataRow(0x20, 0)]
    [DataRow(0x50, 1)]
    public void AChipAt3EIsNeverReadAndOnlyWrittenToAsALastResort(int display, int written)
    {
        var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        bench.Backpack!.Address = display;
        I2cNeighbour grove = Relays(bench, 0x3E, 0xFF);
        Screen screen = Search(bench, "text");
        bench.Run(3000, screen.Tick);

        Assert.AreEqual((0, written), (grove.Reads, Math.Sign(grove.Written.Count)));
    }

    [TestMethod]
    public void ABackpackAt3EStillShowsItsText()
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        bench.Backpack!.Address = 0x3E;
        Screen screen = Search(bench, "unread");
        bench.Faults.Unplug();
        bench.Run(2000, screen.Tick);
        bench.Faults.PlugIn();
        bench.Run(2000, screen.Tick);

        Assert.AreEqual("unread|", bench.Shown());
        Assert.Contains("give its address", screen.Problem!);
    }

    [TestMethod]
    [DataRow(0x27, true)]
    [DataRow(0x27, false)]
    [DataRow(BackpackBus.AnyAddress, true)]
    [DataRow(BackpackBus.AnyAddress, false)]
    public void AHeldBusBlocksATickOnceAtMostAndEverLessOften(int address, bool fromTheStart)
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        EmulatedBackpack backpack = bench.Backpack!;
        backpack.IsBusHeld = fromTheStart;
        var screen = new Screen(new Hd44780(new BackpackBus(backpack.Open, address), Geometry.Lcd16x2));
        backpack.IsBusHeld = true;
        screen.Write(0, 0, "back");
        long before = backpack.Transfers;
        bench.Run(120_000, () =>
        {
            long transfers = backpack.Transfers;
            screen.Tick();
            Assert.IsLessThanOrEqualTo(1, backpack.Transfers - transfers);
        });
        Assert.IsInRange(5, 11, backpack.Transfers - before);
        Assert.Contains("held low", screen.Problem!);

        backpack.IsBusHeld = false;
        bench.Run(17_500, screen.Tick);
        Assert.AreEqual(("back|", null), (bench.Shown(), screen.Problem));
    }

    private static I2cNeighbour Relays(Bench bench, int address, byte port) => bench.Backpack!.Neighbours[address] = new I2cNeighbour { Port = port };

    private static Screen Search(Bench bench, string text, BackpackMap? map = null)
    {
        var screen = new Screen(new Hd44780(new BackpackBus(bench.Backpack!.Open, map: map ?? bench.Backpack.Map), Geometry.Lcd16x2));
        screen.Write(0, 0, text);
        screen.Flush();
        return screen;
    }

    // The first byte written is a pointer, which moves on with each byte. Addresses beyond the registers read as 0.
    private sealed class Mcp23008(byte directions) : I2cNeighbour
    {
        private int _pointer;

        public byte[] Registers { get; } = [directions, .. new byte[10]];

        protected internal override void Write(ReadOnlySpan<byte> bytes)
        {
            _pointer = bytes[0];
            foreach (byte value in bytes[1..])
            {
                Registers[_pointer++ % Registers.Length] = value;
            }
        }

        protected internal override void Read(Span<byte> bytes)
        {
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = Registers.ElementAtOrDefault(_pointer);
                _pointer = _pointer == Registers.Length - 1 ? 0 : _pointer + 1;
            }
        }
    }
}
