using System;
using System.Collections;

namespace NanoLcd.Panel
{
    /// <summary>A list of actions and settings. Select opens it from any page, and it ends in a line that leads back.</summary>
    /// <remarks>Handlers run on the thread that ticks the panel. If one throws, an alert shows its message.</remarks>
    public sealed class Menu
    {
        private ArrayList? _items;

        internal Menu(Gate gate, Menu? parent)
        {
            Gate = gate;
            Parent = parent;
        }

        internal Gate Gate { get; }

        internal Menu? Parent { get; }

        /// <summary>The items that stand for values, which follow the others. Only the top menu has them.</summary>
        internal BoundItems? Bound { get; set; }

        internal int Count => Bound == null ? OwnCount : OwnCount + Bound.Count;

        /// <summary>The line that is selected; <see cref="Count"/> is the one that leads back.</summary>
        internal int Selected { get; set; }

        private int OwnCount => _items == null ? 0 : _items.Count;

        /// <summary>Adds something to do.</summary>
        public MenuItem AddAction(string label, MenuItemChanged chosen) => Add(new(this, label, MenuItemKind.Action, chosen, 0, 0, 1, null), 0);

        /// <summary>Adds a setting that is on or off.</summary>
        public MenuItem AddToggle(string label, bool isOn, MenuItemChanged? changed = null) =>
            Add(new(this, label, MenuItemKind.Toggle, changed, 0, 1, 1, null), isOn ? 1 : 0);

        /// <summary>Adds a setting that is one of some options.</summary>
        public MenuItem AddChoice(string label, string[] options, int index = 0, MenuItemChanged? changed = null)
        {
            if (options == null || options.Length == 0)
            {
                throw new ArgumentException("A choice needs at least one option.", nameof(options));
            }

            char[][] cells = new char[options.Length][];
            for (int i = 0; i < options.Length; i++)
            {
                cells[i] = Cells.From(options[i]);
            }

            return Add(new(this, label, MenuItemKind.Choice, changed, 0, options.Length - 1, 1, cells), index);
        }

        /// <summary>Adds a setting that is a whole number.</summary>
        public MenuItem AddNumber(string label, int value, int lowest, int highest, int step = 1, MenuItemChanged? changed = null) => step > 0
            ? Add(new(this, label, MenuItemKind.Number, changed, lowest, highest, step, null), value)
            : throw new ArgumentOutOfRangeException(nameof(step), "The step must be at least 1, not " + step + ".");

        /// <summary>Adds a setting that is a number with as many decimals as its step or limits have. It stops at its limits.</summary>
        public MenuItem AddDecimal(string label, double value, double lowest, double highest, double step, MenuItemChanged? changed = null)
        {
            MenuItem item = CreateDecimal(label, lowest, highest, step, changed);
            if (!(value >= lowest && value <= highest))
            {
                throw new ArgumentOutOfRangeException(nameof(value), "'" + label + "' must begin within its limits.");
            }

            return Add(item, (int)NumberText.ToUnits(value, item.Decimals));
        }

        /// <summary>Adds a menu within this one.</summary>
        public Menu AddMenu(string label)
        {
            var submenu = new Menu(Gate, this);
            Add(new(this, label, MenuItemKind.Submenu, null, 0, 0, 1, null) { Submenu = submenu }, 0);
            return submenu;
        }

        internal MenuItem? ItemAt(int index)
        {
            if (index < OwnCount)
            {
                return (MenuItem?)_items![index];
            }

            return index < Count ? Bound!.Load(this, index - OwnCount) : null;
        }

        internal MenuItem CreateDecimal(string label, double lowest, double highest, double step, MenuItemChanged? changed)
        {
            const double Largest = int.MaxValue;
            int decimals = 0;
            foreach (double number in new[] { lowest, highest, step })
            {
                int needed = number is > -Largest and < Largest ? NumberText.DecimalsOf(number) : 0;
                decimals = needed > decimals ? needed : decimals;
            }

            double scale = NumberText.Scale(decimals);
            if (!(lowest < highest && step * scale >= 0.5 && step <= highest - lowest))
            {
                throw new ArgumentException("a number goes from its lowest to its highest, in steps above 0 and within that range");
            }

            if (lowest * scale < -Largest || highest * scale > Largest || step * scale > Largest)
            {
                throw new ArgumentException("a number in the menu has at most 9 digits");
            }

            int Units(double number) => (int)NumberText.ToUnits(number, decimals);
            return new MenuItem(this, label, MenuItemKind.Number, changed, Units(lowest), Units(highest), Units(step), null) { Decimals = decimals, StopsAtLimits = true };
        }

        private MenuItem Add(MenuItem item, int value)
        {
            lock (Gate)
            {
                item.Value = value;
                _items ??= new ArrayList();
                _items.Add(item);
                return item;
            }
        }
    }
}
