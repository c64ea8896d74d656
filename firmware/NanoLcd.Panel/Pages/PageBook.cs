using System;

namespace NanoLcd.Panel
{
    /// <summary>The pages in their order. Each is one entry of the store: its name, and then its compiled layout.</summary>
    internal sealed class PageBook
    {
        private readonly byte[] _entries = new byte[PanelLimits.Pages];
        private readonly byte[] _nameLengths = new byte[PanelLimits.Pages];
        private readonly ValueTable _values;
        private readonly TextStore _store;
        private readonly Histories _histories;

        public PageBook(ValueTable values, Histories histories)
        {
            _values = values;
            _store = values.Store;
            _histories = histories;
        }

        /// <summary>Counts the pages that have come and gone.</summary>
        internal int Changes;

        public int Count { get; private set; }

        public string NameOf(int page) => Chars.ToText(_store.Text, _store.Start[_entries[page]], StartOf(page));

        public int StartOf(int page) => _store.Start[_entries[page]] + _nameLengths[page];

        public int EndOf(int page) => _store.Start[_entries[page]] + _store.Length[_entries[page]];

        /// <summary>Gives where the row of a layout that begins at a place ends, and whether it has big digits.</summary>
        public static int EndOfRow(char[] layout, int at, int end, Field field, out bool isBig)
        {
            isBig = false;
            while ((at = Field.EndOfLiteral(layout, at, end)) < end && layout[at] != Field.RowBreak)
            {
                at = field.Unpack(layout, at);
                isBig |= field.Kind == FieldKind.Big;
            }

            return at;
        }

        public int Find(char[] name)
        {
            int page = Count - 1;
            while (page >= 0 && (_nameLengths[page] != name.Length || !Names.AreAlike(_store.Text, _store.Start[_entries[page]], name, 0, name.Length)))
            {
                page--;
            }

            return page;
        }

        /// <summary>Adds a page or replaces it. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, string source, int columns, int rows)
        {
            int page = Find(name);
            if (page < 0 && Count == PanelLimits.Pages)
            {
                throw new InvalidOperationException("there are at most " + PanelLimits.Pages + " pages");
            }

            try
            {
                var layout = new Layout(source, _values, columns, name.Length);
                layout.Compile();
                RequireHeight(layout, name.Length, rows);
                RequireSparklines(layout, name.Length, page);
                Array.Copy(name, layout.Compiled, name.Length);
                int entry = _store.Put(page < 0 ? -1 : _entries[page], layout.Compiled, layout.End);
                Changes += page < 0 ? 1 : 0;
                page = page < 0 ? Count++ : page;
                _entries[page] = (byte)entry;
                _nameLengths[page] = (byte)name.Length;
            }
            finally
            {
                Sweep();
            }
        }

        public void Remove(int page)
        {
            _store.Remove(_entries[page]);
            Count--;
            Changes++;
            Array.Copy(_entries, page + 1, _entries, page, Count - page);
            Array.Copy(_nameLengths, page + 1, _nameLengths, page, Count - page);
            Sweep();
        }

        // The last row may be big without room for it: its digits are then plain.
        private static void RequireHeight(Layout layout, int at, int glassRows)
        {
            var field = new Field();
            int rows = 1;
            while ((at = EndOfRow(layout.Compiled, at, layout.End, field, out bool isBig) + 1) <= layout.End)
            {
                rows += isBig ? 2 : 1;
            }

            if (rows > glassRows)
            {
                throw new ArgumentException("the page needs " + rows + " rows, and the display has " + glassRows);
            }
        }

        private void RequireSparklines(Layout layout, int start, int replaced)
        {
            MarkPages(except: replaced);
            Mark(layout.Compiled, start, layout.End);
            int sparklines = 0;
            for (int value = 0; value < _values.Room; value++)
            {
                sparklines += _values.Has(value, ValueFlags.Sparkline) ? 1 : 0;
            }

            if (sparklines > PanelLimits.Sparklines)
            {
                throw new InvalidOperationException("at most " + PanelLimits.Sparklines + " values can be sparklines");
            }
        }

        private void Sweep()
        {
            MarkPages(except: -1);
            _histories.FollowMarks();
            _values.FreeUnused();
        }

        private void MarkPages(int except)
        {
            _values.UnmarkAll(ValueFlags.OnPage | ValueFlags.Sparkline);
            for (int page = 0; page < Count; page++)
            {
                if (page != except)
                {
                    Mark(_store.Text, StartOf(page), EndOf(page));
                }
            }
        }

        private void Mark(char[] layout, int at, int end)
        {
            var field = new Field();
            while (field.TryNext(layout, ref at, end))
            {
                _values.Mark(field.Value, field.Kind == FieldKind.Spark ? ValueFlags.OnPage | ValueFlags.Sparkline : ValueFlags.OnPage);
            }
        }
    }
}
