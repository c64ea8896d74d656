using System;

namespace NanoLcd.Panel
{
    /// <summary>The pages in their order. Each is one array: its name, and then its compiled layout.</summary>
    internal sealed class PageBook
    {
        private readonly char[]?[] _pages = new char[PanelLimits.Pages][];
        private readonly byte[] _nameLengths = new byte[PanelLimits.Pages];
        private readonly ValueTable _values;

        public PageBook(ValueTable values) => _values = values;

        public int Count { get; private set; }

        public char[] EntryOf(int page) => _pages[page]!;

        public int LayoutStartOf(int page) => _nameLengths[page];

        public int Find(char[] name)
        {
            int page = Count - 1;
            while (page >= 0 && (_nameLengths[page] != name.Length || !Names.Begins(EntryOf(page), name)))
            {
                page--;
            }

            return page;
        }

        /// <summary>Adds a page or replaces it. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, Layout layout, int glassRows)
        {
            int page = Find(name);
            if (page < 0 && Count == PanelLimits.Pages)
            {
                throw new InvalidOperationException("there are at most " + PanelLimits.Pages + " pages");
            }

            try
            {
                layout.Compile(glassRows);
                _values.Charge(name.Length + layout.Length - (page < 0 ? 0 : EntryOf(page).Length));
                page = page < 0 ? Count++ : page;
                _pages[page] = Names.Join(name, layout.Compiled, layout.Length);
                _nameLengths[page] = (byte)name.Length;
            }
            finally
            {
                Sweep();
            }
        }

        public void Remove(int page)
        {
            _values.Charge(-EntryOf(page).Length);
            for (Count--; page < Count; page++)
            {
                _pages[page] = _pages[page + 1];
                _nameLengths[page] = _nameLengths[page + 1];
            }

            _pages[Count] = null;
            Sweep();
        }

        public void Sweep()
        {
            bool[] shown = new bool[_values.End];
            bool[] sparked = new bool[_values.End];
            for (int page = 0; page < Count; page++)
            {
                char[] entry = EntryOf(page);
                for (int i = _nameLengths[page]; i < entry.Length; i++)
                {
                    if (Layout.IsField(entry[i]))
                    {
                        shown[entry[i + 1] - ' '] = true;
                        sparked[entry[i + 1] - ' '] |= entry[i] == (char)FieldKind.Spark;
                    }
                }
            }

            _values.Sweep(shown, sparked);
        }
    }
}
