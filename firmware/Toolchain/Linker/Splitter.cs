using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoLcd.Linker;

/// <summary>Parts a program that is too large for one assembly into two, of which the lower uses nothing of the upper.</summary>
/// <remarks>An assembly has a table entry for each thing of another that it uses, so the search is for the cut that the fewest cross.</remarks>
internal sealed class Splitter
{
    private const int HandlerBytes = 13;

    // With a seventh of these, an unlucky search cost a C3 180 bytes of heap.
    private const int Moves = 400_000;
    private const double FirstTolerance = 40;

    // Types by their number, and then the framework as one more.
    private readonly int _framework;
    private readonly int[] _sizes;
    private readonly bool[] _isRoot;
    private readonly HashSet<int>[] _needs;
    private readonly (int Owner, int[] Users)[] _used;
    private readonly int _most;

    private Splitter(WholeProgram program, int most)
    {
        List<TypeDefinition> types = program.Types;
        (_framework, _most) = (types.Count, most);
        _sizes = [.. types.Select(type => type.Methods.Where(method => method.HasBody).Sum(method => SizeOf(method.Body)))];
        _isRoot = [.. types.Select(type => program.Roots.Any(root => root.DeclaringType == type))];

        List<(int User, int Owner, string Name)> uses = [];
        foreach ((int user, TypeDefinition type) in types.Index())
        {
            Uses.Watch(used => uses.Add((user, program.OwnerOf(used) is TypeDefinition owner ? types.IndexOf(owner) : _framework, used.FullName))).InWhole(type);
        }

        _used = [.. uses.GroupBy(use => use.Name).Select(same => (same.First().Owner, same.Select(use => use.User).Distinct().ToArray()))];
        ILookup<int, int> direct = uses.Where(use => use.Owner != _framework).ToLookup(use => use.User, use => use.Owner);
        _needs = [.. Enumerable.Range(0, types.Count).Select(type => AddNeeds(type, direct, []))];
    }

    public static (List<TypeDefinition> Lower, List<TypeDefinition> Upper) Split(WholeProgram program, int mostByteCode)
    {
        bool[] isLower = new Splitter(program, mostByteCode).Search();
        return ([.. program.Types.Where((_, type) => isLower[type])], [.. program.Types.Where((_, type) => !isLower[type])]);
    }

    // In a .pe file, a token or a long jump has two bytes where it had four.
    public static int SizeOf(MethodBody body)
    {
        int narrowed = body.Instructions.Count(instruction => instruction.OpCode.OperandType
            is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineString or OperandType.InlineBrTarget);
        return body.Instructions.Sum(instruction => instruction.GetSize()) - (2 * narrowed) + (body.ExceptionHandlers.Count * HandlerBytes);
    }

    private static HashSet<int> AddNeeds(int type, ILookup<int, int> direct, HashSet<int> needs)
    {
        if (needs.Add(type))
        {
            direct[type].ToList().ForEach(needed => AddNeeds(needed, direct, needs));
        }

        return needs;
    }

    // Annealing: at first a move may make things worse, and in the end only better. The seed is fixed, so that a build can be repeated.
    private bool[] Search()
    {
        bool[] isLower = new bool[_framework];
        if (Excess(isLower) == 0)
        {
            return isLower;
        }

        var random = new Random(1);
        double cost = Cost(isLower);
        (bool[]? best, double bestCost) = (null, double.MaxValue);
        for (int left = Moves; left > 0; left--)
        {
            bool[] moved = Move(isLower, random.Next(_framework));
            double movedCost = Cost(moved);
            if (movedCost <= cost - (FirstTolerance * left / Moves * Math.Log(random.NextDouble())))
            {
                (isLower, cost) = (moved, movedCost);
            }

            if (movedCost < bestCost && Excess(moved) == 0)
            {
                (best, bestCost) = (moved, movedCost);
            }
        }

        return best ?? throw new NotSupportedException($"The program's {_sizes.Sum()} bytes of code do not fit two assemblies.");
    }

    // A type goes down with all that it needs, and up with all that needs it.
    private bool[] Move(bool[] isLower, int type)
    {
        if (isLower[type])
        {
            return [.. isLower.Select((was, other) => was && !_needs[other].Contains(type))];
        }

        return _needs[type].Any(needed => _isRoot[needed]) ? isLower : [.. isLower.Select((was, other) => was || _needs[type].Contains(other))];
    }

    private int Excess(bool[] isLower)
    {
        int lower = _sizes.Where((_, type) => isLower[type]).Sum();
        return Math.Max(0, lower - _most) + Math.Max(0, _sizes.Sum() - lower - _most);
    }

    private double Cost(bool[] isLower)
    {
        const double BytesForAnEntry = 40;
        int entries = 0;
        foreach ((int owner, int[] users) in _used)
        {
            (bool lowerUses, bool upperUses) = (false, false);
            foreach (int user in users)
            {
                lowerUses |= isLower[user];
                upperUses |= !isLower[user];
            }

            entries += lowerUses && owner == _framework ? 1 : 0;
            entries += upperUses && (owner == _framework || isLower[owner]) ? 1 : 0;
        }

        return entries + (Excess(isLower) / BytesForAnEntry);
    }
}
