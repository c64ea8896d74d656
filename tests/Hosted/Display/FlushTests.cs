using CsCheck;
using NanoLcd.Panel;
using NanoLcd.Widgets;

namespace NanoLcd.HostedTests;

[TestClass]
public class FlushTests
{
    private const string Drawn = "ąćęłńóśźžčšřůőűğ";
    private const string Plain = "acelnoszzcsruoug";

    [TestMethod]
    public void AFlushSendsNoMoreThanTheCheapestSequence() => Gen.Select(Gen.Int[0, 79], Gen.Char['a', 'c']).Array[0, 60].Array[1, 5].Check(frames =>
    {
        using var bench = new Bench(Geometry.Lcd20x4);
        ControllerModel controller = bench.Module.Controllers[0];
        char[] cells = [.. new string(' ', 80)];
        bench.Screen.Flush();
        foreach ((int, char)[] writes in frames)
        {
            byte[] before = controller.Ddram[..];
            int counter = controller.Address;
            Array.ForEach(writes, write => bench.Screen.Write(write.Item1 % 20, write.Item1 / 20, cells[write.Item1] = write.Item2));
            List<Transfer> sent = bench.Record(bench.Screen.Flush);

            // Each changed cell, and an address wherever the counter does not arrive by itself.
            int[] changed = [.. Enumerable.Range(0, 128).Where(address => before[address] != controller.Ddram[address])];
            int jumps = changed.Index().Count(cell => cell.Item != (cell.Index == 0 ? counter : changed[cell.Index - 1] == 0x27 ? 0x40 : changed[cell.Index - 1] + 1));
            Assert.AreEqual(new string(cells), bench.Glass.Text.Replace("\n", ""));
            Assert.IsLessThanOrEqualTo(changed.Length + jumps + (changed.Length > 0 && changed[0] == counter ? 1 : 0), sent.Count);
            Assert.DoesNotContain(transfer => transfer.Kind == TransferKind.Instruction && transfer.Value < 0x80, sent);
        }
    });

    [TestMethod]
    public void ASlotNeverChangesUnderACellAndNoneIsLeftIdle() => Gen.Select(Gen.Int[0, 15], Gen.Char[Drawn + "  "]).Array[1, 16].Array[1, 12].Check(frames =>
    {
        using var bench = new Bench(new Geometry(8, 2));
        ControllerModel controller = bench.Module.Controllers[0];
        char[] cells = [.. new string(' ', 16)];
        bench.Screen.Flush();
        bench.Module.Transferred += transfer => Assert.IsFalse(
            transfer.Kind == TransferKind.Write && controller.InCgram && bench.Glass.Codes(0).Concat(bench.Glass.Codes(1)).Contains((controller.Address + 63) % 64 / 8));
        foreach ((int, char)[] writes in frames)
        {
            Array.ForEach(writes, write => bench.Screen.Write(write.Item1 % 8, write.Item1 / 8, cells[write.Item1] = write.Item2));
            bench.Screen.Flush();

            string shown = bench.Glass.Text.Replace("\n", "");
            Assert.IsTrue(cells.Zip(shown).All(cell => cell.First == cell.Second || Plain[Drawn.IndexOf(cell.First)] == cell.Second), shown);
            Assert.AreEqual(Math.Min(8, cells.Intersect(Drawn).Count()), shown.Intersect(Drawn).Count());
        }
    });

    [TestMethod]
    [DataRow(16, 1, true)]
    [DataRow(20, 4, false)]
    [DataRow(40, 4, false)]
    public void SingleCellsLandInTheirPlacesAndGiveTheirSlotsBack(int columns, int rows, bool split)
    {
        using var bench = new Bench(split ? Geometry.Lcd16x1Split : new Geometry(columns, rows));
        char[] cells = [.. new string(' ', columns * rows)];
        var random = new Random(columns);
        for (int round = 0; round < 1000; round++)
        {
            // Never more than eight drawn letters, but more than eight in all.
            int cell = random.Next(cells.Length);
            char next = cell < 8 && round % 2 == 0 ? Drawn[random.Next(Drawn.Length)] : "0123456789z"[random.Next(11)];
            bench.Screen.Write(cell % columns, cell / columns, cells[cell] = next);
            bench.Screen.Flush();
            Assert.AreEqual(new string(cells), bench.Glass.Text.Replace("\n", ""), $"round {round}");
        }
    }

    [TestMethod]
    public void EachHalfOfA40x4HasItsOwnEightSlots()
    {
        using var bench = new Bench(Geometry.Lcd40x4);

        Assert.AreEqual("ąćęłńóśźz|||zčšřůőűğą", bench.Show("ąćęłńóśźž\n\n\nžčšřůőűğą"));
    }

    [TestMethod]
    public void WidgetsShareSlotsWithTextAndWithEachOther()
    {
        using var bench = new Bench(Geometry.Lcd20x4);
        new BigNumber(bench.Screen, 17, 0, 3, height: 4).Set(2);
        new HorizontalBar(bench.Screen, 0, 1, 10).Set(46);
        new HorizontalBar(bench.Screen, 0, 2, 10).Set(16);

        Assert.AreEqual("Łódź €           ▀▀█|████▋            ▄▄█|█▋               █|                 █▄▄", bench.Show("Łódź €"));
    }

    [TestMethod]
    [DynamicData(nameof(Benches.Buses), typeof(Benches))]
    public void NothingIsAllocatedInSteadyState(BusKind bus)
    {
        using var bench = new Bench(Geometry.Lcd20x4, bus);
        var field = new NumberField(bench.Screen, 0, 1, 6, decimals: 1);
        var bar = new HorizontalBar(bench.Screen, 0, 2, 20);
        char[] text = [.. "Łódź €"];
        int round = 0;

        Assert.AreEqual(0, AllocatedBy(bench, () =>
        {
            bench.Screen.Write(++round % 5, 0, text, 0, text.Length);
            bench.Screen.Write(10, 3, round);
            field.Set(round / 7.0);
            bar.Set(round % 100);
            bench.Screen.Tick();
        }));
    }

    [TestMethod]
    public void APanelThatRotatesAndScrollsAllocatesNothing()
    {
        using var bench = new Bench(Geometry.Lcd16x2);
        var panel = new StatusPanel(bench.Screen, new Keypad(bench.Clock)) { RotationSeconds = 1 };
        panel.DefinePage("a", "{text:8}|{n:bar}{n:spark}");
        panel.DefinePage("b", "{n:big}");
        panel.Set("text", "a long text");
        panel.Set("n", 42);

        Assert.AreEqual(0, AllocatedBy(bench, panel.Tick));
    }

    private static long AllocatedBy(Bench bench, Action tick)
    {
        bench.Run(20_000, tick);
        long before = GC.GetAllocatedBytesForCurrentThread();
        bench.Run(20_000, tick);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
