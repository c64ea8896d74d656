using CsCheck;

namespace NanoLcd.HostedTests;

[TestClass]
public class ReplayTests
{
    public static IEnumerable<string> Formats => ["sr", "vcd", "saleae", "sigrok-csv", "spreadsheet"];

    [TestMethod]
    [DynamicData(nameof(Formats))]
    public void AnyTextComesBackWhateverTheChannelsOrderAndNames(string format) =>
        Gen.Select(Gen.Char["abcXYZ 019°€ą"].Array[1, 32], Gen.Enum<BusKind>().Where(bus => bus < BusKind.Pcf8574), Gen.Int[0, 9], Gen.Int).Check(
            input =>
            {
                var recording = new Recording(new string(input.Item1), input.Item2);
                (string, LcdPins)[] channels =
                [
                    .. recording.Channels.Select(channel => (input.Item3 % 2 == 0 ? channel.Name : channel.Name.Replace("E", "EN").Replace("D", "DB").ToLowerInvariant(), channel.Pin)),
                    .. Enumerable.Range(0, input.Item3).Select(spare => ($"spare {spare}", LcdPins.D5)),
                ];
                new Random(input.Item4).Shuffle(channels);
                recording.Channels = [.. channels];
                Outcome outcome = Replay(recording.As(format));
                Assert.AreEqual((0, recording.Rows, ""), (outcome.Status, outcome.Rows, outcome.Error));
            },
            count: 20);

    [TestMethod]
    [DynamicData(nameof(Formats))]
    public void ADamagedFileIsPlayedOrRefusedInOneLine(string format)
    {
        byte[] whole = new Recording("Hello") { From = 20_000 }.As(format);
        Gen.Select(Gen.Frequency((1, Gen.Int[0, whole.Length]), (1, Gen.Const(whole.Length))), Gen.Select(Gen.OneOf(Gen.Int[0, 300], Gen.Int[0, whole.Length - 1]), Gen.Byte).Array[0, 4]).Check(
            damage =>
            {
                byte[] file = whole[..];
                Array.ForEach(damage.Item2, change => file[change.Item1] = change.Item2);
                Outcome outcome = Replay(file[..damage.Item1]);
                if (outcome.Status == 2 || !outcome.Output.StartsWith('+'))
                {
                    outcome.RequireRefusal("capture: ");
                }
            },
            count: 600);
    }

    [TestMethod]
    public void TextOffTheGlassOfAnAssumedSizeIsNoted()
    {
        byte[] large = new Recording("one\ntwo\nthree\nfour", geometry: Geometry.Lcd20x4).As("vcd");

        Assert.Contains("off the glass of the 16x2 that was assumed: 'three four'", Replay(large).Error);
        Assert.AreEqual("", Replay(large, "--size", "20x4").Error + Replay(new Recording("one\ntwo").As("vcd")).Error);
    }

    [TestMethod]
    public void ACaptureMayBeginAfterStartUpAndWithinAByte()
    {
        var recording = new Recording("abcdefgh\nsecond row");
        for (int late = 0; late < 300; late += 7)
        {
            recording.From = recording.TextStart + late;
            Outcome outcome = Replay(recording.As("vcd"));
            Assert.MatchesRegex(@"efgh\|second row$", outcome.Rows, $"{late} µs late");
            Assert.AreEqual(0, outcome.Status);
        }
    }

    [TestMethod]
    public void TheListAndTheTimeFollowTheCapture()
    {
        var recording = new Recording("Hello, world");
        Outcome outcome = Replay(recording.As("sr"), "--list", "--at", FormattableString.Invariant($"{(recording.TextStart + 300) / 1000.0}"));

        Assert.AreEqual("He|", outcome.Rows);
        Assert.MatchesRegex(@"\d+\.\d{3} ms  28 function set 4-bit, 2 lines, 5x8\n(.*\n)+.* ms  65 write 'e'\n\+-", outcome.Output);
    }

    [TestMethod]
    public void AHastyDriverIsCaught()
    {
        Outcome outcome = Replay(new Recording("Hello", driver: ModuleTiming.Any.WithWaits(10, 2200)).As("saleae"), "--list");

        Assert.AreEqual(1, outcome.Status);
        Assert.Contains("ms  violation: A write came", outcome.Output);
    }

    [TestMethod]
    [DataRow("1 us", 0)]
    [DataRow("100 ns", 1)]
    public void NothingFinerThanASampleIsReported(string unit, int status)
    {
        const string Wires = "$var wire 1 r RS $end $var wire 1 e E $end $var wire 4 d D [7:4] $end $enddefinitions $end";

        Assert.AreEqual(status, Replay(System.Text.Encoding.UTF8.GetBytes($"$timescale {unit} $end {Wires} #0 0r 0e b100 d #100 1r 1e #101 0e 0r #200")).Status);
    }

    [TestMethod]
    public void UnnamedChannelsNeedAMap()
    {
        var recording = new Recording("mapped");
        recording.Channels = [.. recording.Channels.Select((channel, i) => ($"Channel {i}", channel.Pin))];

        Replay(recording.As("saleae")).RequireRefusal("no channel for RS, E, D4");
        Replay(recording.As("saleae"), "--map", "RS=Channel 9").RequireRefusal("no channel 'Channel 9'");
        Assert.AreEqual("mapped|", Replay(recording.As("saleae"), "--map", "RS=Channel 0,E=1", "--map", "D4=2,D5=3,D6=4,D7=5").Rows);
    }

    [TestMethod]
    [DataRow("--size", "40x4")]
    [DataRow("--size", "16x1-split")]
    [DataRow("--rom", "a02")]
    public void TheCommandsOwnVcdPlaysBack(string option, string value)
    {
        using var folder = new Folder();
        Outcome shown = Outcome.Of("show", "Größe € 0123456\nb\nc\nd", option, value, "--bus", "pcf8574", "--seconds", "1", "--vcd", folder["pins.vcd"]);
        Outcome replayed = Outcome.Of("replay", folder["pins.vcd"], option, value);

        Assert.StartsWith("Größe €", shown.Rows);
        Assert.AreEqual((0, shown.Rows), (replayed.Status, replayed.Rows));
    }

    [TestMethod]
    public void AWrongFileIsNamedForWhatItIs()
    {
        var recording = new Recording("Hello");

        Replay([]).RequireRefusal("empty");
        Replay([0x89, .. "PNG\r\n"u8, 0, 1, 2]).RequireRefusal("no sigrok .sr, VCD or CSV");
        Replay(recording.As("sr")[..^40]).RequireRefusal("truncated");
        Replay(recording.As("vcd")[..100]).RequireRefusal("truncated");
        Replay(recording.As("saleae")[..^4]).RequireRefusal("truncated");
        Replay([.. Enumerable.Repeat((byte)'1', 200_000)]).RequireRefusal("longer than 65536");
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void AFilePastTheLimitIsRefusedUnread()
    {
        using var folder = new Folder();
        using (FileStream sparse = File.Create(folder["huge"]))
        {
            sparse.SetLength(5L << 30);
        }

        Outcome.Of("replay", folder["huge"]).RequireRefusal("at most 4 GB");
    }

    private static Outcome Replay(byte[] file, params string[] options)
    {
        using var folder = new Folder();
        return Outcome.Of(["replay", folder.Write("capture", file), .. options]);
    }
}
