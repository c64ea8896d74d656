namespace NanoLcd.HostedTests;

[TestClass]
public class LimitTests
{
    [TestMethod]
    [DataRow("v{0}=1", 64, "at most 64 values")]
    [DataRow("page p{0} text", 16, "at most 16 pages")]
    [DataRow("page p{0} {{v{0}:spark}}", 8, "at most 8 values can be sparklines")]
    [DataRow("v{0}=a{0,500}", 6, "at most 3072 characters")]
    [DataRow("when v{0} > 1 alert x", 16, "at most 16 rules")]
    [DataRow("menu v{0} toggle", 16, "at most 16 menu items")]
    [DataRow("stale v{0} 5", 64, "at most 64 values")]
    public void OnePastALimitIsRefusedUntilSomethingIsDropped(string format, int limit, string cause)
    {
        using var rig = new FedPanel();
        string Line(int number) => string.Format(null, format, number) + "\n";
        Assert.IsTrue(Enumerable.Range(0, limit).All(number => rig.Send(Line(number)) == "ok\n"));
        string shown = rig.After();

        Assert.Contains(cause, rig.Send(Line(limit)));
        Assert.AreEqual(shown, rig.After());
        Assert.AreEqual("ok\nok\nok\n", rig.Send(Line(1) + (format[0] != 'p' ? "drop v0\n" : "drop p0\n") + Line(limit)));
    }

    [TestMethod]
    public void OneGlyphTooManyIsRefused()
    {
        using var rig = new FedPanel();
        string replies = rig.Send(string.Concat(Enumerable.Range(0, 17).Select(i => $"glyph {(char)(0xE000 + i)} 1F\n")));

        Assert.AreEqual(string.Concat(Enumerable.Repeat("ok\n", 16)) + "error: there are at most 16 glyphs\n", replies);
    }

    [TestMethod]
    public void AnEndlessLineTakesNoMoreMemoryThanTheLongest()
    {
        using var rig = new FedPanel();
        byte[] flood = [.. Enumerable.Repeat((byte)'x', 10_000_000)];
        rig.Feed.Receive(flood, 0, 512);
        long before = GC.GetAllocatedBytesForCurrentThread();
        rig.Feed.Receive(flood, 0, flood.Length);

        Assert.AreEqual(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.AreEqual("error: a line has at most 512 bytes\nok\n", rig.Send("\na=1\n"));
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(50)]
    [DataRow(1000)]
    public void ALineOfEveryLengthArrivesWholeInAnySplit(int piece)
    {
        for (int length = 1; length <= 510; length++)
        {
            using var rig = new FedPanel();
            string text = string.Concat(Enumerable.Range(0, length).Select(i => (char)('a' + (i % 23))));
            string replies = string.Concat($"v=0\nv={text}\n".Chunk(piece).Select(part => rig.Send(new string(part))));

            Assert.AreEqual(("ok\nok\n", text), (replies, rig.Panel.Values.TextOf(0)));
        }
    }

    [TestMethod]
    public void OnlyAValuesOwnChangeSendsItsTextBackToTheStart()
    {
        using var rig = new FedPanel();
        rig.Send("v0=abcdefghijklmnopqrstuvwxyz\n" + string.Concat(Enumerable.Range(1, 63).Select(i => $"v{i}=1\n")) + "page p {v0}\n");
        rig.Panel.SetSystemValue("late", "1");
        rig.After(3000);

        rig.Panel.SetSystemValue("late", "2");
        Assert.DoesNotStartWith("abc", rig.After());
        rig.Send("v0=abcdefghijklmnopqrstuvwxy!\n");
        Assert.StartsWith("abc", rig.After());
    }

    [TestMethod]
    [DataRow("temp=9.9\n", "TEMP=10.05\r\n")]
    [DataRow(" room 1 = 21.5 °C\n", "room 1=Łódź 🔔\n")]
    [DataRow("{\"temp\":9.9,\"room 1\":\"x\"}\n", "\e[1mtemp\e[0m: 10.05 °C\n")]
    public void UpdatingAKnownValueAllocatesNothing(string first, string second)
    {
        var panel = new Panel.StatusPanel(new Screen(new Hd44780(new DeviceTests.ModelBus(new DeviceTests.ModelClock(), false), Geometry.Lcd20x4)));
        var feed = new Panel.PanelFeed(panel, _ => { });
        panel.DefinePage("p", "{temp:4}|{temp:bar}|{temp:spark}|{room 1}");
        byte[] lines = System.Text.Encoding.UTF8.GetBytes(first + second);
        long before = 0;
        for (int round = 0; round < 100; round++)
        {
            before = round == 5 ? GC.GetAllocatedBytesForCurrentThread() : before;
            int split = round % lines.Length;
            feed.Receive(lines, 0, split);
            feed.Receive(lines, split, lines.Length - split);
            panel.Tick();
        }

        Assert.AreEqual((before, 0), (GC.GetAllocatedBytesForCurrentThread(), feed.Errors));
    }

    [TestMethod]
    public void ValuesKeepTheirTextWhileOthersGrowShrinkAndGo()
    {
        using var rig = new FedPanel(new Geometry(80, 1));
        var random = new Random(72);
        var expected = new Dictionary<string, string>();
        for (int round = 0; round < 5000; round++)
        {
            string name = $"v{random.Next(70)}";
            string text = string.Concat(Enumerable.Range(0, 1 + random.Next(79)).Select(_ => (char)random.Next('a', 'z')));
            bool drops = round % 5 == 0;
            if (rig.Send(drops ? $"drop {name}\n" : $"{name}={text}\n") == "ok\n")
            {
                _ = drops ? expected.Remove(name) : (expected[name] = text) != null;
            }

            if (round % 10 == 0 && expected.Count > 0 && expected.ElementAt(random.Next(expected.Count)) is var shown && rig.Send($"page p {{{shown.Key}}}\n") == "ok\n")
            {
                Assert.AreEqual(shown.Value, rig.After());
                rig.Send("drop p\n");
            }
        }

        Assert.IsInRange(40, 64, expected.Count);
    }

    [TestMethod]
    public void ValuesMayBeSetFromAnyThread()
    {
        using var rig = new FedPanel(Geometry.Lcd20x4);
        rig.Send("page p {a}|{b}|{c}|{d}\n");
        Task setters = Task.WhenAll("abcd".Select(name => Task.Factory.StartNew(
            () => Enumerable.Range(0, 20_000).ToList().ForEach(round => rig.Panel.Set($"{name}", new string(name, 1 + (round % 20)))),
            TaskCreationOptions.LongRunning)));
        while (!setters.IsCompleted)
        {
            Assert.MatchesRegex(@"^(a+|--)\|(b+|--)\|(c+|--)\|(d+|--)$", rig.After());
        }

        Assert.IsNull(setters.Exception);
        Assert.MatchesRegex(@"^a{20}\|b{20}\|c{20}\|d{20}$", rig.After());
    }
}
