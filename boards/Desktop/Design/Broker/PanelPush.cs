using System.Text;
using System.Threading.Channels;
using MQTTnet;
using MQTTnet.Exceptions;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>Sends a draft to a running panel over MQTT, a line at a time, and saves it there if every line was taken.</summary>
internal sealed class PanelPush(Draft draft, string id, Action<string> say)
{
    private const int MostUnread = 1024, PatienceSeconds = 8;
    private const string Error = "error: ";

    private readonly Channel<string> _replies = Channel.CreateBounded<string>(MostUnread);
    private readonly List<string> _filters = [.. draft.Script.All<BindCommand>().Select(bind => bind.Binding.Topic)];
    private IMqttClient _client = null!;

    public async Task RunAsync()
    {
        BenchOptions.Refused(() => TopicFilter.CheckId(id), "The panel's id is wrong: ");
        if (Array.Find(draft.Checkup.Remarks, remark => remark.IsError) is Remark error)
        {
            throw new UsageException($"Nothing was sent, because line {error.Line} has an error: {error.Message}");
        }

        using IMqttClient client = _client = await BrokerClient.SubscribeAsync(draft.Network, $"nanolcd/{id}/reply", Hear);
        say($"Asking the panel {id} what it has");
        var held = new Script(Encoding.UTF8.GetBytes(string.Join('\n', await AskAsync("list"))), isFeed: true);
        _filters.AddRange(held.All<BindCommand>().Select(bind => bind.Binding.Topic));
        await MakeRoomAsync(held);
        foreach ((int number, ReadLine line) in draft.Script.Lines)
        {
            if (WhyNotSent(line) is string reason)
            {
                say($"Line {number} stays here: {reason}");
                continue;
            }

            say($"Sending line {number}");
            await AskAsync(draft.Lines[number - 1]);
        }

        await AskAsync("save");
        await client.DisconnectAsync();
        say("The panel has saved it.");
    }

    private static string? WhyNotSent(ReadLine line) => line.Command switch
    {
        SetupCommand or PublishCommand => $"a panel takes {line.Command.Word} only from its file or its serial port",
        ClockCommand => "the panel keeps the true time",
        _ => null,
    };

    // The network could not put back the publish lines that clear would take.
    private async Task MakeRoomAsync(Script held)
    {
        if (!held.All<PublishCommand>().Any())
        {
            await AskAsync("clear");
            return;
        }

        say("The panel has publish lines, so only its pages are removed first. Flash it to remove anything else.");
        foreach (PageCommand page in held.All<PageCommand>())
        {
            await AskAsync("drop " + Words.Quote(page.Subject));
        }
    }

    private void Hear(MqttApplicationMessage reply)
    {
        if (!reply.Retain)
        {
            _replies.Writer.TryWrite(reply.ConvertPayloadToString() ?? "");
        }
    }

    // Gives what came before its ok.
    private async Task<List<string>> AskAsync(string line)
    {
        const string Unsaved = "What the panel has saved is unchanged, and a restart brings that back.";
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(PatienceSeconds));
        List<string> lines = [];
        try
        {
            await _client.PublishStringAsync($"nanolcd/{id}/line", line, cancellationToken: patience.Token);
            for (string reply; (reply = await _replies.Reader.ReadAsync(patience.Token)) != "ok";)
            {
                if (IsAboutABinding(reply))
                {
                    say($"The panel says: {reply}");
                    continue;
                }

                bool isRefusal = reply.StartsWith(Error, StringComparison.Ordinal);
                lines.Add(isRefusal ? throw new UsageException($"The panel refuses '{line}': {reply[Error.Length..]}. {Unsaved}") : reply);
            }
        }
        catch (Exception exception) when (exception is OperationCanceledException or MqttCommunicationException)
        {
            throw new UsageException($"The panel {id} does not answer '{line}'. Is it on this broker, under that id?");
        }

        return lines;
    }

    // Such an error names its topic first, and answers no line.
    private bool IsAboutABinding(string reply) => reply.Split(": ") is ["error", string topic, _, ..]
        && _filters.Any(filter => filter != "#" && MqttTopicFilterComparer.Compare(topic, filter) == MqttTopicFilterCompareResult.IsMatch);
}
