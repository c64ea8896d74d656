using System;
using System.Collections;

namespace NanoLcd.Panel
{
    /// <summary>A list of actions and settings. Select opens it from any page, and it ends in a line that leads back.</summary>
    /// <remarks>Handlers run on the thread that ticks the panel. If one throws, an alert shows its message.</remarks>
    public sealed class Menu
    {
        private readonly ArrayList _items = new();

        internal Menu(Gate gate, Menu? parent)
        {
            Gate = gate;
            Parent = parent;
        }

        internal Gate Gate { get; }

        internal Menu? Parent { get; }

        internal int Count => _items.Count;

        /// <summary>The line that is selected; <see cref="Count"/> is the one that leads back.</summary>
        internal int Selected { get; set; }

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

        /// <summary>Adds a menu within this one.</summary>
        public Menu AddMenu(string label)
        {
            var submenu = new Menu(Gate, this);
            Add(new(this, label, MenuItemKind.Submenu, null, 0, 0, 1, null) { Submenu = submenu }, 0);
            return submenu;
        }

        internal MenuItem? ItemAt(int index) => index < _items.Count ? (MenuItem?)_items[index] : null;

        private MenuItem Add(MenuItem item, int value)
        {
            lock (Gate)
            {
                item.Value = value;
                _items.Add(item);
                return item;
            }
        }
    }
}
