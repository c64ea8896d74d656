using System;

namespace NanoLcd.Panel
{
    /// <summary>The menu items that stand for values. They are kept as text, and become objects only while they are shown or changed.</summary>
    /// <remarks>Each is one entry of the store: its value, its kind, the length of its terms, the terms as a line has them, and its label.</remarks>
    internal sealed class BoundItems
    {
        public const string StepWord = " step ";

        private const int ValueAt = 0, KindAt = 1, TermsLengthAt = 2, TermsAt = 3;

        private readonly byte[] _entries = new byte[PanelLimits.BoundItems];
        private readonly ValueTable _values;
        private readonly TextStore _store;
        private readonly Reading _reading;

        public BoundItems(ValueTable values, Reading reading)
        {
            _values = values;
            _store = values.Store;
            _reading = reading;
        }

        /// <summary>Counts the items that have come, changed and gone.</summary>
        internal int Changes;

        public int Count { get; private set; }

        public int ValueOf(int item) => _store.Text[StartOf(item) + ValueAt];

        public MenuItemKind KindOf(int item) => (MenuItemKind)_store.Text[StartOf(item) + KindAt];

        /// <summary>Gives <c>5..30 step 0.5</c> for a number, <c>eco|full</c> for a choice, and else nothing.</summary>
        public string TermsOf(int item) => Chars.ToText(_store.Text, StartOf(item) + TermsAt, LabelStartOf(item));

        public string LabelOf(int item) => Chars.ToText(_store.Text, LabelStartOf(item), StartOf(item) + _store.Length[_entries[item]]);

        /// <summary>Adds an item, or replaces the one of that value. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, MenuItemKind kind, char[] terms, char[] label)
        {
            try
            {
                int value = _values.Reserve(name, 0, name.Length);
                int item = IndexOf(value);
                if (item == PanelLimits.BoundItems)
                {
                    throw new InvalidOperationException("there are at most " + PanelLimits.BoundItems + " menu items");
                }

                char[] entry = new char[TermsAt + terms.Length + label.Length];
                entry[ValueAt] = (char)value;
                entry[KindAt] = (char)kind;
                entry[TermsLengthAt] = (char)terms.Length;
                Array.Copy(terms, 0, entry, TermsAt, terms.Length);
                Array.Copy(label, 0, entry, TermsAt + terms.Length, label.Length);
                bool isSame = item < Count && _store.Length[_entries[item]] == entry.Length && Chars.Same(_store.Text, StartOf(item), entry, 0, entry.Length);
                Changes += isSame ? 0 : 1;
                _entries[item] = (byte)_store.Put(item < Count ? _entries[item] : -1, entry, entry.Length);
                Count += item == Count ? 1 : 0;
                _values.Mark(value, ValueFlags.InMenu);
            }
            finally
            {
                _values.FreeUnused();
            }
        }

        /// <summary>Takes away the item of a value, and tells whether there was one.</summary>
        public bool RemoveFor(int value)
        {
            int item = IndexOf(value);
            if (item == Count)
            {
                return false;
            }

            _store.Remove(_entries[item]);
            _values.Unmark(value, ValueFlags.InMenu);
            Count--;
            Changes++;
            Array.Copy(_entries, item + 1, _entries, item, Count - item);
            return true;
        }

        /// <summary>Makes an item as it is now.</summary>
        public MenuItem Load(Menu menu, int index)
        {
            int value = ValueOf(index);
            string name = _values.NameOf(value);
            string label = LabelOf(index);
            MenuItem item = Create(menu, KindOf(index), TermsOf(index), label.Length > 0 ? label : name);
            item.Name = name;
            if (item.Kind != MenuItemKind.Action)
            {
                Read(item, value);
            }

            return item;
        }

        private static MenuItem Create(Menu menu, MenuItemKind kind, string terms, string label)
        {
            if (kind == MenuItemKind.Number)
            {
                var number = new Number();
                int step = terms.IndexOf(StepWord);
                NumberRange.TryRead(terms.ToCharArray(), 0, step, number, out double lowest, out double highest);
                number.ReadBare(terms.Substring(step + StepWord.Length), DecimalMark.Point);
                return menu.CreateDecimal(label, lowest, highest, number.Value, null);
            }

            if (kind != MenuItemKind.Choice)
            {
                return new MenuItem(menu, label, kind, null, 0, kind == MenuItemKind.Toggle ? 1 : 0, 1, null);
            }

            string[] words = terms.Split('|');
            char[][] options = new char[words.Length][];
            for (int i = 0; i < words.Length; i++)
            {
                options[i] = words[i].ToCharArray();
            }

            return new MenuItem(menu, label, kind, null, 0, options.Length - 1, 1, options);
        }

        // The menu shows what the value is, even if that is not one that the item could be set to.
        private void Read(MenuItem item, int value)
        {
            Reading reading = _reading;
            reading.Take(value, 0);
            if (item.Kind == MenuItemKind.Number && reading.IsNumber)
            {
                item.Approach(reading.Number.Value);
                reading.TryFit(PanelLimits.Line, Reading.AsWritten, item.Decimals + Reading.ModestDecimals);
            }

            string text = Chars.ToText(reading.Text, reading.Start, reading.Start + reading.Count);
            item.Shown = reading.IsAbsent ? "--" : text;
            if (item.Kind == MenuItemKind.Toggle)
            {
                item.Approach(text.ToLower() is "on" or "true" or "yes" or "1" ? 1 : 0);
            }
            else if (item.Kind == MenuItemKind.Choice)
            {
                item.Approach(item.IndexOfOption(text.ToCharArray()));
            }
        }

        private int StartOf(int item) => _store.Start[_entries[item]];

        private int LabelStartOf(int item) => StartOf(item) + TermsAt + _store.Text[StartOf(item) + TermsLengthAt];

        private int IndexOf(int value)
        {
            int item = 0;
            while (item < Count && ValueOf(item) != value)
            {
                item++;
            }

            return item;
        }
    }
}
