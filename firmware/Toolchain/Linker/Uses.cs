using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoLcd.Linker;

/// <summary>Visits each type, field and method that a definition uses, and puts what a function gives in its place.</summary>
internal sealed class Uses(Func<MemberReference, MemberReference> replace)
{
    public static Uses Watch(Action<MemberReference> see) => new(used =>
    {
        see(used);
        return used;
    });

    public void InWhole(TypeDefinition type)
    {
        InHeader(type);
        foreach (InterfaceImplementation implemented in type.Interfaces)
        {
            implemented.InterfaceType = Replace(implemented.InterfaceType);
        }

        foreach (FieldDefinition field in type.Fields)
        {
            In(field);
        }

        foreach (MethodDefinition method in type.Methods)
        {
            In(method);
        }
    }

    public void InHeader(TypeDefinition type)
    {
        type.BaseType = type.BaseType == null ? null : Replace(type.BaseType);
        InAttributes(type);
    }

    public void In(FieldDefinition field) => field.FieldType = Replace(field.FieldType);

    public void In(MethodDefinition method)
    {
        InAttributes(method);
        method.ReturnType = Replace(method.ReturnType);
        foreach (ParameterDefinition parameter in method.Parameters)
        {
            parameter.ParameterType = Replace(parameter.ParameterType);
        }

        for (int i = 0; i < method.Overrides.Count; i++)
        {
            method.Overrides[i] = (MethodReference)replace(method.Overrides[i]);
        }

        if (method.HasBody)
        {
            In(method.Body);
        }
    }

    private void In(MethodBody body)
    {
        foreach (VariableDefinition variable in body.Variables)
        {
            variable.VariableType = Replace(variable.VariableType);
        }

        foreach (ExceptionHandler handler in body.ExceptionHandlers.Where(handler => handler.CatchType != null))
        {
            handler.CatchType = Replace(handler.CatchType);
        }

        foreach (Instruction instruction in body.Instructions)
        {
            instruction.Operand = instruction.Operand switch
            {
                TypeReference type => Replace(type),
                MemberReference member => replace(member),
                _ => instruction.Operand,
            };
        }
    }

    private void InAttributes(ICustomAttributeProvider owner)
    {
        foreach (CustomAttribute attribute in owner.CustomAttributes)
        {
            attribute.Constructor = (MethodReference)replace(attribute.Constructor);
        }
    }

    private TypeReference Replace(TypeReference type) => type switch
    {
        ArrayType { IsVector: true } array => new ArrayType(Replace(array.ElementType)),
        ByReferenceType reference => new ByReferenceType(Replace(reference.ElementType)),
        RequiredModifierType modified => new RequiredModifierType(Replace(modified.ModifierType), Replace(modified.ElementType)),
        TypeSpecification or GenericParameter => throw new NotSupportedException($"The type {type} cannot be linked."),
        _ => (TypeReference)replace(type),
    };
}
