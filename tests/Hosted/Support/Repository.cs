using System.Reflection;
using System.Text.RegularExpressions;

namespace NanoLcd.HostedTests;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = Metadata("RepositoryRoot");

    public static string CoreLibrary { get; } = Path.Combine(Metadata("NuGetPackageRoot"), "nanoframework.corelibrary", "1.17.11", "lib", "mscorlib.dll");

    /// <summary>Every file that goes into an image, and the declarations that they are compiled against.</summary>
    public static IEnumerable<string> DeviceSources => Files("firmware", "*.cs").Concat(Files("boards/Esp32", "*.cs"))
        .Where(path => !path.EndsWith(".Desktop.cs", StringComparison.Ordinal) && !Regex.IsMatch(path, "Toolchain.(Checks|Linker)"));

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative.Replace('\\', '/')));

    public static IEnumerable<string> Files(string folder, string pattern) => Directory.EnumerateFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj" or "packages"));

    private static string Metadata(string key) => typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == key).Value!;
}
