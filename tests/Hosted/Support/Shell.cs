using System.Diagnostics;

namespace NanoLcd.HostedTests;

/// <summary>Runs outside programs, and the command as a process of its own.</summary>
internal static class Shell
{
    /// <summary>What starts <c>nanolcd</c> in a shell.</summary>
    public static string Command { get; } = $"dotnet '{Path.Combine(AppContext.BaseDirectory, "nanolcd.dll")}'";

    public static void Require(string program)
    {
        Running.RequireUnix();
        if (Run("bash", "-c", $"command -v {program}").Status != 0)
        {
            Assert.Inconclusive($"{program} is not installed.");
        }
    }

    public static Outcome Script(Folder folder, string script)
    {
        Running.RequireUnix();
        return Run("bash", "-c", $"cd '{folder[""]}'; nanolcd() {{ {Command} \"$@\"; }}; {script}");
    }

    public static Outcome Run(string program, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true });
        process.StandardInput.Close();
        (Task<string> output, Task<string> error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(60_000))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }
}
