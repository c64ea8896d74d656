using CsCheck;

namespace NanoLcd.HostedTests;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases in every run: CsCheck's own seed fixes only the first. A failure is then shrunk.</summary>
    public static void Check<T>(this Gen<T> cases, Action<T> property, int count = 200)
    {
        for (uint number = 1; number <= count; number++)
        {
            var random = new PCG(number, 0x44780);
            string seed = random.ToString();
            try
            {
                property(cases.Generate(random, null, out _));
            }
            catch (Exception)
            {
                cases.Sample(property, seed: seed, iter: 2000, threads: 1);
                throw;
            }
        }
    }
}
