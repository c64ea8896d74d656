using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoLcd.Linker;

/// <summary>Takes away the uses of fields that nothing reads, or that nothing writes.</summary>
internal static class IdleFields
{
    public static void Drop(WholeProgram program)
    {
        ILookup<FieldDefinition, Code> uses = program.Instructions
            .Where(instruction => instruction.Operand is FieldDefinition { DeclaringType.IsValueType: false })
            .ToLookup(instruction => (FieldDefinition)instruction.Operand, instruction => instruction.OpCode.Code);
        HashSet<object> kept = [.. program.Bodies.SelectMany(UsedOnOthers)];
        foreach (MethodBody body in program.Bodies)
        {
            foreach (Instruction use in body.Instructions.Where(instruction => instruction.Previous?.OpCode.Code != Code.Volatile).ToList())
            {
                if (use.Operand is FieldDefinition field && !kept.Contains(field)
                    && uses[field].Distinct().ToArray() is [Code only] && StandIn(only, field.FieldType) is OpCode standIn)
                {
                    (use.OpCode, use.Operand) = (OpCodes.Pop, null);
                    body.GetILProcessor().InsertAfter(use, Instruction.Create(standIn));
                }
            }
        }
    }

    // Any object but "this" may be null, and the use must then throw.
    private static IEnumerable<object> UsedOnOthers(MethodBody body)
    {
        var flow = new Flow(body);
        return body.Instructions
            .Where(use => use.OpCode.Code is Code.Ldfld or Code.Stfld)
            .Where(use => !body.Method.HasThis || flow.SourceOf(use, 0)?.OpCode.Code != Code.Ldarg_0)
            .Select(use => use.Operand);
    }

    // What follows the pop. An object of any other kind may be stored just to keep it alive.
    private static OpCode? StandIn(Code use, TypeReference type) => use switch
    {
        Code.Stfld when type.IsPrimitive || type.FullName is "System.String" or "System.Exception" => OpCodes.Pop,
        Code.Ldfld when type.MetadataType is MetadataType.Boolean or MetadataType.Int32 => OpCodes.Ldc_I4_0,
        Code.Ldfld when !type.IsPrimitive && !type.IsValueType && !type.IsRequiredModifier => OpCodes.Ldnull,
        _ => null,
    };
}
