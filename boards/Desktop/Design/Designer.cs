using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace NanoLcd.Desktop;

/// <summary>What the page can ask for.</summary>
internal sealed class Designer : IDisposable
{
    private readonly Document? _document;
    private readonly Flasher.Request _flash;
    private readonly TopicStore _topics = new();
    private readonly Workbench _workbench;
    private readonly BrokerListener _listener;
    private readonly Job _job = new();

    public Designer(Document? document, Flasher.Request flash)
    {
        (_document, _flash) = (document, flash);
        _workbench = new Workbench(_topics);
        _listener = new BrokerListener(_topics, _workbench.Hear);
    }

    private Document File => _document ?? throw new UsageException("There is no file. Download this text, and run nanolcd design panel.txt.");

    public void Map(RouteGroupBuilder api, CancellationToken stopping)
    {
        api.MapGet("reference", () => new { Reference.Lines, Reference.Fields, Reference.Examples, _flash.Port });
        api.MapGet("file", Open);
        api.MapPost("save", Save);
        api.MapPost("edit", Edit);
        api.MapGet("frames", (CancellationToken leaving) => TypedResults.ServerSentEvents(FramesAsync(leaving, stopping)));
        api.MapPost("follow", (Caret caret) => _workbench.Follow(caret.Line));
        api.MapPost("press", (Input key) => _workbench.Press(KeyOf(key.Text)));
        api.MapPost("try", (Trial trial) => _workbench.Try(trial.Name, trial.Text));
        api.MapPost("clock", (Input time) => _workbench.SetClock(time.Text));
        api.MapPost("listen", (Input file) => _listener.StartAsync(new Draft(file.Text).Network));
        api.MapPost("leave", _listener.Dispose);
        api.MapPost("topics", ListTopics);
        api.MapPost("bind", (Pointed value) => BindLines.For(new Draft(value.Text), value.Topic, value.Path, value.Name));
        api.MapPost("send", (Push push) => _job.Start(say => new PanelPush(new Draft(push.Text), push.Id, say).RunAsync()));
        api.MapPost("flash", Flash);
    }

    public void Dispose()
    {
        _listener.Dispose();
        _workbench.Dispose();
    }

    private static Key KeyOf(string name) =>
        Enum.GetValues<Key>().FirstOrDefault(key => key != Key.None && KeyNames.Of(key) == name) is not Key.None and Key found
            ? found
            : throw new UsageException("A key is next, previous, select or back.");

    private object Open()
    {
        (string text, string version) = _document?.Read() ?? ("", "");
        return new { Name = _document?.Path, Text = text, Version = version };
    }

    private object Save(Saving saving)
    {
        try
        {
            string? version = File.Write(saving.Text, saving.Version, saving.AsUtf8);
            return new { Outcome = version == null ? "changed" : "saved", Version = version };
        }
        catch (EncoderFallbackException)
        {
            return new { Outcome = "unencodable" };
        }
    }

    private object Edit(Edited edit)
    {
        var draft = new Draft(edit.Text);
        string? failure = null;
        try
        {
            _workbench.Load(draft, edit.Line);
        }
        catch (UsageException exception)
        {
            failure = exception.Message;
        }

        return new { Review = draft.Describe(), Frame = _workbench.Tick(), Failure = failure };
    }

    private object ListTopics(TopicTree.View view)
    {
        Message[] messages = _topics.Snapshot();
        return new { _listener.State, Count = messages.Length, _topics.Forgotten, Rows = new TopicTree(view).RowsOf(messages) };
    }

    private IResult Flash(Flashing flashing) => _job.Start(say =>
    {
        string? port = flashing.Port.Length == 0 ? null : flashing.Port;
        new Flasher(_flash with { File = File.Path, Port = port, OnlyFile = flashing.OnlyFile }, say).Run();
        return Task.CompletedTask;
    });

    private async IAsyncEnumerable<Frame> FramesAsync([EnumeratorCancellation] CancellationToken leaving, CancellationToken stopping)
    {
        Frame? last = null;
        while (!leaving.IsCancellationRequested && !stopping.IsCancellationRequested)
        {
            if (_workbench.Tick() is Frame frame && frame != last)
            {
                yield return last = frame;
            }

            await Task.Delay(Supervisor.TickMilliseconds, CancellationToken.None);
        }
    }

    private sealed record Input(string Text);

    private sealed record Caret(int Line);

    private sealed record Edited(string Text, int Line);

    private sealed record Saving(string Text, string Version, bool AsUtf8 = false);

    private sealed record Trial(string Name, string Text);

    private sealed record Pointed(string Text, string Topic, string? Path = null, string? Name = null);

    private sealed record Push(string Text, string Id);

    private sealed record Flashing(string Port, bool OnlyFile);
}
