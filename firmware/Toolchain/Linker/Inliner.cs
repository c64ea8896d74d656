using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace NanoLcd.Linker;

/// <summary>Moves each method that is called from one place into that place, which saves its entry and its frame.</summary>
/// <remarks>The program must be trimmed, so that no such methods call each other in a ring.</remarks>
internal sealed class Inliner
{
    // Each local is set up at every call, and holds 12 bytes meanwhile.
    private const int MostLocals = 12;

    private readonly WholeProgram _program;
    private readonly HashSet<MethodDefinition> _calledOnce;
    private readonly HashSet<MethodDefinition> _begun = [];

    private Inliner(WholeProgram program)
    {
        _program = program;
        _calledOnce = [.. program.Instructions.Select(instruction => instruction.Operand).OfType<MethodDefinition>().CountBy(method => method)
            .Where(calls => calls.Value == 1).Select(calls => calls.Key).Except(program.Roots)];
    }

    public static void Inline(WholeProgram program)
    {
        List<MethodBody> bodies = [.. program.Bodies];
        var inliner = new Inliner(program);
        bodies.ForEach(body => body.SimplifyMacros());
        bodies.ForEach(inliner.InlineInto);
        bodies.ForEach(body => body.OptimizeMacros());
    }

    // A value type is copied where it is passed, and the interpreter has its own ways with references to variables.
    private static bool IsSimple(TypeReference type) => !type.IsByReference && (type.IsPrimitive || !type.IsValueType);

    private static bool CanMove(MethodDefinition method) =>
        method is { HasBody: true, IsVirtual: false, IsConstructor: false, IsSynchronized: false, DeclaringType.IsValueType: false, Body.HasExceptionHandlers: false }
        && method.Body.Instructions[^1].OpCode.Code == Code.Ret
        && !method.ReturnType.IsByReference
        && method.Parameters.Select(parameter => parameter.ParameterType).Concat(method.Body.Variables.Select(variable => variable.VariableType)).All(IsSimple);

    // The metadata processor sizes the stack in one pass. After a jump it takes the stack for empty, unless a conditional one has led there.
    private static bool CanRunAboveValues(MethodBody body)
    {
        HashSet<Instruction> known = [];
        foreach (Instruction instruction in body.Instructions)
        {
            if (instruction is { OpCode.FlowControl: FlowControl.Cond_Branch, Operand: Instruction target })
            {
                known.Add(target);
            }

            if (!Flow.FallsThrough(instruction) && instruction.Next != null && !known.Contains(instruction.Next))
            {
                return false;
            }
        }

        return true;
    }

    // The compiler uses callvirt where the object may be null. Then the callee itself must throw, before it has any effect.
    private static bool KeepsNullCheck(Instruction call, MethodDefinition callee) =>
        call.OpCode.Code == Code.Call
        || (callee.Body.Instructions is [{ OpCode.Code: Code.Ldarg } self, { OpCode.Code: Code.Ldfld }, ..] && self.Operand == callee.Body.ThisParameter);

    // From the bottom up. A root's frame may last for good, and its locals with it.
    private void InlineInto(MethodBody caller)
    {
        if (!_begun.Add(caller.Method) || _program.Roots.Contains(caller.Method))
        {
            return;
        }

        List<VariableDefinition> spare = [];
        foreach (Instruction call in caller.Instructions.Where(instruction => instruction.OpCode.Code is Code.Call or Code.Callvirt).ToList())
        {
            if (call.Operand is MethodDefinition callee && _calledOnce.Contains(callee) && CanMove(callee) && KeepsNullCheck(call, callee))
            {
                InlineInto(callee.Body);
                TryGraft(caller, call, callee, spare);
            }
        }
    }

    private void TryGraft(MethodBody caller, Instruction call, MethodDefinition callee, List<VariableDefinition> spare)
    {
        var flow = new Flow(caller);
        var graft = new Graft(caller, call, flow, spare, _program.Module.TypeSystem.Object);
        bool fits = graft.NewLocals == 0 || caller.Variables.Count + graft.NewLocals <= MostLocals;

        // An exception would skip the clearing of its references.
        bool mayLeak = caller.HasExceptionHandlers && graft.References.Any();
        if (fits && !mayLeak && (flow.DepthUnder(call) == 0 || CanRunAboveValues(callee.Body)))
        {
            graft.Apply();
        }
    }
}
