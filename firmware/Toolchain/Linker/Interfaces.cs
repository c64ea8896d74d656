using Mono.Cecil;

namespace NanoLcd.Linker;

/// <summary>Replaces each interface that one sealed class alone implements with that class.</summary>
internal static class Interfaces
{
    public static void Erase(WholeProgram program)
    {
        foreach (TypeDefinition contract in program.Types.Where(type => type.IsInterface && !type.HasInterfaces).ToList())
        {
            List<TypeDefinition> implementers = [.. program.Types.Where(type => type.Interfaces.Any(implemented => implemented.InterfaceType == contract))];
            if (implementers is [{ IsSealed: true, IsValueType: false } only] && CanStandIn(only, contract, program))
            {
                Dictionary<MemberReference, MemberReference> replaced = contract.Methods.ToDictionary(method => (MemberReference)method, method => (MemberReference)Find(only, method)!);
                replaced[contract] = only;
                only.Interfaces.Remove(only.Interfaces.Single(implemented => implemented.InterfaceType == contract));
                program.Types.Remove(contract);
                program.Types.ForEach(new Uses(used => replaced.GetValueOrDefault(used, used)).InWhole);
            }
        }

        // The compiler made them virtual for an interface's sake.
        foreach (MethodDefinition method in program.Methods.Where(method => method is { IsNewSlot: true, IsFinal: true, DeclaringType: { IsSealed: true, HasInterfaces: false } }))
        {
            method.Attributes &= ~(MethodAttributes.Virtual | MethodAttributes.NewSlot | MethodAttributes.Final);
        }
    }

    private static MethodDefinition? Find(TypeDefinition type, MethodDefinition wanted) =>
        type.Methods.Any(method => method.HasOverrides) ? null : type.Methods.FirstOrDefault(method => method.IsVirtual && Signature(method) == Signature(wanted));

    private static string Signature(MethodDefinition method) => $"{method.Name}({string.Join(',', method.Parameters.Select(parameter => parameter.ParameterType))})";

    // Overloads may differ in nothing else.
    private static bool CanStandIn(TypeDefinition only, TypeDefinition contract, WholeProgram program) =>
        contract.Methods.All(method => Find(only, method) != null)
        && !program.Overloads.SelectMany(method => method.Parameters).Any(parameter => parameter.ParameterType.GetElementType() == contract);
}
