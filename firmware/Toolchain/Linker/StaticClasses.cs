using Mono.Cecil;

namespace NanoLcd.Linker;

/// <summary>Folds the static classes of an assembly into as few as hold their members. Each member keeps its class in its name, for stack traces.</summary>
internal static class StaticClasses
{
    private const int MostMembers = byte.MaxValue;

    public static void Fold(List<TypeDefinition> types, WholeProgram program)
    {
        HashSet<TypeReference> named = [.. program.Instructions.Select(instruction => instruction.Operand).OfType<TypeReference>(), .. program.Roots.Select(root => root.DeclaringType)];
        TypeDefinition? holder = null;
        foreach (TypeDefinition type in types.Where(type => IsPlainStatic(type) && !named.Contains(type)).ToList())
        {
            MemberReference[] members = [.. type.Methods, .. type.Fields];
            Array.ForEach(members, member => member.Name = $"{type.FullName}.{member.Name}");
            if (holder == null || holder.Methods.Count + holder.Fields.Count + members.Length > MostMembers)
            {
                holder = type;
                (holder.Namespace, holder.Name) = ("Linked", $"From{type.FullName.Replace('.', '_')}");
                continue;
            }

            Move(type.Methods, holder.Methods);
            Move(type.Fields, holder.Fields);
            types.Remove(type);
        }
    }

    private static bool IsPlainStatic(TypeDefinition type) => type.IsAbstract && type.IsSealed && !type.Methods.Any(method => method.IsConstructor || method.IsSynchronized);

    private static void Move<T>(ICollection<T> from, ICollection<T> to)
    {
        foreach (T member in from.ToList())
        {
            from.Remove(member);
            to.Add(member);
        }
    }
}
