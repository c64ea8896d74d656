using System;

namespace NanoLcd.Panel
{
    /// <summary>The menu items that stand for values. They are kept as text, and become objects only while they are shown or changed.</summary>
    /// <remarks>Each is its value, its kind, the length of its terms, the terms as a line has them, and its label.</remarks>
    internal sealed class BoundItems : Shelf
    {
        public const string StepWord = " step ";

        private const int KindAt = 1, TermsLengthAt = 2, TermsAt = 3;

        private readonly Reading _reading;

        public BoundItems(ValueTable values, Reading reading)
            : base(values, PanelLimits.BoundItems) => _reading = reading;

        public static bool IsOn(string text) => text.ToLower() is "on" or "true" or "yes" or "1";

        public static string TermsOf(string[] options)
        {
            string terms = string.Empty;
            bool areWhole = options.Length > 1;
            foreach (string option in options)
            {
                char[] cells = Chars.TrimmedCells(option);
                areWhole &= cells.Length > 0 && option.IndexOf('|') < 0 && option.IndexOf('"') < 0;
                terms += (terms.Length > 0 ? "|" : string.Empty) + Chars.ToText(cells, 0, cells.Length);
            }

            return areWhole ? terms : throw new ArgumentException("a choice has two or more options divided by |, such as eco|full");
        }

        public override object Describe(int item)
        {
            int value = ValueOf(item);
            int label = StartOf(item) + TermsAt + Text[StartOf(item) + TermsLengthAt];
            return new BoundItem
            {
                Name = Values.NameOf(value),
                Kind = (MenuItemKind)Text[StartOf(item) + KindAt],
                Terms = Chars.ToText(Text, StartOf(item) + TermsAt, label),
                Label = Chars.ToText(Text, label, EndOf(item)),
                Text = Values.IsSet(value) ? Values.TextOf(value) : null,
                FollowsTopic = Values.Has(value, ValueFlags.Bound),
                Bit = 1L << value,
            };
        }

        public BoundItem? Find(char[] name)
        {
            int item = IndexOfValue(Values.Find(name));
            return item < Count ? (BoundItem)Describe(item) : null;
        }

        /// <summary>Adds an item, or replaces the one of that value. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, MenuItemKind kind, string terms, string label)
        {
            try
            {
                int value = Values.Reserve(name, 0, name.Length);
                Values.RequireUnderived(value);
                int item = IndexOfValue(value);
                RequirePlace(item, "menu items");
                BoundItem? old = item < Count ? (BoundItem)Describe(item) : null;
                Put(item, new[] { (char)value, (char)kind, (char)terms.Length }, Words.Untrimmed(terms + label));
                Values.Mark(value, ValueFlags.Setting);
                if (old != null && (old.Kind != kind || old.Terms != terms || old.Label != label))
                {
                    Changes++;
                }
            }
            finally
            {
                Values.FreeUnused();
            }
        }

        /// <summary>Makes an item as it is now.</summary>
        public MenuItem Load(Menu menu, int index)
        {
            var bound = (BoundItem)Describe(index);
            MenuItem item = Create(menu, bound.Kind, bound.Terms, bound.Label.Length > 0 ? bound.Label : bound.Name);
            item.Name = bound.Name;
            if (item.Kind != MenuItemKind.Action)
            {
                Read(item, ValueOf(index));
            }

            return item;
        }

        protected override void RemoveAt(int item)
        {
            Values.Unmark(ValueOf(item), ValueFlags.Setting);
            base.RemoveAt(item);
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
                Number number = reading.Number;
                item.Approach(number.Value);
                if (item.Lean != 0 && item.IsWithinLimits(number.Value))
                {
                    item.Untouched = (number.IsNegative ? "-" : string.Empty) + Chars.ToText(number.Text, number.DigitsStart, number.End);
                }

                reading.TryFit(PanelLimits.Line, Reading.AsWritten, item.Decimals + Reading.ModestDecimals);
            }

            string text = reading.ToString();
            item.Shown = reading.IsAbsent ? "--" : text;
            if (item.Kind == MenuItemKind.Toggle)
            {
                item.Approach(IsOn(text) ? 1 : 0);
            }
            else if (item.Kind == MenuItemKind.Choice)
            {
                item.Approach(item.IndexOfOption(text.ToCharArray()));
            }
        }
    }
}
