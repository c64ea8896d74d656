using Mono.Cecil;

namespace NanoLcd.Linker;

/// <summary>Replaces enums with their numbers' types, wherever no code can tell.</summary>
internal static class Enums
{
    public static void Erase(WholeProgram program)
    {
        // An instruction names a type to box it, to test for it or to make an array of it. Overloads may differ in nothing else.
        HashSet<TypeReference> kept =
        [
            .. program.Instructions.Select(instruction => instruction.Operand).OfType<TypeReference>().Select(type => type.GetElementType()),
            .. program.Overloads.SelectMany(method => method.Parameters).Select(parameter => parameter.ParameterType.GetElementType()),
        ];
        Dictionary<MemberReference, MemberReference> numbers = program.Types.Where(type => type.IsEnum && !kept.Contains(type))
            .ToDictionary(type => (MemberReference)type, type => (MemberReference)type.Fields.Single(field => !field.IsStatic).FieldType);

        program.Types.RemoveAll(numbers.ContainsKey);
        program.Types.ForEach(new Uses(used => numbers.GetValueOrDefault(used, used)).InWhole);
    }
}
