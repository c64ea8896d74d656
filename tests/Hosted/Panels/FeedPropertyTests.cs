using System.Text;
using CsCheck;

namespace NanoLcd.HostedTests;

[TestClass]
public class FeedPropertyTests
{
    private static readonly Gen<Geometry> s_sizes = Gen.OneOf(new Geometry(8, 1), Geometry.Lcd16x1Split, Geometry.Lcd16x2, Geometry.Lcd20x4, Geometry.Lcd40x4, new Geometry(80, 1));

    private static readonly Gen<string> s_value = Gen.OneOf("", "0", "-1", "99.5", "1e9", "100 %", "12:45", "-", "99999999999999999999999", "ガ€", "a rather long text with spaces", "{a}|", "\u0301x", "🔔");

    private static readonly Gen<string> s_layout = Gen.OneOf("{a}", "{b}", "{a:1}", "{b:8}", "{a:bar}", "{b:spark}", "{a:big}", "{b:big:8}", "{c:bar:3}", "{a:.2}", "{:fill}", "{b:^3.1}", "{a:spark:0..9}", "|", " ", "label ", "€", "{", "}", "{{", ":")
        .Array[1, 8].Select(string.Concat);

    private static readonly Gen<string> s_line = Gen.OneOf(
        Gen.Select(Gen.Char["abc"], s_value, (name, value) => $"{name}={value}\n"),
        Gen.Select(Gen.Char["pq"], s_layout, (name, layout) => $"page {name} {layout}\r\n"),
        Gen.Select(Gen.OneOf("show", "drop"), Gen.Char["pqa"], (command, name) => $"{command} {name}\r"),
        Gen.Select(Gen.OneOf("alert", "stale", "rotate", "idle", "backlight"), s_value, (command, value) => $"{command} {value}\n"),
        Gen.Select(Gen.OneOf("when a > 0 alert", "when b is - alert", "menu a number -1..9", "menu b choice x|y", "menu a toggle", "clear", "zone", "stale a"), s_layout, (command, rest) => $"{command} {rest}\n"),
        Gen.Select(Gen.Char["abc"], s_value, (name, value) => $"{{\"{name}\":\"{value}\"}}\n"));

    private static readonly Gen<byte[]> s_noise = Gen.OneOf(
        Gen.Byte.Array[0, 700],
        Gen.Byte[0, 0xFD].Array[0, 700],
        Gen.Select(Gen.OneOf("XGNCDQRSTJKBFHLM\u0099".ToCharArray()), Gen.Byte.Array[0, 12], (command, rest) => (byte[])[0xFE, (byte)command, .. rest]),
        s_line.Select(Encoding.UTF8.GetBytes));

    [TestMethod]
    public void AfterAnyBytesTheNextGoodLineWorks() => Gen.Select(s_sizes, s_noise.Array[1, 12]).Check(
        input =>
        {
            using var rig = new FedPanel(input.Item1);
            foreach (byte[] bytes in input.Item2)
            {
                rig.Send(bytes);
                rig.After();
            }

            Assert.EndsWith("ok\n", rig.Send("\nalert fine\n"));
            Assert.AreEqual("fine", rig.After().TrimEnd('|'));
            Assert.IsNull(rig.Panel.LastError);
        },
        count: 3000);

    [TestMethod]
    public void AfterAnyBytesAMatrixOrbitalHostGetsItsScreen() => s_noise.Array[1, 8].Check(
        noise =>
        {
            using var rig = new FedPanel();
            Array.ForEach(noise, bytes => rig.Send(bytes));
            rig.Panel.ClearAlert();
            rig.After(2100);
            rig.Send([0xFE, 0x58, .. "LCDd"u8]);
            Assert.AreEqual("LCDd|", rig.After());
        },
        count: 1000);

    [TestMethod]
    public void EveryLineIsAnsweredAlikeInAnySplitAndARefusedOneChangesNothing() => Gen.Select(s_sizes, s_line.Array[1, 20], Gen.Int[1, 9]).Check(
        input =>
        {
            using var split = new FedPanel(input.Item1);
            using var onlyGood = new FedPanel(input.Item1);
            foreach (string line in input.Item2)
            {
                string reply = string.Concat(Encoding.UTF8.GetBytes(line).Chunk(input.Item3).Select(split.Send));
                Assert.MatchesRegex(@"^(ok|error: [^\n]+)\n\z", reply);
                Assert.IsTrue(reply != "ok\n" || onlyGood.Send(line) == reply);
            }

            Assert.AreEqual(onlyGood.After(), split.After());
            split.Panel.ClearAlert();
            split.After(3000);
        },
        count: 3000);
}
