using NanoLcd.Mqtt;
using static NanoLcd.HostedTests.TrafficTests;

namespace NanoLcd.HostedTests;

/// <summary>Panels that share a menu value come to agree on it, and fall silent.</summary>
[TestClass]
public sealed class SharedValueTests : IDisposable
{
    private readonly MemoryBroker _broker = new() { Duplicates = true };

    public enum Shape
    {
        PublishingRing,
        BoundRing,
        Hub,
    }

    public static IEnumerable<(Shape, int)> Cases =>
        from shape in Enum.GetValues<Shape>()
        from seed in Enumerable.Range(0, Sweeps.AreWhole ? 150 : 10)
        select (shape, seed);

    public void Dispose() => _broker.Dispose();

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void OnceTheInputStopsSoDoesTheTrafficAndThePanelsAgreeWithTheBroker(Shape shape, int seed)
    {
        var random = new Random(seed);
        int count = random.Next(2, 4);
        MemoryBroker.Member[] panels =
            [.. Enumerable.Range(0, count).Select(i => _broker.Join($"p{i}", $"{Target}target={10 + i}\n{LinksOf(shape, i, count)}"))];
        for (int step = 0; step < 40; step++)
        {
            Disturb(panels, random);
            _broker.Run(random.Next(4) * 150);
        }

        string[] values = Settle(panels);
        if (shape == Shape.Hub || (shape == Shape.BoundRing && count == 2))
        {
            Assert.ContainsSingle(values.Distinct(), string.Join(' ', values));
        }

        // In a ring a change ends at the first panel that has it already, so two that cross may leave a panel behind until the next.
        _broker.Publish($"nanolcd/p{random.Next(count)}/set/target", "29.5");
        Assert.AreEqual("29.5", Assert.ContainsSingle(Settle(panels).Distinct()));
    }

    [TestMethod]
    [DataRow("menu")]
    [DataRow("line")]
    [DataRow("topic")]
    public void AChangeThatUndoesAnotherPanelsAtOnceReachesThatPanel(string way)
    {
        MemoryBroker.Member hall = _broker.Join("hall", Target + "target=20.0\nbind target nanolcd/shed/state/target");
        MemoryBroker.Member shed = _broker.Join("shed", Target + "target=20.0\nbind target nanolcd/hall/state/target");
        _broker.Run(5000);
        hall.Rig.Send("target=19.5\n");
        RunUntil(() => _broker.Retained["nanolcd/hall/state/target"] == "19.5");
        if (way == "topic")
        {
            _broker.Publish("nanolcd/shed/set/target", "20.0");
        }
        else
        {
            RunUntil(() => shed.Rig.Panel.ItemOf("target").Text == "19.5");
            shed.Rig.Send(way == "menu" ? StepUp : "target=20.0\n");
        }

        _broker.Run(5000);

        Assert.AreEqual(("20.0", "20.0"), (hall.Shown, shed.Shown));
    }

    // The first four bytes of `printf hall | sha256sum`, with the lowest first.
    [TestMethod]
    public void APanelsRandomPausesAreTheSameInEveryRun() => Assert.AreEqual(0x57EBBA3Cu, (uint)Platform.SeedOf("hall"));

    private static string LinksOf(Shape shape, int panel, int count) => shape switch
    {
        Shape.PublishingRing => $"publish target nanolcd/p{(panel + 1) % count}/set/target",
        Shape.BoundRing => $"bind target nanolcd/p{(panel + 1) % count}/state/target",
        _ => panel == 0 ? "" : "bind target nanolcd/p0/state/target\npublish target nanolcd/p0/set/target",
    };

    // A binding of all topics hears the other panels' health each minute, and may say once that this lacks its path.
    private static bool IsAboutHealth(string reply) => reply.Contains("/health: no message so far");

    private void Disturb(MemoryBroker.Member[] panels, Random random)
    {
        string[] noise =
            ["bind x # temperature", "bind x nanolcd/# a.b", "bind x +/+/reply e", "bind x #", "bind x nanolcd/+/state/+", "drop x", ""];
        MemoryBroker.Member panel = panels[random.Next(panels.Length)];
        Action[] events =
        [
            () => panel.Rig.Send(noise[random.Next(noise.Length)] + "\n"),
            () => panel.Rig.Send(StepUp),
            () => panel.Failure = "the connection was lost",
            () => _broker.Publish($"nanolcd/p{random.Next(panels.Length)}/set/target", $"{random.Next(5, 25)}"),
            () => _broker.Publish("z/sensor", random.GetItems(["{\"temperature\":1}", "junk", ""], 1)[0]),
        ];
        events[random.Next(events.Length)]();
    }

    // Gives the panels' values, once they are silent and the broker has each one's.
    private string[] Settle(MemoryBroker.Member[] panels)
    {
        _broker.Run(40_000);
        Assert.IsEmpty(_broker.Run(30_000)
            .Where(message => !message.Topic.EndsWith("/health", StringComparison.Ordinal) && !IsAboutHealth(message.Payload)));
        string[] values = [.. panels.Select(panel => panel.Rig.Panel.ItemOf("target").Text)];
        CollectionAssert.AreEqual(values, panels.Select((_, i) => _broker.Retained[$"nanolcd/p{i}/state/target"]).ToArray());
        return values;
    }

    private void RunUntil(Func<bool> holds)
    {
        for (int ticks = 0; !holds(); ticks++)
        {
            Assert.IsLessThan(100, ticks);
            _broker.Run(1);
        }
    }
}
