using System.CommandLine;
using Mono.Cecil;

namespace NanoLcd.Linker;

/// <summary>Joins a program and its libraries, so that the interpreter's tables of types, methods and fields take less heap.</summary>
internal static class Program
{
    /// <summary>The most byte code that a .pe file can address.</summary>
    public const int MostByteCode = ushort.MaxValue;

    /// <summary>Writes the linked assemblies to a folder, and gives their paths: the program's last, under its own name.</summary>
    public static string[] Link(string program, string[] libraries, string[] framework, string folder, int mostByteCode = MostByteCode)
    {
        using var whole = new WholeProgram(program, libraries, framework);
        ArrayData.Spell(whole);
        Trimmer.Trim(whole);
        Interfaces.Erase(whole);
        IdleFields.Drop(whole);
        Accessors.Inline(whole);
        Enums.Erase(whole);
        Trimmer.Trim(whole);
        Inliner.Inline(whole);
        Trimmer.Trim(whole);
        (List<TypeDefinition> lower, List<TypeDefinition> upper) = Splitter.Split(whole, mostByteCode);
        StaticClasses.Fold(lower, whole);
        StaticClasses.Fold(upper, whole);
        return AssemblyWriter.Write(whole, lower, upper, folder);
    }

    private static int Main(string[] args)
    {
        var program = new Argument<string>("program") { Description = "The assembly that has Main, or tests" };
        var libraries = new Option<string[]>("--library") { Description = "An assembly to link into it" };
        var framework = new Option<string[]>("--framework") { Description = "An assembly that stays as it is" };
        var output = new Option<string>("--output") { Description = "The folder to write to", Required = true };
        var command = new RootCommand("Links a nanoFramework program.") { program, libraries, framework, output };
        command.SetAction(parsed =>
        {
            try
            {
                Link(parsed.GetRequiredValue(program), parsed.GetValue(libraries) ?? [], parsed.GetValue(framework) ?? [], parsed.GetRequiredValue(output));
                return 0;
            }
            catch (NotSupportedException exception)
            {
                Console.Error.WriteLine($"error NANO104: {exception.Message} Build with -p:NanoLink=false to leave the assemblies as they are.");
                return 2;
            }
        });
        return command.Parse(args).Invoke();
    }
}
