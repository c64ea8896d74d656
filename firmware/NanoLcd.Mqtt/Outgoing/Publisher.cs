using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Sends what the <c>publish</c> lines say, and tells the user of a change that has not reached the broker.</summary>
    internal sealed class Publisher
    {
        // Long enough to connect again. A set point that went out hours later would be a surprise.
        private const int PatienceMilliseconds = 20_000;

        private readonly StatusPanel _panel;
        private readonly LineListener _report;
        private readonly ArrayList _messages = new();
        private long[]? _dueAts;
        private long _nextDueAt;
        private int _changes;

        public Publisher(StatusPanel panel, LineListener report)
        {
            _panel = panel;
            _report = report;
        }

        /// <summary>Takes a confirmed change. It takes the place of an earlier one of that value that still waits.</summary>
        public void Add(string name, string? text, long now, int delay)
        {
            if (_panel.ItemOf(name) is not BoundItem item)
            {
                return;
            }

            string? state = text == null ? name : ItemState.Of(item, text, _panel.DecimalMark);
            state = state != null && item.Kind == MenuItemKind.Number ? ItemState.WithPoint(state, _panel.DecimalMark) : state;
            for (int index = 0; _panel.Describe(Shelved.Publications, index) is Publication publication; index++)
            {
                if (publication.Name == item.Name && state == null)
                {
                    _report(name + " was not sent: its menu item cannot be " + Chars.Quote(text!));
                }
                else if (publication.Name == item.Name)
                {
                    string payload = Template.Fill(publication.Payload, state!, item.Kind);
                    Queue(new Message { Name = name, Topic = publication.Topic, Payload = payload, DueAt = now + delay }, text != null);
                }
            }
        }

        /// <summary>Call when a connection begins or ends.</summary>
        public void Reset()
        {
            _dueAts = null;
            _nextDueAt = 0;
            for (int index = _messages.Count - 1; index >= 0; index--)
            {
                // It is not sent again, since it may have arrived.
                if (((Message)_messages[index]!).IsSent)
                {
                    GiveUp(index, " may not have been sent: the broker was lost");
                }
            }
        }

        /// <summary>Lets go of what has arrived, and of what has waited too long.</summary>
        public void Follow(MqttClient client, long now)
        {
            for (int index = _messages.Count - 1; index >= 0; index--)
            {
                var message = (Message)_messages[index]!;
                if (message.IsSent && client.PingAnswers > message.PingsBefore)
                {
                    _messages.RemoveAt(index);
                }
                else if (!message.IsSent && now - message.DueAt > PatienceMilliseconds)
                {
                    GiveUp(index, " was not sent: there is no broker");
                }
            }
        }

        public bool SendNext(MqttClient client, long now)
        {
            for (int index = 0; index < _messages.Count; index++)
            {
                if (_messages[index] is Message { IsSent: false } message && now >= message.DueAt)
                {
                    client.Publish(message.Topic, message.Payload, retains: false);
                    message.IsSent = true;
                    message.PingsBefore = client.Pings;
                    return true;
                }
            }

            if (_changes != _panel.PublicationChanges)
            {
                _changes = _panel.PublicationChanges;
                _dueAts = null;
                _nextDueAt = 0;
            }

            return now >= _nextDueAt && SendTimed(client, now);
        }

        private bool SendTimed(MqttClient client, long now)
        {
            long nextDueAt = Times.Never;
            for (int index = 0; _panel.Describe(Shelved.Publications, index) is Publication publication; index++)
            {
                long[] dueAts = _dueAts ??= new long[PanelLimits.Publications];
                if (publication.Name == null && now >= dueAts[index])
                {
                    dueAts[index] = now + (publication.Seconds * 1000L);
                    client.Publish(publication.Topic, publication.Payload, retains: false);
                    return true;
                }

                nextDueAt = publication.Name == null ? Times.Earlier(nextDueAt, dueAts[index]) : nextDueAt;
            }

            _nextDueAt = nextDueAt;
            return false;
        }

        private void Queue(Message message, bool replaces)
        {
            foreach (Message waiting in _messages)
            {
                if (replaces && !waiting.IsSent && waiting.Name == message.Name && waiting.Topic == message.Topic)
                {
                    waiting.Payload = message.Payload;
                    return;
                }
            }

            // Those that have gone out make way first.
            if (_messages.Count == PanelLimits.Publications && ((Message)_messages[0]!).IsSent)
            {
                _messages.RemoveAt(0);
            }
            else if (_messages.Count == PanelLimits.Publications)
            {
                GiveUp(0, " was not sent: too many changes are waiting");
            }

            _messages.Add(message);
        }

        private void GiveUp(int index, string cause)
        {
            string text = ((Message)_messages[index]!).Name + cause;
            _messages.RemoveAt(index);
            _panel.Alert(text);
            _report(text);
        }

        private sealed class Message
        {
            internal string Name = string.Empty;
            internal string Topic = string.Empty;
            internal string Payload = string.Empty;
            internal long DueAt;
            internal bool IsSent;
            internal int PingsBefore;
        }
    }
}
