using System.Diagnostics;
using Microsoft.CodeAnalysis;

namespace NanoLcd.HostedTests;

[TestClass]
public class SubsetTests
{
    [TestMethod]
    [DataRow("T Same<T>(T value) => value;", "NANO001")]
    [DataRow("System.Action<int> Handler;", "NANO001")]
    [DataRow("object M() => new int[2, 3];", "NANO002")]
    [DataRow("object M() => new[,] { { 1 } };", "NANO002")]
    [DataRow("unsafe void M() { var bytes = stackalloc byte[4]; }", "NANO003")]
    [DataRow("string M() => \"a\\0b\";", "NANO004")]
    [DataRow("string M(int n) => $\"{n}\\u0000\";", "NANO004")]
    [DataRow("int M(int n) => checked(n + 1);", "NANO005")]
    [DataRow("string M(System.DayOfWeek day) => \"on \" + day;", "NANO006")]
    [DataRow("void M(string text) { foreach (char c in text) { } }", "NANO007")]
    [DataRow("void M() => System.Threading.Thread.SpinWait(9);", "NANO008")]
    [DataRow("double M() => double.Parse(\"21.5\");", "NANO009")]
    [DataRow("void M(bool b) { try { M(b); } catch (System.Exception) when (b) { } }", "NANO010")]
    [DataRow("object M(string? text, int[][] rows) => text + '\\0'.CompareTo(1) + (int)System.DayOfWeek.Monday;", "")]
    public async Task WhatCannotRunOnTheDeviceIsAnError(string member, string rule)
    {
        IEnumerable<Diagnostic> found = await DeviceCompiler.Compile([$"class Probe {{ {member} }}"], allowUnsafe: true).GetAnalyzerDiagnosticsAsync();

        Assert.AreEqual(rule, string.Join(' ', found.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(diagnostic => diagnostic.Id).Distinct()));
    }

    [TestMethod]
    [DataRow("public static object M() => new int[2, 3];", "false", "NANO002")]
    [DataRow("public static object M() => new System.Text.StringBuilder();", "false", "CS0234")]
    [DataRow("", "true", "NANO101: An image needs nanoFramework's metadata processor")]
    public void ARealBuildFailsAndSaysWhy(string member, string image, string message)
    {
        using var folder = new Folder();
        string toolchain = Repository.PathOf("firmware/Toolchain");
        folder.Write("Probe.cs", $"namespace Probes {{ public static class Probe {{ {member} }} }}");
        string project = folder.Write("Probe.nfproj", $"""
            <Project DefaultTargets="Build">
              <Import Project="{toolchain}/Toolchain.props" />
              <PropertyGroup><OutputType>Library</OutputType><TargetFrameworkVersion>v1.0</TargetFrameworkVersion></PropertyGroup>
              <ItemGroup><Compile Include="Probe.cs" /><Reference Include="mscorlib" /></ItemGroup>
              <Import Project="{toolchain}/Toolchain.targets" />
            </Project>
            """);
        string[] arguments = ["msbuild", project, "-nodeReuse:false", "-p:UseSharedCompilation=false", "-p:BuildProjectReferences=false", $"-p:NanoImage={image}", "-p:NanoMetadataProcessor="];
        using Process build = Process.Start(new ProcessStartInfo("dotnet", [.. arguments, $"-p:Configuration={new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name}"]) { RedirectStandardOutput = true })!;
        string log = build.StandardOutput.ReadToEnd();
        build.WaitForExit();

        Assert.Contains(message, log);
        Assert.AreNotEqual(0, build.ExitCode);
    }
}
