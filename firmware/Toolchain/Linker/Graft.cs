using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoLcd.Linker;

/// <summary>One method's instructions in place of a call to it. Its arguments and locals become locals of the caller.</summary>
internal sealed class Graft
{
    private readonly MethodBody _caller;
    private readonly MethodBody _callee;
    private readonly Instruction _call;
    private readonly List<VariableDefinition> _spare;
    private readonly ParameterDefinition[] _parameters;

    // An argument that is a constant, or a variable that stays as it is, is read afresh wherever it is used.
    private readonly Dictionary<object, Instruction> _sources = [];
    private readonly Dictionary<object, VariableDefinition> _locals = [];

    /// <summary>Plans it. The spare locals are those of the caller's earlier grafts, which hold nothing between them.</summary>
    public Graft(MethodBody caller, Instruction call, Flow flow, List<VariableDefinition> spare, TypeReference anyObject)
    {
        (_caller, _call, _spare, _callee) = (caller, call, spare, ((MethodDefinition)call.Operand).Body);
        _parameters = [.. _callee.Method.HasThis ? [_callee.ThisParameter] : Array.Empty<ParameterDefinition>(), .. _callee.Method.Parameters];
        void AddLocal(object variable, TypeReference type)
        {
            type = type.IsPrimitive || Has(_callee, variable, Code.Ldarga, Code.Ldloca) ? type : anyObject;
            _locals[variable] = spare.Except(_locals.Values).FirstOrDefault(local => local.VariableType.FullName == type.FullName) ?? new VariableDefinition(type);
        }

        foreach ((int index, ParameterDefinition parameter) in _parameters.Index())
        {
            if (flow.SourceOf(call, index) is Instruction source && IsSteady(source) && !Has(_callee, parameter, Code.Starg, Code.Ldarga))
            {
                _sources[parameter] = source;
            }
            else
            {
                AddLocal(parameter, parameter.ParameterType);
            }
        }

        _callee.Variables.ToList().ForEach(variable => AddLocal(variable, variable.VariableType));
    }

    public int NewLocals => _locals.Values.Except(_spare).Count();

    /// <summary>The locals that can keep an object alive, which the callee's frame would have let go.</summary>
    public IEnumerable<VariableDefinition> References => _locals.Values.Where(local => !local.VariableType.IsPrimitive);

    public void Apply()
    {
        foreach (VariableDefinition local in References)
        {
            _caller.GetILProcessor().InsertAfter(_call, Instruction.Create(OpCodes.Stloc, local));
            _caller.GetILProcessor().InsertAfter(_call, Instruction.Create(OpCodes.Ldnull));
        }

        foreach (VariableDefinition local in _locals.Values.Except(_spare).ToList())
        {
            _caller.Variables.Add(local);
            _spare.Add(local);
        }

        List<Instruction> moved = [.. _parameters.Reverse().Where(_locals.ContainsKey).Select(parameter => Instruction.Create(OpCodes.Stloc, _locals[parameter])), .. _callee.Instructions];
        _callee.Instructions.Clear();
        moved.ForEach(Adapt);
        int at = _caller.Instructions.IndexOf(_call);
        moved.ForEach(instruction => _caller.Instructions.Insert(++at, instruction));
        _caller.InitLocals = true;
        Array.ForEach([.. _sources.Values, _call, moved[^1]], Remove);
        _callee.Method.DeclaringType.Methods.Remove(_callee.Method);
    }

    private static bool Has(MethodBody body, object variable, params Code[] codes) =>
        body.Instructions.Any(instruction => instruction.Operand == variable && codes.Contains(instruction.OpCode.Code));

    private bool IsSteady(Instruction source)
    {
        if (source.OpCode.Code is not (Code.Ldarg or Code.Ldloc))
        {
            return source.OpCode.Code is Code.Ldc_I4 or Code.Ldnull;
        }

        bool isStored = false;
        for (Instruction between = source.Next; between != _call; between = between.Next)
        {
            isStored |= between.Operand == source.Operand && between.OpCode.Code is Code.Starg or Code.Stloc;
        }

        // A spare local may be given to this very graft.
        return !isStored && !Has(_caller, source.Operand, Code.Ldarga, Code.Ldloca) && !_spare.Contains(source.Operand);
    }

    private void Adapt(Instruction instruction)
    {
        if (instruction.OpCode.Code == Code.Ret)
        {
            (instruction.OpCode, instruction.Operand) = (OpCodes.Br, _call.Next);
        }
        else if (instruction.Operand != null && _sources.TryGetValue(instruction.Operand, out Instruction? source))
        {
            (instruction.OpCode, instruction.Operand) = (source.OpCode, source.Operand);
        }
        else if (instruction.Operand != null && _locals.TryGetValue(instruction.Operand, out VariableDefinition? local))
        {
            instruction.Operand = local;
            instruction.OpCode = instruction.OpCode.Code switch
            {
                Code.Ldarg => OpCodes.Ldloc,
                Code.Starg => OpCodes.Stloc,
                Code.Ldarga => OpCodes.Ldloca,
                _ => instruction.OpCode,
            };
        }
    }

    // Whatever led to it leads to the next.
    private void Remove(Instruction removed)
    {
        Instruction? Redirect(Instruction? target) => target == removed ? removed.Next : target;
        foreach (Instruction jump in _caller.Instructions.Where(instruction => Flow.TargetsOf(instruction).Contains(removed)))
        {
            jump.Operand = jump.Operand is Instruction[] targets ? targets.Select(Redirect).ToArray() : removed.Next;
        }

        foreach (ExceptionHandler handler in _caller.ExceptionHandlers)
        {
            (handler.TryStart, handler.TryEnd, handler.FilterStart) = (Redirect(handler.TryStart), Redirect(handler.TryEnd), Redirect(handler.FilterStart));
            (handler.HandlerStart, handler.HandlerEnd) = (Redirect(handler.HandlerStart), Redirect(handler.HandlerEnd));
        }

        _caller.Instructions.Remove(removed);
    }
}
