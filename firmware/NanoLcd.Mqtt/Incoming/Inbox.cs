using System;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Gives each message to what its topic says: lines, a value, a control, or the bindings.</summary>
    internal sealed class Inbox : IMessageSink
    {
        private readonly StatusPanel _panel;
        private readonly Topics _topics;
        private readonly Outbox _outbox;
        private readonly Backlog _backlog;
        private readonly BoundValues _bound;

        // For errors that answer no line. A source may repeat its fault many times a second.
        private readonly Allowance _errors = new(most: 10, milliseconds: 5000);

        // The message under way. Its readers take heap only while it lasts, and no more than a line's worth.
        private string _topic = string.Empty;
        private string _rest = string.Empty;
        private bool _isRetained;
        private LinePayload? _lines;
        private LineBuffer? _text;
        private IPayloadReader? _reader;

        public Inbox(StatusPanel panel, Topics topics, Outbox outbox, Backlog backlog)
        {
            _panel = panel;
            _topics = topics;
            _outbox = outbox;
            _backlog = backlog;
            _bound = new BoundValues(panel, topics);
        }

        internal long Now;

        public void Begin(byte[] topic, int topicLength, int payloadLength, bool isRetained)
        {
            Forget();
            if (topicLength == 0)
            {
                return;
            }

            char[] cells = Decode(topic, topicLength);
            _topic = new string(cells);
            _rest = _topics.RestOf(_topic);
            _isRetained = isRetained;
            bool isControl = _rest.StartsWith(Controls.Set) || _rest.StartsWith(Controls.Command) || _topic == Topics.HomeAssistantStatus;
            bool isForPanel = isControl || _rest is "line" or Subscriptions.Echo;
            if (!isRetained && (isForPanel ? _outbox.Subscriptions.IsCopy(cells, _topic, payloadLength) : Skips()))
            {
                return;
            }

            _bound.Begin(cells, _topic);
            if (_rest == "line")
            {
                _lines = new LinePayload(_panel, _outbox, payloadLength, isRetained);
            }
            else if (_topic == _topics.Discovery)
            {
                _reader = _outbox.Announcer.ReadEarlierAnnouncement();
            }

            if (_bound.WantsPaths && Fits(payloadLength, PanelLimits.JsonSize, "the limit is "))
            {
                _reader = _bound;
            }

            if ((isControl || _bound.WantsText) && Fits(payloadLength, PanelLimits.Line, "a value has at most "))
            {
                _text = new LineBuffer(payloadLength);
            }
        }

        public int Take(byte[] bytes, int index, int end)
        {
            end = _lines == null ? end : _lines.Take(bytes, index, end);
            for (int i = index; _text != null && i < end; i++)
            {
                _text.Add(bytes[i]);
            }

            try
            {
                _reader?.Take(bytes, index, end);
            }
            catch (ArgumentException exception)
            {
                Abandon(exception);
            }
            catch (InvalidOperationException exception)
            {
                Abandon(exception);
            }

            return end;
        }

        public void End()
        {
            _lines?.EndLine();
            try
            {
                if (_text != null)
                {
                    UseText(Chars.ToText(_text.Text, 0, _text.Decode()));
                }

                _reader?.End();
            }
            catch (ArgumentException exception)
            {
                Abandon(exception);
            }
            catch (InvalidOperationException exception)
            {
                Abandon(exception);
            }

            Forget();
        }

        public void Acknowledged(bool isRefused)
        {
            if (_outbox.Subscriptions.Acknowledge(isRefused) is string filter && isRefused)
            {
                _outbox.Answer("the broker refuses a subscription, to " + Chars.Quote(filter) + ": check its access list", null);
            }
        }

        /// <summary>Lets go of a message, which may never have ended.</summary>
        public void Forget()
        {
            _topic = _rest = string.Empty;
            _lines = null;
            _text = null;
            _reader = null;
            _bound.Forget();
        }

        private static char[] Decode(byte[] bytes, int count)
        {
            var text = new LineBuffer(count);
            for (int i = text.AddPlain(bytes, 0, count); i < count; i++)
            {
                text.Add(bytes[i]);
            }

            return Chars.Copy(text.Text, 0, text.Decode());
        }

        // Only a stranger's topic: a panel's states come seldom, and each of them counts.
        private bool Skips() => !_topic.StartsWith(Topics.Root) && _backlog.Skips(_topic, Now);

        private bool Fits(int payloadLength, int limit, string words)
        {
            if (payloadLength > limit)
            {
                Refuse("a payload of " + payloadLength + " bytes is skipped: " + words + limit);
            }

            return payloadLength <= limit;
        }

        private void Abandon(Exception exception)
        {
            _reader = null;
            Refuse(exception.Message);
        }

        // Never about a panel's reply, or two panels would answer each other for ever.
        private void Refuse(string cause)
        {
            if (!(_topic.StartsWith(Topics.Root) && _topic.EndsWith("/reply")) && _errors.TryTake(Now))
            {
                _outbox.Answer(new string(Cells.From(_topic)) + ": " + cause, null);
            }
        }

        private void UseText(string text)
        {
            if (_rest.StartsWith(Controls.Set))
            {
                Controls.SetValue(_panel, Topics.NameOf(_rest.Substring(Controls.Set.Length)), text, _isRetained);
            }
            else if (_rest.StartsWith(Controls.Command))
            {
                Controls.Run(_panel, _rest.Substring(Controls.Command.Length), text, _isRetained);
            }
            else if (_topic == Topics.HomeAssistantStatus && text == "online" && !_isRetained)
            {
                _outbox.Announcer.GreetRestart(Now);
            }

            if (_bound.WantsText)
            {
                _bound.UseText(text);
            }
        }
    }
}
