using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoLcd.Linker;

/// <summary>Replaces each call of a method that only gets or sets a field with that access.</summary>
internal static class Accessors
{
    public static void Inline(WholeProgram program)
    {
        foreach (Instruction instruction in program.Instructions)
        {
            if (instruction.OpCode.Code is Code.Call or Code.Callvirt && instruction.Operand is MethodDefinition method && AccessIn(method) is Instruction access)
            {
                (instruction.OpCode, instruction.Operand) = (access.OpCode, access.Operand);
            }
        }
    }

    private static Instruction? AccessIn(MethodDefinition method)
    {
        bool canBeOverridden = method.IsVirtual && !method.IsFinal && !method.DeclaringType.IsSealed;
        if (!method.HasBody || !method.HasThis || canBeOverridden || method.IsConstructor || method.IsSynchronized || method.DeclaringType.IsValueType)
        {
            return null;
        }

        Code[] codes = [.. method.Body.Instructions.Select(instruction => instruction.OpCode.Code)];
        return (method.Parameters.Count, codes) switch
        {
            (0, [Code.Ldarg_0, Code.Ldfld, Code.Ret]) => method.Body.Instructions[1],
            (1, [Code.Ldarg_0, Code.Ldarg_1, Code.Stfld, Code.Ret]) => method.Body.Instructions[2],
            _ => null,
        };
    }
}
