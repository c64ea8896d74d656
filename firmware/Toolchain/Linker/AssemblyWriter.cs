using Mono.Cecil;

namespace NanoLcd.Linker;

/// <summary>Makes assemblies of the linked types.</summary>
internal static class AssemblyWriter
{
    public static string[] Write(WholeProgram program, List<TypeDefinition> lower, List<TypeDefinition> upper, string folder)
    {
        string name = program.Module.Assembly.Name.Name;
        ModuleDefinition[] modules = [.. lower.Count > 0 ? [Create(program, $"{name}.Base", lower)] : Array.Empty<ModuleDefinition>(), Create(program, name, upper)];
        if (program.Module.EntryPoint is MethodDefinition main)
        {
            (modules[^1].EntryPoint, modules[^1].Kind) = (main, ModuleKind.Console);
        }

        Directory.CreateDirectory(folder);
        string[] paths = [.. modules.Select(module => Path.Combine(folder, $"{module.Assembly.Name.Name}.dll"))];
        foreach ((ModuleDefinition module, string path) in modules.Zip(paths))
        {
            module.Write(path, new WriterParameters { DeterministicMvid = true, Timestamp = 0 });
        }

        return paths;
    }

    private static ModuleDefinition Create(WholeProgram program, string name, List<TypeDefinition> types)
    {
        var identity = new AssemblyNameDefinition(name, program.Module.Assembly.Name.Version);
        ModuleDefinition module = AssemblyDefinition.CreateAssembly(identity, name, new ModuleParameters { Kind = ModuleKind.Dll, AssemblyResolver = program }).MainModule;
        module.RuntimeVersion = program.Module.RuntimeVersion;
        types.ForEach(module.Types.Add);
        types.ForEach(new Uses(used => Import(module, used)).InWhole);
        return module;
    }

    private static MemberReference Import(ModuleDefinition module, MemberReference used) => used switch
    {
        TypeReference type => module.ImportReference(type),
        FieldReference field => module.ImportReference(field),
        _ => module.ImportReference((MethodReference)used),
    };
}
