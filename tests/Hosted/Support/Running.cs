using System.IO.Pipes;
using System.Text;
using NanoLcd.Desktop;

namespace NanoLcd.HostedTests;

/// <summary>A command that runs beside the test, with its standard input held open.</summary>
internal sealed class Running : IDisposable
{
    private readonly AnonymousPipeServerStream _input = new(PipeDirection.Out);
    private readonly StringWriter _output = new();
    private readonly StringWriter _error = new();
    private readonly Streams _streams;
    private readonly Task<int> _run;

    public Running(params string[] arguments)
    {
        _streams = new Streams(new AnonymousPipeClientStream(PipeDirection.In, _input.ClientSafePipeHandle), TextWriter.Synchronized(_output), TextWriter.Synchronized(_error));
        _run = Task.Factory.StartNew(() => CommandLine.Run(arguments, _streams), TaskCreationOptions.LongRunning);
    }

    public string Output => Read(_streams.Output, _output);

    public string Error => Read(_streams.Error, _error);

    public static void Until(Func<bool> holds, int seconds = 20, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(holds))] string what = "")
    {
        for (long end = Environment.TickCount64 + (seconds * 1000); !holds(); Thread.Sleep(10))
        {
            Assert.IsLessThan(end, Environment.TickCount64, what);
        }
    }

    public static void RequireUnix()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Inconclusive("This needs Linux or macOS.");
        }
    }

    public void Type(string text) => _input.Write(Encoding.UTF8.GetBytes(text));

    public Outcome Wait()
    {
        Assert.IsTrue(_run.Wait(30_000), "The command did not end.");
        return new Outcome(_run.Result, Output, Error);
    }

    public Outcome Stop()
    {
        _streams.RequestStop();
        return Wait();
    }

    public void Dispose()
    {
        _streams.RequestStop();
        _input.Dispose();
        _run.Wait(30_000);
    }

    private static string Read(TextWriter gate, StringWriter text)
    {
        lock (gate)
        {
            return text.ToString().ReplaceLineEndings("\n");
        }
    }
}
