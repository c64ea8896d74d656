using MQTTnet;

namespace NanoLcd.Desktop;

/// <summary>Listens to every topic of the file's broker. It publishes nothing.</summary>
internal sealed class BrokerListener(TopicStore topics, Action<string, byte[]> hear) : IDisposable
{
    private IMqttClient? _client;

    /// <summary><c>off</c>, <c>on</c> or <c>lost</c>.</summary>
    public string State => _client switch { null => "off", { IsConnected: true } => "on", _ => "lost" };

    public async Task StartAsync(NetworkSetup network)
    {
        Dispose();
        IMqttClient client = await BrokerClient.SubscribeAsync(network, "#", received =>
        {
            if (topics.Add(received.Topic, received.Payload) is { Payload: byte[] payload })
            {
                hear(received.Topic, payload);
            }
        });
        Interlocked.Exchange(ref _client, client)?.Dispose();
    }

    public void Dispose()
    {
        Interlocked.Exchange(ref _client, null)?.Dispose();
        topics.Clear();
    }
}
