using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mono.Cecil;
using NanoLcd.Linker;

namespace NanoLcd.HostedTests;

/// <summary>What only nanoFramework's own project system and packages would otherwise notice.</summary>
[TestClass]
public class ProjectTests
{
    public static IEnumerable<string> Projects => Repository.Files(".", "*.nfproj").Select(path => Path.GetRelativePath(Repository.Root, path)).Order();

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void ADeviceProjectListsItsFilesAndPackages(string project)
    {
        string folder = Path.GetDirectoryName(Repository.PathOf(project))!;
        string text = File.ReadAllText(Repository.PathOf(project));
        string[] packages = [.. XDocument.Load(Path.Combine(folder, "packages.config")).Descendants("package").Select(Name)];

        Assert.IsEmpty(Repository.Files(folder, "*.cs").Select(file => Path.GetRelativePath(folder, file).Replace('/', '\\'))
            .Where(file => !file.EndsWith(".Desktop.cs", StringComparison.Ordinal) && !text.Contains($"<Compile Include=\"{file}\"")));
        if (project.Contains("Esp32", StringComparison.Ordinal))
        {
            Assert.IsEmpty(Repository.Files("firmware/Application", "*.cs").Where(file => !text.Contains($"\\{Path.GetFileName(file)}\" Link=")));
        }

        CollectionAssert.AreEquivalent(packages, Regex.Matches(text, @"packages\\([^\\]+)\\lib").Select(match => match.Groups[1].Value).Distinct().ToArray());
        foreach (string nuspec in Directory.GetFiles(folder, "*.nuspec"))
        {
            string[] needed = [.. XDocument.Load(nuspec).Descendants().Where(element => element.Name.LocalName == "dependency").Select(Name)];
            CollectionAssert.AreEquivalent(packages, needed.Where(name => !name.StartsWith("NanoLcd", StringComparison.Ordinal)).ToArray());
        }
    }

    [TestMethod]
    public void EveryDeclarationIsInTheRealAssemblyAsDeclared()
    {
        string packages = Repository.PathOf(Environment.GetEnvironmentVariable("NanoPackages") ?? "packages");
        MetadataReference core = MetadataReference.CreateFromFile(Repository.CoreLibrary);
        foreach (string source in Repository.Files("firmware/Toolchain/Declarations", "*.cs"))
        {
            string? path = Directory.Exists(packages) ? Directory.GetFiles(packages, Path.GetFileNameWithoutExtension(source) + ".dll", SearchOption.AllDirectories).MinBy(file => file.Length) : null;
            if (path == null)
            {
                Assert.Inconclusive("The real packages are not installed: set NanoPackages to their folder.");
            }

            MetadataReference real = MetadataReference.CreateFromFile(path);
            IAssemblySymbol declared = CSharpCompilation.Create("Declared", [CSharpSyntaxTree.ParseText(File.ReadAllText(source))], [core]).Assembly;
            var bound = (IAssemblySymbol)CSharpCompilation.Create("Real", [], [core, real]).GetAssemblyOrModuleSymbol(real)!;
            Assert.AreEqual("", string.Join('\n', Signatures(declared.GlobalNamespace).Except(Signatures(bound.GlobalNamespace))));
        }
    }

    private static string Name(XElement package) => $"{package.Attribute("id")!.Value}.{package.Attribute("version")!.Value}";

    // All that is baked into a caller: kinds, types, constants and default arguments.
    private static IEnumerable<string> Signatures(INamespaceOrTypeSymbol scope) => scope.GetMembers()
        .Where(member => member.DeclaredAccessibility == Accessibility.Public && (!member.IsImplicitlyDeclared || member is INamespaceSymbol))
        .SelectMany(member => member switch
        {
            INamespaceSymbol inner => Signatures(inner),
            INamedTypeSymbol type => [$"{type.TypeKind} {type} {type.EnumUnderlyingType} {type.DelegateInvokeMethod}", .. Signatures(type)],
            IFieldSymbol field => [$"{field} = {field.ConstantValue}"],
            IMethodSymbol method => [$"{method.IsStatic} {method.ReturnType} {method} {string.Join(',', method.Parameters.Select(each => each.HasExplicitDefaultValue ? each.ExplicitDefaultValue : "-"))}"],
            _ => [$"{member.Kind} {member}"],
        });

    [TestMethod]
    [DataRow("NanoLcd")]
    [DataRow("NanoLcd.Panel")]
    [DataRow("NanoLcd.Mqtt")]
    public void ALibrarysCodeFitsInOneAssemblyOnTheDevice(string name)
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        using var library = ModuleDefinition.ReadModule(Repository.PathOf($"firmware/{name}/bin/{configuration}/{name}.dll"));
        int size = library.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).Sum(method => Splitter.SizeOf(method.Body));

        Assert.IsInRange(10_000, ushort.MaxValue, size, $"No image can be made of {name}: see 'The 64 KB limit' in docs/architecture.md.");
    }
}
