using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;

namespace NanoLcd.Runner;

/// <summary>Builds the device tests into .pe files and runs them on a nanoCLR.</summary>
internal static class Program
{
    private static readonly TimeSpan s_limit = TimeSpan.FromMinutes(10);

    private static int Main(string[] args)
    {
        Option<string> nanoClr = PathOption("--nanoclr", "NanoClr", "The nanoclr tool, or a nanoCLR host that takes --assemblies");
        Option<string> processor = PathOption("--processor", "NanoMetadataProcessor", "The metadata processor");
        Option<string> packages = PathOption("--packages", "NanoPackages", "The folder of real packages, if not packages/");
        var command = new RootCommand("Runs tests/Device on a nanoCLR.") { nanoClr, processor, packages };
        command.SetAction(parsed =>
        {
            try
            {
                return Run(parsed.GetValue(nanoClr), parsed.GetValue(processor), parsed.GetValue(packages));
            }
            catch (Win32Exception exception)
            {
                Console.Error.WriteLine($"error: {exception.Message}");
                return 2;
            }
        });
        return command.Parse(args).Invoke();
    }

    private static Option<string> PathOption(string name, string variable, string description) =>
        new(name) { Description = $"{description}; else the variable {variable}", DefaultValueFactory = _ => Environment.GetEnvironmentVariable(variable) ?? "" };

    private static int Run(string? nanoClr, string? processor, string? packages)
    {
        if (string.IsNullOrEmpty(nanoClr))
        {
            Console.Error.WriteLine("error: name a nanoCLR with --nanoclr. 'dotnet tool install -g nanoclr' installs one.");
            return 2;
        }

        static string[] Property(string name, string? path) => string.IsNullOrEmpty(path) ? [] : [$"-p:{name}={Path.GetFullPath(path)}"];
        string[] tools = [.. Property("NanoMetadataProcessor", processor), .. Property("NanoPackages", packages)];

        // Every image has the libraries as they are, except the C3's.
        int status = BuildAndRun(nanoClr, tools, isLinked: false);
        return status != 0 ? status : BuildAndRun(nanoClr, tools, isLinked: true);
    }

    private static int BuildAndRun(string nanoClr, string[] tools, bool isLinked)
    {
        string root = Assembly.GetExecutingAssembly().GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!;
        string project = Path.Combine(root, "tests", "Device");
        string output = Path.Combine(project, "bin", "Release");
        (int built, string log) = Execute(
            "dotnet", ["build", project, "-c", "Release", "-v", "quiet", "--disable-build-servers", "-p:NanoImage=true", $"-p:NanoLink={isLinked}", .. tools]);
        if (built != 0)
        {
            Console.Error.WriteLine(log);
            return 2;
        }

        string[] verb = Path.GetFileNameWithoutExtension(nanoClr).Equals("nanoclr", StringComparison.OrdinalIgnoreCase) ? ["run"] : [];
        (int status, string printed) = Execute(nanoClr, [.. verb, "--assemblies", .. File.ReadAllLines(Path.Combine(output, "NFUnitTest.assemblies"))]);
        Console.WriteLine(isLinked ? "Linked:" : "As libraries:");
        return Verdict.Judge(printed, status, Verdict.CountTests(Path.Combine(output, "NFUnitTest.dll")), Console.Out);
    }

    private static (int Status, string Output) Execute(string program, string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        if (!process.WaitForExit(s_limit))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        return (process.ExitCode, output.Result);
    }
}
