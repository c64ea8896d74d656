using System.Buffers;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>A topic's last message. Its payload is null if it is not kept.</summary>
internal sealed record Message(string Topic, long Size, byte[]? Payload);

/// <summary>The last message of each topic, in bounded memory. What has been silent for longest makes way.</summary>
internal sealed class TopicStore(int mostTopics = 50_000, long mostBytes = 64 << 20)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, LinkedListNode<Message>> _byTopic = [];
    private readonly LinkedList<Message> _byAge = [];
    private long _bytes;

    /// <summary>How many topics have made way.</summary>
    public int Forgotten { get; private set; }

    public Message Add(string topic, ReadOnlySequence<byte> payload)
    {
        var message = new Message(topic, payload.Length, payload.Length <= PanelLimits.JsonSize ? payload.ToArray() : null);
        lock (_gate)
        {
            Remove(topic);
            _byTopic[topic] = _byAge.AddLast(message);
            _bytes += BytesOf(message);
            while (_byAge.Count > mostTopics || _bytes > mostBytes)
            {
                Remove(_byAge.First!.Value.Topic);
                Forgotten++;
            }
        }

        return message;
    }

    /// <summary>Gives the messages, the oldest first.</summary>
    public Message[] Snapshot()
    {
        lock (_gate)
        {
            return [.. _byAge];
        }
    }

    public void Clear()
    {
        lock (_gate)
        {
            _byTopic.Clear();
            _byAge.Clear();
            _bytes = Forgotten = 0;
        }
    }

    private static long BytesOf(Message message) => (sizeof(char) * message.Topic.Length) + (message.Payload?.Length ?? 0);

    private void Remove(string topic)
    {
        if (_byTopic.Remove(topic, out LinkedListNode<Message>? node))
        {
            _byAge.Remove(node);
            _bytes -= BytesOf(node.Value);
        }
    }
}
