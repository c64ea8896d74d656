using CsCheck;
using NanoLcd.DeviceTests;

namespace NanoLcd.HostedTests;

/// <summary>Conditions against a plain model, over random values and pauses.</summary>
[TestClass]
public class ConditionPropertyTests
{
    private const int StaleSeconds = 5;

    private static readonly Gen<Part> s_part = Gen.Select(
        Gen.Int[0, 2], Gen.OneOf(">", ">=", "<", "<=", "is", "is not", "missing", "present"), Gen.Int[-3, 3], (name, test, limit) => new Part(name, test, limit));

    private static readonly Gen<(Part[], bool, int)> s_clause = Gen.Select(s_part.Array[1, 4], Gen.Bool, Gen.OneOf(0, 0, 2, 3));

    [TestMethod]
    public void WhenAndOnlyHoldJustWhileTheModelDoes() =>
        Gen.Select(s_clause.Array[1, 2], Gen.Select(Gen.Int[0, 3], Gen.Int[-1, 3]).Array[40]).Check(sample =>
        {
            Clause[] clauses = [.. sample.Item1.Select(clause => new Clause(clause.Item1, clause.Item2, clause.Item3))];
            string condition = string.Join(" until ", clauses.Select(clause => clause.Text));
            (Rig when, Rig only) = (new Rig(), new Rig());
            Assert.DoesNotContain("error", when.Do($"stale {StaleSeconds};page no no;when {condition} alert yes"));
            only.Do($"stale {StaleSeconds};page no no;page yes yes;only yes when {condition};only no when never present");
            var values = new (int? Number, int SetAt)[3];
            (int second, bool holds) = (0, false);
            void Evaluate()
            {
                int?[] current = [.. values.Select(value => second - value.SetAt < StaleSeconds ? value.Number : null)];
                bool[] results = [.. clauses.Select(clause => clause.Evaluate(current, second))];
                holds = results.Length == 1 ? results[0] : (holds || results[0]) && !results[1];
            }

            Evaluate();
            foreach ((int name, int number) in sample.Item2)
            {
                bool waits = name == values.Length;
                second += waits ? 1 : 0;
                if (!waits)
                {
                    values[name] = (number < 0 ? null : number, second);
                }

                Evaluate();
                foreach (Rig rig in new[] { when, only })
                {
                    rig.Clock.Sleep(waits ? 1000 : 0);
                    string line = waits ? "# nothing" : $"v{name}={(number < 0 ? "unavailable" : number)}";
                    Assert.AreEqual(holds ? "yes" : "no", rig.Do(line), $"{condition}: {line} at {second} s");
                }
            }
        });

    /// <param name="Name">The value's number.</param>
    /// <param name="Test">As a line has it.</param>
    /// <param name="Limit">Below zero, it stands for another value.</param>
    private sealed record Part(int Name, string Test, int Limit)
    {
        public string Text => Test is "missing" or "present" ? $"v{Name} {Test}" : $"v{Name} {Test} {(Limit < 0 ? $"{{v{~Limit}}}" : Limit)}";

        public bool? Evaluate(int?[] values) => (values[Name], Limit < 0 ? values[~Limit] : Limit, Test) switch
        {
            (var value, _, "missing") => value == null,
            (var value, _, "present") => value != null,
            (null, _, _) or (_, null, _) => null,
            (int value, int limit, ">") => value > limit,
            (int value, int limit, ">=") => value >= limit,
            (int value, int limit, "<") => value < limit,
            (int value, int limit, "<=") => value <= limit,
            (int value, int limit, _) => value == limit == (Test == "is"),
        };
    }

    private sealed class Clause(Part[] parts, bool needsAll, int seconds)
    {
        private readonly bool[] _held = new bool[parts.Length];
        private int? _since;

        public string Text => string.Join(needsAll ? " and " : " or ", parts.Select(part => part.Text)) + (seconds > 0 ? $" for {seconds}" : "");

        public bool Evaluate(int?[] values, int second)
        {
            for (int part = 0; part < parts.Length; part++)
            {
                _held[part] = parts[part].Evaluate(values) ?? _held[part];
            }

            bool holds = needsAll ? _held.All(held => held) : _held.Any(held => held);
            _since = holds ? _since ?? second : null;
            return second - _since >= seconds;
        }
    }
}
