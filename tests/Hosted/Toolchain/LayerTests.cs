using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NanoLcd.HostedTests;

/// <summary>The picture in docs/architecture.md, held to.</summary>
[TestClass]
public class LayerTests
{
    private const string Panel = "firmware/NanoLcd.Panel/";

    // From the bottom. A folder within one of these belongs to it, unless it is named itself.
    private static readonly string[][] s_layers =
    [
        ["firmware/NanoLcd/", "firmware/NanoLcd.Gpio/", "firmware/NanoLcd.I2c/", "firmware/Toolchain/", "firmware/AssemblyVersion.cs"],
        [.. "Text Numbers Time Json Values Formats Conditions Calculations".Split(' ').Select(folder => $"{Panel}{folder}/")],
        [Panel + "Pages/"],
        [Panel + "Views/", Panel + "Menus/", Panel + "Rules/", Panel + "Outputs/"],
        [Panel],
        [Panel + "Lines/"],
        [Panel + "Feeds/", "firmware/NanoLcd.Mqtt/"],
        ["firmware/Application/"],
        ["boards/Esp32/"],
    ];

    private static readonly Dictionary<string, string> s_sources = Repository.DeviceSources
        .ToDictionary(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'), File.ReadAllText);

    [TestMethod]
    public void NoFolderNamesATypeFromOneAboveIt() => Assert.AreEqual("", string.Join('\n', Breaches(s_sources)));

    [TestMethod]
    public void ABreachIsNamed()
    {
        var sources = new Dictionary<string, string>(s_sources)
        {
            [Panel + "Pages/Nosy.cs"] = "namespace NanoLcd.Panel { class Nosy { Listing listing; } }",
        };

        Assert.AreEqual(Panel + "Pages/Nosy.cs names Listing", Assert.ContainsSingle(Breaches(sources)));
    }

    [TestMethod]
    public void NothingAboveThePanelTakesItsLock()
    {
        IEnumerable<string> above = s_sources.Keys.Where(path => LayerOf(path) > LayerOf(Panel));

        Assert.IsEmpty(above.Where(path => s_sources[path].Contains("Gate", StringComparison.Ordinal)));
    }

    private static int LayerOf(string path) => s_layers
        .SelectMany((folders, layer) => folders.Select(folder => (Folder: folder, Layer: layer)))
        .Where(entry => path.StartsWith(entry.Folder, StringComparison.Ordinal))
        .MaxBy(entry => entry.Folder.Length).Layer;

    private static string[] Breaches(Dictionary<string, string> sources)
    {
        Compilation compilation = DeviceCompiler.Compile(sources.Values).Compilation;
        Dictionary<SyntaxTree, string> paths = compilation.SyntaxTrees.Zip(sources.Keys).ToDictionary();
        IEnumerable<string> BreachesIn(SyntaxTree tree)
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            return tree.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
                .Select(name => model.GetSymbolInfo(name).Symbol)
                .OfType<INamedTypeSymbol>()
                .Where(type => type.Locations[0].IsInSource)
                .Where(type => type.Locations.Min(place => LayerOf(paths[place.SourceTree])) > LayerOf(paths[tree]))
                .Select(type => $"{paths[tree]} names {type.Name}");
        }

        return [.. paths.Keys.SelectMany(BreachesIn).Distinct()];
    }
}
