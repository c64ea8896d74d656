using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoLcd.Linker;

/// <summary>The types of a program and its libraries in one list, each pointing straight at the definitions that it uses.</summary>
internal sealed class WholeProgram : IAssemblyResolver
{
    private readonly Dictionary<string, AssemblyDefinition> _assemblies = [];
    private readonly HashSet<TypeDefinition> _own;

    public WholeProgram(string program, string[] libraries, string[] framework)
    {
        Array.ForEach(framework, path => Read(path, ReadingMode.Deferred));
        ModuleDefinition[] modules = [.. libraries.Append(program).Select(path => Read(path, ReadingMode.Immediate))];
        Module = modules[^1];
        Types = [.. modules.SelectMany(module => module.GetTypes()).Where(type => type.Name != "<Module>")];
        _own = [.. Types];

        // Tests have no Main. They are found by reflection, so they stay whole.
        MethodDefinition[] entries = Module.EntryPoint is MethodDefinition main ? [main] : [.. Types.Where(IsTest).SelectMany(type => type.Methods)];
        Types.ForEach(Strip);
        Types.ForEach(new Uses(Define).InWhole);
        Roots = [.. StartUp.Join(this, entries[0].DeclaringType), .. entries];
        Flatten();
        NameExplicitImplementations();
    }

    /// <summary>The program's own.</summary>
    public ModuleDefinition Module { get; }

    public List<TypeDefinition> Types { get; }

    /// <summary>What is called from outside.</summary>
    public IReadOnlyList<MethodDefinition> Roots { get; }

    public IEnumerable<MethodDefinition> Methods => Types.SelectMany(type => type.Methods);

    public IEnumerable<MethodBody> Bodies => Methods.Where(method => method.HasBody).Select(method => method.Body);

    public IEnumerable<Instruction> Instructions => Bodies.SelectMany(body => body.Instructions);

    /// <summary>The methods that only the types of their parameters tell from another.</summary>
    /// <remarks>The interpreter overrides by name and signature, whatever is virtual, so any class or interface may hold the other.</remarks>
    public IEnumerable<MethodDefinition> Overloads =>
        Types.Concat(Types.SelectMany(Trimmer.AncestorsOf)).Distinct().SelectMany(type => type.Methods)
            .GroupBy(method => (method.IsStatic || method.IsConstructor ? method.DeclaringType : null, method.Name, method.Parameters.Count))
            .Where(alike => alike.DistinctBy(method => string.Join(',', method.Parameters.Select(parameter => parameter.ParameterType))).Count() > 1)
            .SelectMany(alike => alike);

    /// <summary>Gives the linked type that something is or belongs to, or null if it is the framework's.</summary>
    public TypeDefinition? OwnerOf(MemberReference member) =>
        (member as TypeReference ?? member.DeclaringType) is TypeDefinition type && _own.Contains(type) ? type : null;

    public AssemblyDefinition Resolve(AssemblyNameReference name) =>
        _assemblies.GetValueOrDefault(name.Name) ?? throw new NotSupportedException($"The assembly {name.Name} is missing.");

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose()
    {
        foreach (AssemblyDefinition assembly in _assemblies.Values)
        {
            assembly.Dispose();
        }
    }

    private static bool IsTestAttribute(CustomAttribute attribute) => attribute.AttributeType.Namespace == "nanoFramework.TestFramework";

    private static bool IsTest(TypeDefinition type) => type.CustomAttributes.Any(IsTestAttribute);

    // Reflection on the device sees no properties, events or constants. Nor is access checked there, but the desktop's tests do check it.
    private static void Strip(TypeDefinition type)
    {
        if (type.HasGenericParameters || type.Methods.Any(method => method.HasGenericParameters || method.IsInternalCall))
        {
            throw new NotSupportedException($"{type} is generic or native, and cannot be linked.");
        }

        type.Properties.Clear();
        type.Events.Clear();
        DropAttributes(type);
        type.Interfaces.ToList().ForEach(DropAttributes);
        foreach (FieldDefinition field in type.Fields)
        {
            DropAttributes(field);
            (field.IsPublic, field.IsInitOnly) = (true, false);
        }

        foreach (MethodDefinition method in type.Methods)
        {
            DropAttributes(method);
            DropAttributes(method.MethodReturnType);
            method.Parameters.ToList().ForEach(DropAttributes);
            method.Parameters.ToList().ForEach(parameter => parameter.HasConstant = parameter.HasDefault = false);
            method.IsPublic |= !IsTest(type);
        }
    }

    private static void DropAttributes(ICustomAttributeProvider owner)
    {
        foreach (CustomAttribute attribute in owner.CustomAttributes.Where(attribute => !IsTestAttribute(attribute)).ToList())
        {
            owner.CustomAttributes.Remove(attribute);
        }
    }

    private ModuleDefinition Read(string path, ReadingMode mode)
    {
        var assembly = AssemblyDefinition.ReadAssembly(path, new ReaderParameters(mode) { AssemblyResolver = this, InMemory = true });
        _assemblies[assembly.Name.Name] = assembly;
        return assembly.MainModule;
    }

    private MemberReference Define(MemberReference used)
    {
        var definition = (MemberReference)used.Resolve() ?? throw new NotSupportedException($"{used} is missing.");
        return OwnerOf(definition) != null ? definition : used;
    }

    // The interpreter finds one by its interface's full name, which flattening may have changed.
    private void NameExplicitImplementations()
    {
        foreach (MethodDefinition method in Methods)
        {
            if (method.Overrides is [MethodDefinition { DeclaringType.IsInterface: true } slot])
            {
                method.Name = $"{slot.DeclaringType.FullName}.{slot.Name}";
            }
        }
    }

    // The compiler makes types of the same name in each assembly.
    private void Flatten()
    {
        var names = new HashSet<string>();
        foreach (TypeDefinition type in Types)
        {
            if (type.DeclaringType is TypeDefinition outer)
            {
                outer.NestedTypes.Remove(type);
                (type.Namespace, type.Name) = (outer.Namespace, $"{outer.Name}_{type.Name}");

                // Only a type at the top can leave its module.
                type.Module.Types.Add(type);
            }

            type.Module.Types.Remove(type);
            type.IsPublic = true;
            while (!names.Add(type.FullName))
            {
                type.Name += "_";
            }
        }
    }
}
