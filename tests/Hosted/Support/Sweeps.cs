namespace NanoLcd.HostedTests;

/// <summary>An everyday run takes a seeded sample of each exhaustive sweep. With NanoLcdSweeps=all, as in CI, it takes every case.</summary>
internal static class Sweeps
{
    public static bool AreWhole { get; } = Environment.GetEnvironmentVariable("NanoLcdSweeps") == "all";

    /// <summary>Gives every case, or about one in so many; the same ones for the same seed.</summary>
    public static IEnumerable<T> Sampled<T>(this IEnumerable<T> cases, int oneIn, int seed)
    {
        var random = new Random(seed);
        return cases.Where(_ => AreWhole || random.Next(oneIn) == 0);
    }
}
