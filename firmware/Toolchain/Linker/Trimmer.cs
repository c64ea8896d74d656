using Mono.Cecil;

namespace NanoLcd.Linker;

/// <summary>Takes away the types, methods and fields that the program cannot reach.</summary>
internal sealed class Trimmer
{
    private readonly WholeProgram _program;
    private readonly HashSet<MemberReference> _reached = [];
    private readonly Queue<MemberReference> _unvisited = [];

    // Any of them may run an override of that name. The collector calls the first.
    private readonly HashSet<string> _virtualCalls = ["Finalize"];

    private Trimmer(WholeProgram program) => _program = program;

    public static void Trim(WholeProgram program)
    {
        var trimmer = new Trimmer(program);
        trimmer.Mark();
        trimmer.Sweep();
    }

    // An explicit implementation has its interface's name in front.
    public static string SlotOf(MethodDefinition method) => method.Name[(method.Name.LastIndexOf('.') + 1)..];

    public static IEnumerable<TypeDefinition> AncestorsOf(TypeDefinition type) =>
        type.Interfaces.Select(implemented => implemented.InterfaceType).Append(type.BaseType).OfType<TypeReference>()
            .Select(ancestor => ancestor as TypeDefinition ?? ancestor.Resolve())
            .SelectMany(ancestor => AncestorsOf(ancestor).Prepend(ancestor));

    private void Mark()
    {
        _program.Roots.ToList().ForEach(Reach);
        while (_unvisited.Count > 0)
        {
            while (_unvisited.TryDequeue(out MemberReference? member))
            {
                Visit(member);
            }

            _program.Methods.Where(method => _reached.Contains(method.DeclaringType) && IsCalledUnseen(method)).ToList().ForEach(Reach);
        }
    }

    private void Reach(MemberReference member)
    {
        if (_program.OwnerOf(member) != null && _reached.Add(member))
        {
            _unvisited.Enqueue(member);
        }
    }

    private void Visit(MemberReference member)
    {
        var uses = Uses.Watch(Reach);
        Reach(_program.OwnerOf(member)!);
        if (member is TypeDefinition type)
        {
            uses.InHeader(type);

            // The framework may call these, and the method that answers may be inherited from a class that knows nothing of them.
            _virtualCalls.UnionWith(AncestorsOf(type)
                .Where(ancestor => _program.OwnerOf(ancestor) == null)
                .SelectMany(ancestor => ancestor.Methods.Where(slot => slot.IsVirtual))
                .Select(SlotOf));

            // The layout of a value is not ours to change.
            type.Fields.Where(field => type.IsValueType && !field.IsStatic).ToList().ForEach(Reach);
        }
        else if (member is FieldDefinition field)
        {
            uses.In(field);
        }
        else if (member is MethodDefinition method)
        {
            uses.In(method);
            if (method.IsVirtual)
            {
                _virtualCalls.Add(SlotOf(method));
            }
        }
    }

    private bool IsCalledUnseen(MethodDefinition method)
    {
        if (method.IsRuntime)
        {
            // Of a delegate's members, only the two for calling it asynchronously may go.
            return method.IsConstructor || method.Name == "Invoke";
        }

        return method.IsVirtual && _virtualCalls.Contains(SlotOf(method));
    }

    private void Sweep()
    {
        _program.Types.RemoveAll(type => !_reached.Contains(type));
        foreach (TypeDefinition type in _program.Types)
        {
            Sweep(type.Methods, method => method);
            Sweep(type.Fields, field => field);
            Sweep(type.Interfaces, implemented => implemented.InterfaceType);
        }
    }

    private void Sweep<T>(ICollection<T> items, Func<T, MemberReference> definitionOf)
    {
        foreach (T item in items.Where(item => _program.OwnerOf(definitionOf(item)) != null && !_reached.Contains(definitionOf(item))).ToList())
        {
            items.Remove(item);
        }
    }
}
