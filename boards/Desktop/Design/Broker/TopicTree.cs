using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace NanoLcd.Desktop;

/// <summary>The rows of the tree that are in view, so that the page never holds a whole broker.</summary>
internal sealed class TopicTree(TopicTree.View view)
{
    public const int MostSiblings = 100, MostRows = 1000;

    private const int FewTopics = 40, LongestText = 80;

    private readonly List<Row> _rows = [];
    private bool _opensAll;

    public List<Row> RowsOf(Message[] messages)
    {
        byte[] sought = Encoding.UTF8.GetBytes(view.Find);
        Message[] found = [.. messages.Where(message => Matches(message.Topic) || message.Payload.AsSpan().IndexOf(sought) >= 0)];
        _opensAll = found.Length <= FewTopics;
        AddLevel(found, start: 0, depth: 0);
        return _rows;
    }

    private static string Cut(string text) => text.Length <= LongestText ? text : text[..LongestText] + "…";

    private static string LevelOf(string topic, int start) => topic.IndexOf('/', start) is >= 0 and int end ? topic[..end] : topic;

    private static JsonDocument? JsonOf(byte[]? payload)
    {
        ReadOnlyMemory<byte> json = payload.AsMemory(payload.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0);
        try
        {
            bool isNested = json.Span.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'[', ..];
            return isNested && Utf8.IsValid(json.Span) ? JsonDocument.Parse(json) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static IEnumerable<(string Path, JsonElement Value)> LeavesOf(JsonElement value, string? path) => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject().SelectMany(member => LeavesOf(member.Value, Join(path, Readable(() => member.Name)))),
        JsonValueKind.Array => value.EnumerateArray().SelectMany((item, index) => LeavesOf(item, Join(path, $"{index}"))),
        _ => [(path!, value)],
    };

    private static string Join(string? path, string key) => path == null ? key : $"{path}.{key}";

    // Half a surrogate pair is valid JSON, and no string.
    private static string Readable(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            return "\uFFFD";
        }
    }

    private bool Matches(string text) => text.Contains(view.Find, StringComparison.OrdinalIgnoreCase);

    private void AddLevel(IEnumerable<Message> messages, int start, int depth)
    {
        IGrouping<string, Message>[] levels = [.. messages.GroupBy(message => LevelOf(message.Topic, start))];
        int shown = 0;
        foreach (IGrouping<string, Message> level in levels.OrderBy(level => level.Key, StringComparer.OrdinalIgnoreCase).Take(MostSiblings))
        {
            if (_rows.Count < MostRows)
            {
                AddNode(level, level.Key[start..], depth);
                shown++;
            }
        }

        AddRest(levels.Length - shown, depth);
    }

    private void AddNode(IGrouping<string, Message> level, string name, int depth)
    {
        string topic = level.Key;
        Message? own = level.FirstOrDefault(message => message.Topic == topic);
        Message[] below = [.. level.Where(message => message.Topic != topic)];
        bool isOpen = view.Opened.GetValueOrDefault(topic, _opensAll);
        using JsonDocument? json = JsonOf(own?.Payload);
        if (own != null && json == null)
        {
            string text = own.Payload == null ? $"{own.Size:N0} bytes, more than a panel reads" : Start(own.Payload);
            _rows.Add(new Row(own.Payload == null ? "note" : "value", depth, Cut(name), text, topic));
        }

        if (json == null && below.Length == 0)
        {
            return;
        }

        string count = below.Length switch { 0 => "JSON", 1 => "1 topic", _ => $"{below.Length:N0} topics" };
        _rows.Add(new Row(isOpen ? "open" : "closed", depth, Cut(name), count, topic));
        if (isOpen)
        {
            AddLeaves(json, topic, depth + 1);
            AddLevel(below, topic.Length + 1, depth + 1);
        }

        static string Start(byte[] payload) => Cut(Encoding.UTF8.GetString(payload, 0, Math.Min(payload.Length, 4 * LongestText)));
    }

    private void AddLeaves(JsonDocument? json, string topic, int depth)
    {
        int count = 0;
        bool showsAll = Matches(topic);
        foreach ((string path, JsonElement value) in json == null ? [] : LeavesOf(json.RootElement, null))
        {
            string Text() => value.ValueKind == JsonValueKind.String ? Readable(() => value.GetString()!) : value.GetRawText();
            if ((showsAll || Matches(path) || Matches(Text())) && ++count <= MostSiblings)
            {
                _rows.Add(new Row("value", depth, Cut(path), Cut(Text()), topic, Cut(path)));
            }
        }

        AddRest(count - MostSiblings, depth);
    }

    private void AddRest(int count, int depth)
    {
        if (count > 0)
        {
            _rows.Add(new Row("note", depth, $"{count:N0} more", "Search to find them"));
        }
    }

    /// <summary>What is searched for, and the topics that the user has opened or closed.</summary>
    internal sealed record View(string Find, Dictionary<string, bool> Opened);

    /// <summary>Its kind is <c>open</c>, <c>closed</c>, <c>value</c> or <c>note</c>. A value with no path is a whole payload.</summary>
    internal sealed record Row(string Kind, int Depth, string Name, string Text, string Topic = "", string? Path = null);
}
