using System;

namespace NanoLcd.Panel
{
    /// <summary>The pages in their order. Each is its name, and then its compiled layout.</summary>
    internal sealed class PageBook : Shelf
    {
        public const int UsualStay = -1;

        private readonly byte[] _nameLengths = new byte[PanelLimits.Pages];
        private readonly Histories _histories;

        // Each page's own seconds, plus one. Null until a page has any.
        private int[]? _stays;

        public PageBook(ValueTable values, Histories histories)
            : base(values, PanelLimits.Pages) => _histories = histories;

        public override object Describe(int page) => Names.AsWord(NameOf(page)) + " " + LayoutText.Of(Values, LayoutOf(page), EndOf(page));

        public string NameOf(int page) => Chars.ToText(Text, StartOf(page), LayoutOf(page));

        /// <summary>Gives where a page's layout begins.</summary>
        public int LayoutOf(int page) => StartOf(page) + _nameLengths[page];

        public int Find(char[] name)
        {
            int page = Count - 1;
            while (page >= 0 && (_nameLengths[page] != name.Length || !Names.AreAlike(Text, StartOf(page), name, 0, name.Length)))
            {
                page--;
            }

            return page;
        }

        public int Require(string name)
        {
            char[] cells = Names.From(name);
            int page = Find(cells);
            return page >= 0 ? page : throw new ArgumentException("there is no page '" + new string(cells) + "'");
        }

        /// <summary>Gives how long a page stays, or <see cref="UsualStay"/>.</summary>
        public int StayOf(int page) => _stays == null || page >= Count ? UsualStay : _stays[page] - 1;

        public void SetStay(int page, int seconds) => (_stays ??= new int[PanelLimits.Pages + 1])[page] = seconds + 1;

        /// <summary>Adds a page or replaces it. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, Words layout, int columns, int rows)
        {
            int found = Find(name);
            int page = found < 0 ? Count : found;
            RequirePlace(page, "pages");
            try
            {
                Layout.Compile(layout, Values, columns);
                RequireHeight(layout, rows);
                MarkPages(except: page);
                Layout.Mark(Values, layout.Text, layout.Start, layout.End, ValueFlags.OnPage);
                _histories.RequireRoom();
                Put(page, name, layout);
                _nameLengths[page] = (byte)name.Length;
            }
            finally
            {
                Sweep();
            }
        }

        public void Remove(int page)
        {
            RemoveAt(page);
            Array.Copy(_nameLengths, page + 1, _nameLengths, page, Count - page);
            if (_stays != null)
            {
                Array.Copy(_stays, page + 1, _stays, page, Count + 1 - page);
            }

            Sweep();
        }

        public override void Sweep()
        {
            MarkPages(except: -1);
            _histories.FollowMarks();
            Values.FreeUnused();
        }

        // The last row may be big without room for it: its digits are then plain.
        private static void RequireHeight(Words layout, int glassRows)
        {
            var field = new Field();
            int rows = 1;
            for (int at = layout.Start; (at = field.EndOfRow(layout.Text, at, layout.End, out bool isBig) + 1) <= layout.End;)
            {
                rows += isBig ? 2 : 1;
            }

            if (rows > glassRows)
            {
                throw new ArgumentException("the page needs " + rows + " rows, and the display has " + glassRows);
            }
        }

        private void MarkPages(int except)
        {
            Values.UnmarkAll(ValueFlags.OnPage | ValueFlags.Sparkline);
            for (int page = 0; page < Count; page++)
            {
                if (page != except)
                {
                    Layout.Mark(Values, Text, LayoutOf(page), EndOf(page), ValueFlags.OnPage);
                }
            }
        }
    }
}
