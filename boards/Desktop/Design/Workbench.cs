using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>The preview of the latest draft, and what outlasts an edit: trial readings, the clock, and the broker's messages.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly Lock _gate = new();
    private readonly TopicStore _topics;
    private readonly Dictionary<string, string> _trials = new(StringComparer.OrdinalIgnoreCase);
    private Preview _preview;
    private string? _clock;

    public Workbench(TopicStore topics)
    {
        _topics = topics;
        _preview = new Preview(Draft);
    }

    public Draft Draft { get; private set; } = new("");

    /// <summary>Boots the panel from a draft. If it cannot boot, the one before it runs on.</summary>
    public void Load(Draft draft, int caretLine)
    {
        lock (_gate)
        {
            Draft = draft;
            Reboot();
            Follow(caretLine);
        }
    }

    /// <summary>Brings the page that a line defines to the front.</summary>
    public void Follow(int line)
    {
        lock (_gate)
        {
            if (Draft.PageAt(line) is string page)
            {
                // A page whose line has an error does not exist.
                Attempt(() => _preview.Panel.ShowPage(page));
            }
        }
    }

    /// <summary>Gives a value a trial reading, or with an empty text takes that back.</summary>
    public void Try(string name, string text)
    {
        lock (_gate)
        {
            if (text.Length == 0 && _trials.Remove(name))
            {
                Reboot();
            }
            else if (text.Length > 0)
            {
                _trials[name] = Attempt(() => _preview.Panel.Set(name, text)) is string error ? throw new UsageException(error) : text;
            }
        }
    }

    /// <summary>Sets the panel's clock to a time in its own zone, or with an empty text to the true time.</summary>
    public void SetClock(string time)
    {
        lock (_gate)
        {
            _clock = Attempt(() => ShowTime(time)) is string error ? throw new UsageException(error) : time;
        }
    }

    public void Press(Key key)
    {
        lock (_gate)
        {
            _preview.Panel.Press(key);
        }
    }

    public void Hear(string topic, byte[] payload)
    {
        lock (_gate)
        {
            _preview.Hear(topic, payload);
        }
    }

    public Frame Tick()
    {
        lock (_gate)
        {
            return _preview.Tick();
        }
    }

    public void Dispose() => _preview.Dispose();

    private static string? Attempt(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException)
        {
            return exception.Message;
        }
    }

    private void Reboot()
    {
        var preview = new Preview(Draft);
        _preview.Dispose();
        _preview = preview;
        if (_clock != null || !Draft.Script.All<ClockCommand>().Any())
        {
            Attempt(() => ShowTime(_clock ?? ""));
        }

        foreach ((string name, string text) in _trials)
        {
            if (Draft.Mentions.Used.Contains(name) || Draft.Mentions.Supplied.Contains(name))
            {
                Attempt(() => preview.Panel.Set(name, text));
            }
        }

        foreach (Message message in _topics.Snapshot().Where(message => message.Payload != null && preview.Follows(message.Topic)))
        {
            preview.Hear(message.Topic, message.Payload!);
        }
    }

    private void ShowTime(string time)
    {
        if (time.Length == 0)
        {
            _preview.Panel.SetClock(DateTime.UtcNow);
        }
        else
        {
            _preview.Panel.SetClock(time);
        }
    }
}
