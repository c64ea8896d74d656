using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NanoLcd.Mqtt;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>What devices really send.</summary>
[TestClass]
public sealed class PayloadTests : IDisposable
{
    private readonly MemoryBroker _broker = new();

    public void Dispose() => _broker.Dispose();

    [TestMethod]
    [DataRow("bind a t value", "{\"value\":936}|", "-- --")]
    [DataRow("bind a t", "936|", "-- --")]
    [DataRow("bind a t", "\"Beyonc\\u00e9\"", "Beyoncé --")]
    [DataRow("bind a t", "\"a\" or \"b\"", "\"a\" or \"b\" --")]
    [DataRow("bind a t A.T;bind b t B.T", "{\"A\":{\"T\":1},\"B\":{\"T\":2}}|{\"A\":{\"T\":nan},\"B\":{\"T\":23.0}}", "-- 23.0")]
    [DataRow("bind a t A;bind b t B", "{\"A\":1,\"B\":2}|{\"A\":-Infinity,\"B\":NaN}", "-- --")]
    [DataRow("bind a t \"value_json['x y'][1]\"", "{\"x y\":[1,2]}", "2 --")]
    [DataRow("bind a t $.BMP180.T;bind b t value_json.l[1]", "{\"l\":[5,6],\"BMP180\":{\"T\":7}}", "7 6")]
    [DataRow("bind a t $.x;bind b t l[0]", "{\"x\":1,\"l\":[2],\"$\":{\"x\":3},\"l[0]\":4}", "3 4")]
    [DataRow("decimal comma;bind a t;bind b t/+ x", "1.234", "1,234 --")]
    [DataRow("bind a t svalue1 where idx 1", "{\"svalue1\":\"20\",\"idx\":1.0}|{\"idx\":2,\"svalue1\":\"9\"}|{\"svalue1\":\"8\"}", "20 --")]
    [DataRow("bind a t T where id=37;bind b t T where model is \"My 2\"", "{\"T\":1,\"id\":37}|{\"T\":2,\"model\":\"my 2\",\"id\":5}|", "1 2")]
    [DataRow("bind a t 3;bind b t 0", "230.1, 4,x, 17 \r\n", "17 230.1")]
    [DataRow("bind a t 1 where 0 L2", "L2,5|L1,6", "5 --")]
    [DataRow("bind a t 1", "[4,5]", "5 --")]
    [DataRow("bind a t x;bind b t y", "{\"x\":1,\"junk\":[{\"y\":\"]\\\"},\"}],\"y\":2", "1 --")]
    public void APayloadGivesItsValues(string lines, string payloads, string shown)
    {
        MemoryBroker.Member panel = Online($"page p {{a}} {{b}};{lines}");
        Array.ForEach(payloads.Split('|'), payload => _broker.Publish("t", payload));
        _broker.Run();

        Assert.AreEqual(shown, panel.Shown);
    }

    [TestMethod]
    public void ALineOfJsonMayHaveNanToo()
    {
        using var rig = new FedPanel();

        Assert.AreEqual("ok\nok\nok\n", rig.Send("page p {A.T} {B.T}\nA.T=1\n{\"A\":{\"T\":nan},\"B\":{\"T\":23.0}}\n"));
        Assert.AreEqual("-- 23.0|", rig.After());
    }

    [TestMethod]
    public void APathThatNeverMatchesIsReportedOnceAndAnotherDevicesMessageIsNot()
    {
        Online("bind a t Temp;bind b t T;bind c t T where id 9;bind d t rare");
        _broker.Publish("t", "{\"T\":1,\"id\":1,\"rare\":0}");
        Enumerable.Range(0, 20).ToList().ForEach(_ => _broker.Publish("t", "{\"T\":1,\"id\":1}"));
        _broker.Run();

        Assert.AreEqual("error: t: no message so far has had the path 'Temp', which a follows", Assert.ContainsSingle(_broker.On("nanolcd/hall/reply")));
    }

    [TestMethod]
    public void RulesSeeAMessageWhole()
    {
        MemoryBroker.Member panel = Online("page p {sum};bind a t a;bind b t b;calc sum a + b;when sum > 10 until sum < 0 alert Never");
        _broker.Publish("t", "{\"a\":0,\"b\":9}");
        _broker.Publish("t", "{\"a\":9,\"b\":0}");
        _broker.Run();

        Assert.AreEqual("9", panel.Shown);
    }

    [TestMethod]
    public void InAnySplitTheSearchFindsWhatSystemTextJsonDoes()
    {
        var random = new Random(23);
        int found = 0;
        for (int round = 0; round < 4000; round++)
        {
            var encoder = round % 2 == 0 ? JavaScriptEncoder.Default : JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
            var root = new JsonObject(Enumerable.Range(0, 6).Select(i => KeyValuePair.Create($"{"ab°\"s"[random.Next(5)]}{i}", JsonTests.Generate(random, 1))));
            byte[] json = Encoding.UTF8.GetBytes(root.ToJsonString(new JsonSerializerOptions { WriteIndented = round % 3 == 0, Encoder = encoder }));
            (string Path, string Text)[] leaves = [.. LeavesOf(JsonDocument.Parse(json).RootElement, null), ("absent", null)];
            string[] paths = [.. random.GetItems(leaves, 3).Select(leaf => leaf.Path).Where(path => path.IndexOfAny(['\n', '[']) < 0).DefaultIfEmpty("x")];
            var search = new Search(new ArrayList(paths.Select(path => new Binding("v", "t", path)).ToArray()));
            for (int at = 0, end; at < json.Length; at = end)
            {
                search.Take(json, at, end = Math.Min(json.Length, at + random.Next(1, round % 5 == 0 ? 3 : 200)));
            }

            search.End();
            foreach ((int index, string path) in paths.Index())
            {
                Assert.AreEqual(Array.Find(leaves, leaf => leaf.Path == path).Text, search.ResultOf(index)?.Text, $"{path} in {Encoding.UTF8.GetString(json)}");
                found += search.ResultOf(index) == null ? 0 : 1;
            }
        }

        Assert.IsGreaterThan(8000, found);
    }

    [TestMethod]
    [DataRow(10, false)]
    [DataRow(50, true)]
    public void OnlyWhenItIsBehindDoesItSkipAChattyTopicAndNeverACommand(int perSecond, bool skips)
    {
        MemoryBroker.Member panel = Online("page p {a};bind a t n");
        panel.NanosecondsPerByte = 20_000;
        for (int n = 1; n <= 10 * perSecond; n++)
        {
            _broker.Publish("t", $"{{\"pad\":\"{new string('x', 1500)}\",\"n\":{n}}}");
            _broker.Publish("nanolcd/hall/line", $"b={n}");
            _broker.Run(n * 20 / perSecond > (n - 1) * 20 / perSecond ? 50 * Math.Max(1, 20 / perSecond) : 0);
        }

        _broker.Run(60_000);

        Assert.HasCount(10 * perSecond, _broker.On("nanolcd/hall/reply"));
        Assert.AreEqual(skips, (int)JsonNode.Parse(_broker.Retained["nanolcd/hall/health"])["skipped"] > 0);
    }

    private static IEnumerable<(string, string)> LeavesOf(JsonElement element, string? path) => element.ValueKind switch
    {
        JsonValueKind.Object => element.EnumerateObject().SelectMany(member => LeavesOf(member.Value, path == null ? member.Name : $"{path}.{member.Name}")),
        JsonValueKind.Array => element.EnumerateArray().SelectMany((member, index) => LeavesOf(member, $"{path}.{index}")),
        _ => [(path, element.ValueKind == JsonValueKind.String ? element.GetString() : element.GetRawText())],
    };

    private MemoryBroker.Member Online(string lines)
    {
        MemoryBroker.Member panel = _broker.Join("hall", lines.Replace(';', '\n'));
        _broker.Run(3000);
        return panel;
    }
}
