using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using NanoLcd.Checks;

namespace NanoLcd.HostedTests;

/// <summary>Compiles as a device project does: C# 9 against nanoFramework's mscorlib, with the subset analyzer.</summary>
internal static class DeviceCompiler
{
    public static CompilationWithAnalyzers Compile(IEnumerable<string> sources, bool allowUnsafe = false) => CSharpCompilation.Create(
        "Device",
        sources.Select(source => CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp9))),
        [MetadataReference.CreateFromFile(Repository.CoreLibrary)],
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: allowUnsafe))
        .WithAnalyzers([new DeviceSubsetAnalyzer()]);
}
