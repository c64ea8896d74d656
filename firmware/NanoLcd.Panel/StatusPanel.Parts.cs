using System;

namespace NanoLcd.Panel
{
    /// <summary>Given one line, without its end.</summary>
    public delegate void LineListener(string line);

    // What describes a panel, and what the project's own feeds see of its parts. They hold the gate meanwhile.
    public sealed partial class StatusPanel
    {
        internal Gate Gate => _gate;

        internal ValueTable Values => _values;

        internal PageBook Pages => _pages;

        internal RuleBook Rules => _rules;

        internal BoundItems BoundItems => _boundItems;

        internal Bindings Bindings => _bindings;

        internal Stage Stage => _stage;

        internal string Glyphs => _glyphs;

        internal string? ZoneRule => _wallClock?.Zone?.Written;

        internal IKeeper? Keeper { get; set; }

        /// <summary>Has a value follow an MQTT topic, or one path in its JSON such as <c>ENERGY.Power</c>, wherever the panel has an MQTT feed.</summary>
        public void BindTopic(string name, string topic, string path = "")
        {
            char[] cells = Names.From(name);
            TopicFilter.Check(Limited(topic));
            if (Limited(path).Length > PanelLimits.JsonPath)
            {
                throw new InvalidOperationException("a path has at most " + PanelLimits.JsonPath + " characters");
            }

            lock (_gate)
            {
                _bindings.Define(cells, topic, path);
                _gate.Invalidate();
            }
        }

        /// <summary>Gives each of the lines that would build this panel again. Readings are left out.</summary>
        public void List(LineListener listener)
        {
            ArgumentNullException.ThrowIfNull(listener, nameof(listener));
            var listing = new Listing(this);
            while (listing.Next() is string line)
            {
                listener(line);
            }
        }

        /// <summary>Acts as if the menu's action of that name had been chosen.</summary>
        internal void ChooseAction(string name)
        {
            string? found = null;
            lock (_gate)
            {
                int value = _values.Find(Names.From(name));
                for (int item = 0; item < _boundItems.Count; item++)
                {
                    found = _boundItems.ValueOf(item) == value && _boundItems.KindOf(item) == MenuItemKind.Action ? _values.NameOf(value) : found;
                }
            }

            Confirm(found ?? throw new ArgumentException("the menu has no action " + Chars.Quote(name)), null);
        }

        internal void ForgetBoundValues()
        {
            lock (_gate)
            {
                for (int binding = 0; binding < _bindings.Count; binding++)
                {
                    _values.TryForget(_bindings.ValueOf(binding));
                }

                _gate.Invalidate();
            }
        }

        /// <summary>Shows a notice as an alert, unless a real one is up; an empty text takes it down. Tells whether that was done.</summary>
        internal bool TryShowNotice(string text)
        {
            lock (_gate)
            {
                _gate.Invalidate();
                return _stage.Alert.TryShowNotice(Chars.TrimmedCells(text));
            }
        }
    }
}
