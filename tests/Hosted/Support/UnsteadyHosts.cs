namespace NanoLcd.HostedTests;

/// <summary>The hosts under which no rule may be broken.</summary>
internal static class UnsteadyHosts
{
    public static readonly string[] Kinds = ["jitter", "wander", "periodic", "random", "slower", "all"];

    /// <summary>Gives the bench's host a flaw. The seed chooses its period or its moment.</summary>
    public static Bench With(this Bench bench, string kind, int seed)
    {
        var random = new Random(seed);
        HostFlaws flaws = bench.Clock.Flaws;
        if (kind == "jitter")
        {
            flaws.Jitter(0.2, seed);
        }

        if (kind is "wander" or "all")
        {
            flaws.Wander(0.2, TimeSpan.FromMilliseconds(Math.Pow(1000, random.NextDouble())));
        }

        if (kind is "periodic" or "all")
        {
            flaws.InterruptEvery(TimeSpan.FromMicroseconds(300 * Math.Pow(8, Math.Pow(random.NextDouble(), 3))), TimeSpan.FromMicroseconds(100));
        }

        if (kind == "random")
        {
            flaws.InterruptAtRandom(TimeSpan.FromMicroseconds(500), TimeSpan.FromMicroseconds(300), seed);
        }

        if (kind is "slower" or "all" && bench.Clock.CallMicroseconds <= 75)
        {
            flaws.StepSpeed(TimeSpan.FromMilliseconds(80 * random.NextDouble()), 0.25);
        }

        return bench;
    }
}
