using System.Text;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http;

namespace NanoLcd.Desktop;

/// <summary>Runs one long task at a time, and answers with its progress as lines of JSON. A closed page does not stop it halfway.</summary>
internal sealed class Job
{
    private int _running;

    public IResult Start(Func<Action<string>, Task> work)
    {
        if (Interlocked.Exchange(ref _running, 1) == 1)
        {
            throw new UsageException("A panel is still being sent to or flashed.");
        }

        var steps = Channel.CreateUnbounded<Step>();
        _ = Task.Run(() => RunAsync(work, steps.Writer));
        return Results.Stream(
            async body =>
            {
                await foreach (Step step in steps.Reader.ReadAllAsync())
                {
                    await body.WriteAsync(Encoding.UTF8.GetBytes(JsonSerializer.Serialize(step, JsonSerializerOptions.Web) + "\n"));
                    await body.FlushAsync();
                }
            },
            "application/x-ndjson");
    }

    private async Task RunAsync(Func<Action<string>, Task> work, ChannelWriter<Step> steps)
    {
        try
        {
            await work(text => steps.TryWrite(new Step(text, IsError: false)));
        }
        catch (Exception exception)
        {
            // Nobody else awaits this task.
            steps.TryWrite(new Step(exception.Message, IsError: true));
        }

        _running = 0;
        steps.Complete();
    }

    private sealed record Step(string Text, bool IsError);
}
