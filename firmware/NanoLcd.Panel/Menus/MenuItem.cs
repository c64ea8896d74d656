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

        /// <summary>A number's value with its decimals. <see cref="Value"/> counts it in units of the last one.</summary>
        public double Number => _value / (double)NumberText.Scale(Decimals);

        /// <summary>Whether a number stops at its limits and does not go round. With one button it always goes round.</summary>
        public bool StopsAtLimits { get; set; }

        internal int Decimals { get; set; }

        /// <summary>For an item that stands for a value: that value's name, and its text as it is to be shown.</summary>
        internal string? Name { get; set; }

        internal string? Shown { get; set; }

        /// <summary>Its value's number as the host has it, if that is within its limits. It stands until the user steps.</summary>
        internal string? Untouched { get; set; }

        /// <summary>Whether <see cref="Value"/> is above that number (1), below it (-1) or just it.</summary>
        internal int Lean { get; private set; }

        internal char[] Label { get; }

        internal MenuItemKind Kind { get; }

        internal MenuItemChanged? Changed { get; }

        internal Menu? Submenu { get; set; }

        /// <summary>Gives the value some steps on or back.</summary>
        /// <param name="value">From where.</param>
        /// <param name="forward">Which way.</param>
        /// <param name="repeats">How often the key has repeated while held. That makes the steps ten, and then a hundred times as long.</param>
        /// <param name="mustGoRound">Whether there is only one button, which must reach every value.</param>
        internal int Stepped(int value, bool forward, int repeats = 0, bool mustGoRound = false)
        {
            const int RepeatsOfAGear = 10;
            const int LeastStepsInRange = 4;
            long step = _step;
            for (int gear = 1; gear <= repeats / RepeatsOfAGear && 10 * step * LeastStepsInRange <= (long)_highest - _lowest; gear++)
            {
                step *= 10;
            }

            int limit = forward ? _highest : _lowest;
            if (value == limit)
            {
                return StopsAtLimits && !mustGoRound ? limit : forward ? _lowest : _highest;
            }

            long next = value + (forward ? step : -step);
            return next > _highest || next < _lowest ? limit : (int)next;
        }

        internal bool CanEditTo(int value) => Kind is MenuItemKind.Choice or MenuItemKind.Number && value >= _lowest && value <= _highest;

        /// <summary>Takes the value that is nearest to a number, without having the panel drawn again.</summary>
        internal void Approach(double number)
        {
            double units = number * NumberText.Scale(Decimals);
            _value = units <= _lowest ? _lowest : units >= _highest ? _highest : (int)NumberText.ToUnits(units, 0);
            Lean = (_value - units) switch { > 1e-6 => 1, < -1e-6 => -1, _ => 0 };
        }

        internal bool IsWithinLimits(double number)
        {
            double units = number * NumberText.Scale(Decimals);
            return units >= _lowest && units <= _highest;
        }

        /// <summary>Gives the place of an option, in any letter case, or -1.</summary>
        internal int IndexOfOption(char[] text)
        {
            int index = _options!.Length - 1;
            while (index >= 0 && (_options[index].Length != text.Length || !Names.AreAlike(_options[index], 0, text, 0, text.Length)))
            {
                index--;
            }

            return index;
        }

        internal string TextOf(int value, DecimalMark mark) => Kind switch
        {
            MenuItemKind.Toggle => value != 0 ? "on" : "off",
            MenuItemKind.Choice => new string(_options![value]),
            MenuItemKind.Number => NumberText.OfUnits(value, Decimals, mark),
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
