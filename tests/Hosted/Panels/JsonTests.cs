using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>The streaming reader, beside System.Text.Json.</summary>
[TestClass]
public class JsonTests
{
    [TestMethod]
    public void GeneratedDocumentsTheirTruncationsAndMutationsAreReadAlike()
    {
        var random = new Random(8259);
        for (int round = 0; round < 1500; round++)
        {
            string json = Generate(random, 0)?.ToJsonString(new JsonSerializerOptions { WriteIndented = round % 3 == 0 }) ?? "null";
            Assert.IsNotNull(Ours(json), json);
            int at = random.Next(json.Length);
            string mutated = json.Remove(at, 1).Insert(at, random.GetItems(["", ",", "0", "-", ".", "e", "\"", "\\", "]", "}", ":", " ", "\t", "u"], 1)[0]);
            foreach (string text in Enumerable.Range(0, json.Length + 1).Select(length => json[..length]).Append(mutated))
            {
                Assert.AreEqual(Theirs(text), Ours(text), text);
            }
        }
    }

    [TestMethod]
    public void ALargeDocumentTakesNoMemoryAndALargerOneIsRefused()
    {
        var scanner = new Collector { Keeps = false };
        string member = """{"id":12345,"name":"a sensor","on":[true,null]},""";
        long before = GC.GetAllocatedBytesForCurrentThread();
        scanner.Begin();
        scanner.Take('[');
        for (int i = 1; i < PanelLimits.JsonSize; i++)
        {
            scanner.Take(member[(i - 1) % member.Length]);
        }

        Assert.AreEqual(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Contains("at most 1048576 characters", Assert.ThrowsExactly<InvalidOperationException>(() => scanner.Take(' ')).Message);
    }

    [TestMethod]
    [DataRow("""{"a":2,"b":[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]}""", "nested at most 16 deep")]
    [DataRow("""{"a":2,"a key that is much too long for a name":1}""", "'a key that is much too l...' has more")]
    [DataRow("""{"a":2,"":1}""", "a name is missing")]
    [DataRow("""{"a":2,"b":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}""", "at most 64 values")]
    public void ARefusedDocumentSetsNothing(string json, string cause)
    {
        using var rig = new FedPanel();
        Assert.Contains(cause, rig.Send($"a=1\n{json}\n"));
        Assert.AreEqual("a              1|", rig.After());
    }

    [TestMethod]
    public void ItsPointIsADecimalPointWhateverTheHostsMark()
    {
        using var rig = new FedPanel();
        rig.Send("decimal comma\npage p {a:.1}\n");
        rig.Panel.SetJson("""{ "a": 1.250 }""");

        Assert.AreEqual("1,3|", rig.After());
    }

    internal static JsonNode? Generate(Random random, int depth) => random.Next(depth < 4 ? 8 : 5) switch
    {
        0 => null,
        1 => random.Next(2) == 0,
        2 => random.Next(-300, 300),
        3 => random.NextDouble() * Math.Pow(10, random.Next(-30, 30)),
        4 => Word(random),
        5 => new JsonArray([.. Enumerable.Range(0, random.Next(4)).Select(_ => Generate(random, depth + 1))]),
        _ => new JsonObject(Enumerable.Range(0, random.Next(4)).Select(i => KeyValuePair.Create(Word(random) + i, Generate(random, depth + 1)))),
    };

    private static string Word(Random random) => new(random.GetItems<char>("ab.\"\\/\n\t°€{]", random.Next(5)));

    private static string? Ours(string json)
    {
        var scanner = new Collector();
        try
        {
            scanner.Begin();
            Array.ForEach(json.ToCharArray(), scanner.Take);
            scanner.End();
            return scanner.Found.ToString();
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static string? Theirs(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            return Flatten(document.RootElement, null);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string Flatten(JsonElement element, string? path)
    {
        string Member(object key) => path == null ? $"{key}" : $"{path}.{key}";
        return element.ValueKind switch
        {
            JsonValueKind.Object => string.Concat(element.EnumerateObject().Select(member => Flatten(member.Value, Member(member.Name)))),
            JsonValueKind.Array => string.Concat(element.EnumerateArray().Select((member, index) => Flatten(member, Member(index)))),
            JsonValueKind.String => $"{element.GetString()}@{path};",
            _ => $"{element.GetRawText()}@{path};",
        };
    }

    private sealed class Collector : JsonScanner
    {
        public StringBuilder Found { get; } = new();

        public bool Keeps { get; init; } = true;

        protected override void OnCharacter(char c) => Found.Append(c, Keeps ? 1 : 0);

        protected override void OnValue() => _ = Keeps ? Found.Append('@').Append(Path, 0, PathLength).Append(';') : null;
    }
}
