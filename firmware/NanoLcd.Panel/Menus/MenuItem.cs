using System;

namespace NanoLcd.Panel
{
    /// <summary>Called when the user has chosen an item, or confirmed a new value for it.</summary>
    public delegate void MenuItemChanged(MenuItem item);

    /// <summary>A line of a menu.</summary>
    public sealed class MenuItem
    {
        private readonly int _lowest;
        private readonly int _highest;
        private readonly int _step;
        private readonly char[][]? _options;
        private readonly Menu _menu;
        private int _value;

        internal MenuItem(Menu menu, string label, MenuItemKind kind, MenuItemChanged? changed, int lowest, int highest, int step, char[][]? options)
        {
            _menu = menu;
            Label = Cells.From(label);
            Kind = kind;
            Changed = changed;
            _value = _lowest = lowest;
            _highest = highest;
            _step = step;
            _options = options;
        }

        /// <summary>A number's value, the index of a choice, or 1 for a toggle that is on. Setting it calls no handler.</summary>
        public int Value
        {
            get => _value;
            set
            {
                _value = value >= _lowest && value <= _highest
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(value), "'" + new string(Label) + "' takes " + _lowest + " to " + _highest + ", not " + value + ".");
                _menu.Gate.Invalidate();
            }
        }

        /// <summary>Whether a toggle is on.</summary>
        public bool IsOn => _value != 0;

        internal char[] Label { get; }

        internal MenuItemKind Kind { get; }

        internal MenuItemChanged? Changed { get; }

        internal Menu? Submenu { get; set; }

        /// <summary>Gives the value a step on or back. It goes round, so that one button reaches every value.</summary>
        internal int Stepped(int value, bool forward)
        {
            long next = (long)value + (forward ? _step : -_step);
            return next > _highest ? (value == _highest ? _lowest : _highest) : next < _lowest ? (value == _lowest ? _highest : _lowest) : (int)next;
        }

        internal string TextOf(int value) => Kind switch
        {
            MenuItemKind.Toggle => value != 0 ? "on" : "off",
            MenuItemKind.Choice => new string(_options![value]),
            MenuItemKind.Number => value.ToString(),
            MenuItemKind.Submenu => "→",
            _ => string.Empty,
        };
    }

    internal enum MenuItemKind
    {
        Action,
        Toggle,
        Choice,
        Number,
        Submenu,
    }
}
