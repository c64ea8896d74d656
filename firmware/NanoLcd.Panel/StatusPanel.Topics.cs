using System.Collections;

namespace NanoLcd.Panel
{
    // What ties values to MQTT topics, and what an MQTT feed asks about that.
    public sealed partial class StatusPanel
    {
        /// <summary>Has a value follow an MQTT topic, or one path in its JSON such as <c>ENERGY.Power</c>, wherever the panel has an MQTT feed.</summary>
        public void BindTopic(string name, string topic, string path = "")
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                _bindings.Define(cells, Limited(topic), Limited(path));
                _gate.Invalidate();
            }
        }

        internal Binding? BindingAt(int index)
        {
            lock (_gate)
            {
                return index < _bindings.Count ? _bindings.Describe(index) : null;
            }
        }

        /// <summary>Gives each <see cref="Binding"/> that follows a topic.</summary>
        internal ArrayList BindingsOf(char[] topic)
        {
            lock (_gate)
            {
                return _bindings.Following(topic);
            }
        }

        /// <summary>Sets a value from its topic, unless it has been bound otherwise meanwhile.</summary>
        internal void SetBound(Binding binding, string text)
        {
            lock (_gate)
            {
                if (_bindings.Holds(binding))
                {
                    Set(binding.Name, text);
                }
            }
        }

        /// <summary>Gives a topic that is yet to be subscribed to, or null.</summary>
        internal string? TakeNewTopic()
        {
            lock (_gate)
            {
                return _bindings.TakeNewTopic();
            }
        }

        internal void LoseBroker()
        {
            lock (_gate)
            {
                _bindings.Disconnect();
                _gate.Invalidate();
            }
        }
    }
}
