using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoLcd.Linker;

/// <summary>Where a method's instructions jump, and how deep its evaluation stack is before each.</summary>
internal sealed class Flow
{
    private readonly Dictionary<Instruction, int> _depths = [];
    private readonly HashSet<Instruction> _targets;

    public Flow(MethodBody body)
    {
        _targets = [.. body.Instructions.SelectMany(TargetsOf)];
        Follow(body.Instructions[0], 0);
        foreach (ExceptionHandler handler in body.ExceptionHandlers)
        {
            Follow(handler.HandlerStart, handler.HandlerType is ExceptionHandlerType.Catch or ExceptionHandlerType.Filter ? 1 : 0);
            Follow(handler.FilterStart, 1);
        }
    }

    public static IEnumerable<Instruction> TargetsOf(Instruction instruction) => instruction.Operand switch
    {
        Instruction target => [target],
        Instruction[] targets => targets,
        _ => [],
    };

    public static bool FallsThrough(Instruction instruction) => instruction.OpCode.FlowControl is not (FlowControl.Branch or FlowControl.Return or FlowControl.Throw);

    /// <summary>Gives the number of values that stay on the stack while an instruction runs.</summary>
    public int DepthUnder(Instruction instruction) => _depths[instruction] - Pops(instruction);

    /// <summary>Gives the one instruction that pushes an argument of a call, if there is only one way from it to the call.</summary>
    public Instruction? SourceOf(Instruction call, int argument)
    {
        int depth = DepthUnder(call) + argument;
        for (Instruction after = call; !_targets.Contains(after) && !TargetsOf(after.Previous).Any(); after = after.Previous)
        {
            if (DepthUnder(after.Previous) <= depth)
            {
                return _depths[after.Previous] == depth ? after.Previous : null;
            }
        }

        return null;
    }

    // The other behaviours are named for what they take, such as Popref_popi.
    private static int Pops(Instruction instruction) => (instruction.OpCode.StackBehaviourPop, instruction.Operand) switch
    {
        (StackBehaviour.Varpop, MethodReference method) => method.Parameters.Count + (method.HasThis && instruction.OpCode.Code != Code.Newobj ? 1 : 0),
        (StackBehaviour.Varpop or StackBehaviour.Pop0 or StackBehaviour.PopAll, _) => 0,
        (StackBehaviour behaviour, _) => behaviour.ToString().Split('_').Length,
    };

    private static int Pushes(Instruction instruction) => (instruction.OpCode.StackBehaviourPush, instruction.Operand) switch
    {
        (StackBehaviour.Varpush, MethodReference method) => method.ReturnType.GetElementType().MetadataType == MetadataType.Void ? 0 : 1,
        (StackBehaviour.Push0, _) => 0,
        (StackBehaviour.Push1_push1, _) => 2,
        _ => 1,
    };

    private void Follow(Instruction? instruction, int depth)
    {
        while (instruction != null && _depths.TryAdd(instruction, depth))
        {
            depth = instruction.OpCode.StackBehaviourPop == StackBehaviour.PopAll ? 0 : DepthUnder(instruction) + Pushes(instruction);
            foreach (Instruction target in TargetsOf(instruction))
            {
                Follow(target, depth);
            }

            instruction = FallsThrough(instruction) ? instruction.Next : null;
        }
    }
}
