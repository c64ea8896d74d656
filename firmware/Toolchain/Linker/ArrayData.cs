using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace NanoLcd.Linker;

/// <summary>Fills arrays element by element, where the compiler would copy them from a field's data.</summary>
/// <remarks>Each such field takes heap for good, and the metadata processor cannot name one in another assembly.</remarks>
internal static class ArrayData
{
    public static void Spell(WholeProgram program)
    {
        foreach (MethodBody body in program.Bodies.Where(body => body.Instructions.Any(NamesAField)))
        {
            body.SimplifyMacros();
            body.Instructions.Where(NamesAField).ToList().ForEach(token => Spell(body, token));
            body.OptimizeMacros();
        }
    }

    private static bool NamesAField(Instruction instruction) => instruction.OpCode.Code == Code.Ldtoken && instruction.Operand is FieldReference;

    // The compiler writes: newarr, dup, ldtoken, call InitializeArray.
    private static void Spell(MethodBody body, Instruction token)
    {
        if (token is not { Operand: FieldDefinition field, Next.Operand: MethodReference { Name: "InitializeArray" }, Previous.Previous.Operand: TypeReference element })
        {
            throw new NotSupportedException($"{body.Method} names a field as a token, and cannot be linked.");
        }

        TypeDefinition type = element as TypeDefinition ?? element.Resolve();
        (int size, OpCode store, Func<byte[], Instruction> load) = KindOf(type.IsEnum ? type.GetEnumUnderlyingType() : element);
        int at = body.Instructions.IndexOf(token.Previous);
        Array.ForEach([token.Previous, token.Next, token], instruction => body.Instructions.Remove(instruction));
        foreach ((int index, byte[] bytes) in field.InitialValue.Chunk(size).Index())
        {
            Instruction[] filling = [Instruction.Create(OpCodes.Dup), Whole(index), load(bytes), Instruction.Create(store)];
            Array.ForEach(filling, instruction => body.Instructions.Insert(at++, instruction));
        }
    }

    private static Instruction Whole(int number) => Instruction.Create(OpCodes.Ldc_I4, number);

    private static (int Size, OpCode Store, Func<byte[], Instruction> Load) KindOf(TypeReference element) => element.Name switch
    {
        "Boolean" or "Byte" => (1, OpCodes.Stelem_I1, bytes => Whole(bytes[0])),
        "SByte" => (1, OpCodes.Stelem_I1, bytes => Whole((sbyte)bytes[0])),
        "Char" or "UInt16" => (2, OpCodes.Stelem_I2, bytes => Whole(BitConverter.ToUInt16(bytes))),
        "Int16" => (2, OpCodes.Stelem_I2, bytes => Whole(BitConverter.ToInt16(bytes))),
        "Int32" or "UInt32" => (4, OpCodes.Stelem_I4, bytes => Whole(BitConverter.ToInt32(bytes))),
        "Int64" or "UInt64" => (8, OpCodes.Stelem_I8, bytes => Instruction.Create(OpCodes.Ldc_I8, BitConverter.ToInt64(bytes))),
        "Single" => (4, OpCodes.Stelem_R4, bytes => Instruction.Create(OpCodes.Ldc_R4, BitConverter.ToSingle(bytes))),
        "Double" => (8, OpCodes.Stelem_R8, bytes => Instruction.Create(OpCodes.Ldc_R8, BitConverter.ToDouble(bytes))),
        _ => throw new NotSupportedException($"An array of {element} cannot be linked."),
    };
}
