using System;
using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Gives each message to what its topic says: lines, a value, a control, or the bindings.</summary>
    internal sealed class Inbox : IMessageSink
    {
        private readonly StatusPanel _panel;
        private readonly Topics _topics;
        private readonly Outbox _outbox;

        // The message under way. Its readers take heap only while it lasts, and no more than a line's worth.
        private char[]? _topic;
        private string? _rest;
        private ArrayList? _bindings;
        private bool _isRetained;
        private LinePayload? _lines;
        private LineBuffer? _text;
        private JsonPayload? _json;

        public Inbox(StatusPanel panel, Topics topics, Outbox outbox)
        {
            _panel = panel;
            _topics = topics;
            _outbox = outbox;
        }

        private string Topic => Chars.ToText(_topic!, 0, _topic!.Length);

        public void Begin(byte[] topic, int topicLength, int payloadLength, bool isRetained)
        {
            Forget();
            _topic = Decode(topic, topicLength);
            _isRetained = isRetained;
            string name = Topic;
            _rest = _topics.RestOf(name) ?? string.Empty;
            FindBindings(out bool isWhole, out bool hasPaths);
            bool isText = isWhole || _rest.StartsWith("set/") || _rest.StartsWith("cmd/") || name == Topics.HomeAssistantStatus;
            if (_rest == "line")
            {
                _lines = new LinePayload(_panel, _outbox, payloadLength, isRetained);
            }
            else if (name == _topics.Discovery)
            {
                _json = _outbox.Announcer.ReadEarlierAnnouncement();
            }
            else if (!isText && !hasPaths && topicLength > 0)
            {
                // Its binding has gone.
                _outbox.Unwanted = name;
            }

            if (hasPaths && payloadLength > PanelLimits.JsonSize)
            {
                Refuse("a payload of " + payloadLength + " bytes is skipped: the limit is " + PanelLimits.JsonSize);
            }
            else if (hasPaths && payloadLength > 0)
            {
                _json = new BoundPaths(_panel, _bindings!);
            }

            if (isText && payloadLength > PanelLimits.Line)
            {
                Refuse("a payload of " + payloadLength + " bytes is skipped: a value has at most " + PanelLimits.Line);
            }
            else if (isText)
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
                _json?.Take(bytes, index, end);
            }
            catch (ArgumentException exception)
            {
                _json = null;
                Refuse(exception.Message);
            }
            catch (InvalidOperationException exception)
            {
                _json = null;
                Refuse(exception.Message);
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

                _json?.End();
            }
            catch (ArgumentException exception)
            {
                Refuse(exception.Message);
            }
            catch (InvalidOperationException exception)
            {
                Refuse(exception.Message);
            }

            Forget();
        }

        public void SubscriptionRefused() => _outbox.Answer("the broker refuses a subscription: check its access list", null);

        /// <summary>Lets go of a message, which may never have ended.</summary>
        public void Forget()
        {
            _topic = null;
            _rest = null;
            _bindings = null;
            _lines = null;
            _text = null;
            _json = null;
        }

        private static char[] Decode(byte[] bytes, int count)
        {
            var text = new LineBuffer(count);
            for (int i = 0; i < count; i++)
            {
                text.Add(bytes[i]);
            }

            return Chars.Copy(text.Text, 0, text.Decode());
        }

        private void Refuse(string cause) => _outbox.Answer(new string(Cells.From(Topic)) + ": " + cause, null);

        private void FindBindings(out bool isWhole, out bool hasPaths)
        {
            isWhole = hasPaths = false;
            _bindings = _topic!.Length > 0 ? _panel.BindingsOf(_topic) : new ArrayList();
            foreach (Binding binding in _bindings)
            {
                isWhole |= binding.Path.Length == 0;
                hasPaths |= binding.Path.Length > 0;
            }
        }

        private void UseText(string text)
        {
            if (_rest!.StartsWith("set/"))
            {
                _panel.Set(Topics.NameOf(_rest.Substring("set/".Length)), text);
            }
            else if (_rest.StartsWith("cmd/"))
            {
                Control(_rest.Substring("cmd/".Length), text);
            }
            else if (Topic == Topics.HomeAssistantStatus && text == "online" && !_isRetained)
            {
                _outbox.Announcer.AnnounceAgain();
            }

            foreach (Binding binding in _bindings!)
            {
                if (binding.Path.Length == 0)
                {
                    _panel.SetBound(binding, text);
                }
            }
        }

        // Topics of their own, and not lines, so that no payload can carry a command.
        private void Control(string control, string text)
        {
            switch (control)
            {
                case "backlight":
                    var command = new BacklightCommand();
                    command.Read(new Words(text));
                    command.Run(_panel);
                    break;
                case "page":
                    _panel.ShowPage(text);
                    break;
                case "alert" or "action" when _isRetained:
                    break;
                case "alert":
                    _panel.Alert(text);
                    break;
                case "action":
                    _panel.ChooseAction(text);
                    break;
                default:
                    throw new ArgumentException("the controls are alert, backlight, page and action");
            }
        }
    }
}
