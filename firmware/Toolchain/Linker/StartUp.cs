using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoLcd.Linker;

/// <summary>Keeps the static constructors of the joined assemblies, and their order.</summary>
/// <remarks>
/// The interpreter runs them all before Main: those of a library before those of its users, and within an assembly as its types happen
/// to lie. Joining loses that order. So one constructor calls them all, each after those of the types that it uses.
/// </remarks>
internal sealed class StartUp
{
    private readonly Dictionary<TypeDefinition, MethodDefinition> _waiting;
    private readonly ILookup<string, MethodDefinition> _virtuals;
    private readonly List<MethodDefinition> _ordered = [];

    private StartUp(WholeProgram program)
    {
        _waiting = program.Methods.Where(method => method is { IsConstructor: true, IsStatic: true }).ToDictionary(method => method.DeclaringType);
        _virtuals = program.Methods.Where(method => method.IsVirtual).ToLookup(Trimmer.SlotOf);
    }

    /// <summary>Gives the one static constructor that is left, which belongs to <paramref name="owner"/>; or none.</summary>
    public static MethodDefinition[] Join(WholeProgram program, TypeDefinition owner)
    {
        var startUp = new StartUp(program);
        program.Types.ForEach(startUp.Begin);
        if (startUp._ordered.Count == 0)
        {
            return [];
        }

        var joined = new MethodDefinition(".cctor", startUp._ordered[0].Attributes, startUp._ordered[0].ReturnType);
        foreach (MethodDefinition constructor in startUp._ordered)
        {
            constructor.Name = "<Start>";
            constructor.IsSpecialName = constructor.IsRuntimeSpecialName = false;
            joined.Body.Instructions.Add(Instruction.Create(OpCodes.Call, constructor));
        }

        joined.Body.Instructions.Add(Instruction.Create(OpCodes.Ret));
        owner.Methods.Add(joined);
        owner.IsBeforeFieldInit = false;
        return [joined];
    }

    private void Begin(TypeDefinition type)
    {
        if (_waiting.Remove(type, out MethodDefinition? constructor))
        {
            BeginWhatIsUsedBy(constructor, []);
            _ordered.Add(constructor);
        }
    }

    private void BeginWhatIsUsedBy(MethodDefinition method, HashSet<MethodDefinition> seen)
    {
        if (!method.HasBody || !seen.Add(method))
        {
            return;
        }

        foreach (IMemberDefinition used in method.Body.Instructions.Select(instruction => instruction.Operand).OfType<IMemberDefinition>())
        {
            if (used is FieldDefinition { IsStatic: true } or MethodDefinition)
            {
                Begin(used.DeclaringType);
            }

            if (used is MethodDefinition callee)
            {
                IEnumerable<MethodDefinition> targets = callee.IsVirtual ? _virtuals[Trimmer.SlotOf(callee)] : [callee];
                targets.ToList().ForEach(target => BeginWhatIsUsedBy(target, seen));
            }
        }
    }
}
