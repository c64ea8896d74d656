using System.Collections;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Sets the values that are bound to paths in one message. A path that is absent leaves its value alone.</summary>
    internal sealed class BoundPaths : JsonPayload
    {
        private readonly StatusPanel _panel;
        private readonly ArrayList _bindings;

        public BoundPaths(StatusPanel panel, ArrayList bindings)
        {
            _panel = panel;
            _bindings = bindings;
        }

        protected override bool Wants()
        {
            bool wants = false;
            foreach (Binding binding in _bindings)
            {
                wants |= IsAt(binding);
            }

            return wants;
        }

        protected override void Use(string text)
        {
            // JSON's point is a decimal point, whatever the host's other numbers have.
            if (!IsString && _panel.DecimalMark == DecimalMark.Comma && text.IndexOf('.') is > 0 and int point)
            {
                text = text.Substring(0, point) + "," + text.Substring(point + 1);
            }

            foreach (Binding binding in _bindings)
            {
                if (IsAt(binding))
                {
                    _panel.SetBound(binding, text);
                }
            }
        }

        private bool IsAt(Binding binding) =>
            PathLength > 0 && PathLength == binding.Path.Length && Chars.ToText(Path, 0, PathLength) == binding.Path;
    }
}
