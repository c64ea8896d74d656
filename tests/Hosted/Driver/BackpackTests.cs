using NanoLcd.I2c;

namespace NanoLcd.HostedTests;

[TestClass]
public class BackpackTests
{
    [TestMethod]
    public void AnyMapAndPolarityWorksAtBothSpeeds()
    {
        var random = new Random(8574);
        for (int round = 0; round < 200; round++)
        {
            int[] ports = [0, 1, 2, 3, 4, 5, 6, 7];
            random.Shuffle(ports);
            var map = new BackpackMap(ports[0], ports[1], ports[2..6], round % 3 == 0 ? -1 : ports[6], ports[7], backlightActiveLow: round % 4 < 2);
            using var bench = new Bench(Geometry.Lcd20x4, BusKind.Pcf8574, oscillatorKilohertz: 190, callMicroseconds: 0.05, backpackMap: map, i2cKilohertz: round % 2 == 0 ? 100 : 400);
            bench.Show("Größe €");
            bench.Screen.RepairNow();
            Assert.AreEqual(("Größe €|||", 100, 0), (bench.Shown(), bench.Glass.Backlight, bench.Screen.Upsets));

            bench.Screen.Backlight = false;
            bench.Screen.Flush();
            Assert.AreEqual(0, bench.Glass.Backlight);
        }
    }

    // The driver and the emulated expander read the same map, so the presets are pinned to literal port bytes.
    [TestMethod]
    [DataRow(false, "094D491D19")]
    [DataRow(true, "4054445141")]
    public void ThePresetsAreTheBoardsWiring(bool mjkdz, string bytes)
    {
        var written = new List<byte>();
        var lcd = new Hd44780(new BackpackBus(_ => new Recorder(written), 0x27, mjkdz ? BackpackMap.Mjkdz : BackpackMap.Common, clock: new VirtualClock()), Geometry.Lcd16x2);
        lcd.SetCursor(0, 0);
        written.Clear();
        lcd.Write("A");

        Assert.AreEqual(bytes, Convert.ToHexString([.. written]));
    }

    [TestMethod]
    [DataRow(0x20)]
    [DataRow(0x27)]
    [DataRow(0x3A)]
    [DataRow(0x3F)]
    public void TheAddressIsFound(int address)
    {
        using var bench = new Bench(Geometry.Lcd16x2, BusKind.Pcf8574);
        bench.Backpack!.Address = address;
        var bus = new BackpackBus(bench.Backpack.Open);
        new Hd44780(bus, Geometry.Lcd16x2).Write("found");

        Assert.AreEqual((address, "found|"), (bus.Address, bench.Shown()));
    }

    [TestMethod]
    [DataRow(16, 2)]
    [DataRow(20, 4)]
    [DataRow(40, 4)]
    public void AFrameIsATransferARowAndUnderFourAndAHalfBytesACharacter(int columns, int rows)
    {
        using var bench = new Bench(new Geometry(columns, rows), BusKind.Pcf8574);
        bench.Show(Benches.Filling(bench.Glass.Geometry, 1));
        (long transfers, long bytes) = (bench.Backpack!.Transfers, bench.Backpack.Bytes);
        bench.Show(Benches.Filling(bench.Glass.Geometry, 2));

        Assert.AreEqual(rows, bench.Backpack.Transfers - transfers);
        Assert.IsLessThanOrEqualTo(4.5 * columns * rows, bench.Backpack.Bytes - bytes);
    }

    [TestMethod]
    [DataRow(100)]
    [DataRow(400)]
    public void EverySlowOscillatorIsWaitedFor(int i2cKilohertz)
    {
        for (int kilohertz = 20; kilohertz <= 350; kilohertz += 11)
        {
            ModuleTiming timing = ModuleTiming.Any.WithSlowestOscillator(kilohertz);
            using var bench = new Bench(new Geometry(80, 1), BusKind.Pcf8574, timing, oscillatorKilohertz: kilohertz, callMicroseconds: 0.05, i2cKilohertz: i2cKilohertz);
            bench.Show(Benches.Filling(bench.Glass.Geometry));
            bench.Screen.RepairNow();
            Assert.AreEqual(Benches.Filling(bench.Glass.Geometry), bench.Shown());
        }
    }

    private sealed class Recorder(List<byte> written) : System.Device.I2c.I2cDevice
    {
        public override System.Device.I2c.I2cConnectionSettings ConnectionSettings => new(1, 0x27);

        public override void Read(Span<byte> buffer) => buffer.Clear();

        public override void Write(ReadOnlySpan<byte> buffer) => written.AddRange(buffer);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
    }
}
