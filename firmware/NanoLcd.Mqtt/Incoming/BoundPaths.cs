using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Sets the values that are bound to paths in one message. A path that is absent leaves its value alone.</summary>
    internal sealed class BoundPaths : JsonPayload
    {
        private readonly StatusPanel _panel;
        private readonly char[] _topic;

        public BoundPaths(StatusPanel panel, char[] topic)
        {
            _panel = panel;
            _topic = topic;
        }

        protected override bool Wants() => PathLength > 0 && Find(0) >= 0;

        protected override void Use(string text)
        {
            // JSON's point is a decimal point, whatever the host's other numbers have.
            if (!IsString && _panel.DecimalMark == DecimalMark.Comma && text.IndexOf('.') is > 0 and int point)
            {
                text = text.Substring(0, point) + "," + text.Substring(point + 1);
            }

            lock (_panel.Gate)
            {
                for (int binding = Find(0); binding >= 0; binding = Find(binding + 1))
                {
                    _panel.Set(_panel.Values.NameOf(_panel.Bindings.ValueOf(binding)), text);
                }
            }
        }

        // Afresh each time, because a long message outlasts many ticks, and bindings may change between them.
        private int Find(int binding)
        {
            lock (_panel.Gate)
            {
                Bindings bindings = _panel.Bindings;
                for (; binding < bindings.Count; binding++)
                {
                    if (bindings.HasPath(binding, Path, PathLength) && bindings.Follows(binding, _topic, _topic.Length))
                    {
                        return binding;
                    }
                }

                return -1;
            }
        }
    }
}
