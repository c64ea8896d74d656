using System;

namespace NanoLcd.Panel
{
    /// <summary>
    /// A screen that shows named values on pages, with alerts and a menu. Set things from any thread, and call <see cref="Tick"/> from one.
    /// </summary>
    /// <remarks>
    /// Names are alike in any letter case. A bad name or layout throws <see cref="ArgumentException"/>, and going past one of the
    /// <see cref="PanelLimits"/> throws <see cref="InvalidOperationException"/>. Either way nothing changes.
    /// </remarks>
    public sealed partial class StatusPanel
    {
        private const int LongestHistory = 40;

        private readonly Gate _gate;
        private readonly ValueTable _values = new();
        private readonly Reading _reading;
        private readonly PageBook _pages;
        private readonly RuleBook _rules;
        private readonly BoundItems _boundItems;
        private readonly Bindings _bindings;
        private readonly Stage _stage;
        private readonly Lamp _lamp;

        // It takes heap only once it is used.
        private JsonValues? _json;

        /// <summary>Takes over a screen.</summary>
        /// <param name="screen">The screen.</param>
        /// <param name="keypad">The buttons, if there are any.</param>
        public StatusPanel(Screen screen, Keypad? keypad = null)
        {
            ArgumentNullException.ThrowIfNull(screen, nameof(screen));
            _screen = screen;
            _hasColour = screen.HasColour;
            _keypad = keypad;
            _clock = screen.Clock;
            _gate = new Gate(_clock);
            _reading = new Reading(_values, screen.Columns);
            var histories = new Histories(_values, _reading, screen.Columns < LongestHistory ? screen.Columns : LongestHistory);
            _pages = new PageBook(_values, histories);
            _rules = new RuleBook(_values, _reading, ValueFlags.Ruled);
            _boundItems = new BoundItems(_values, _reading);
            _bindings = new Bindings(_values);
            Menu = new Menu(_gate, null) { Bound = _boundItems };
            _stage = new Stage(screen, _values, _reading, histories, _pages, _rules, Menu);
            _lamp = _stage.Lamp;
            _stage.MenuView.HasOneButton = keypad != null && keypad.HasOneButton;
        }

        /// <summary>The screen that the panel draws on.</summary>
        public Screen Screen => _screen;

        /// <summary>The menu; empty at first.</summary>
        public Menu Menu { get; }

        /// <summary>Sets a value. It is only ever text: braces and bars in it are shown. Bars and sparklines read the number at its start.</summary>
        public void Set(string name, string text)
        {
            char[] nameCells = Names.From(name);
            char[] cells = Chars.TrimmedCells(Limited(text));
            SetCells(nameCells, 0, nameCells.Length, cells, 0, cells.Length);
        }

        /// <summary>Sets a value to a whole number.</summary>
        public void Set(string name, int number) => Set(name, number.ToString());

        /// <summary>Sets a value to a number with so many decimals, 0 to 6. NaN shows as <c>--</c>.</summary>
        public void Set(string name, double number, int decimals) => Set(name, NumberText.Of(number, decimals, DecimalMark));

        /// <summary>
        /// Sets one of up to four values of the host's own, such as its uptime. Pages can use them, but they appear by themselves
        /// only until another value is set. They do not count towards the limits.
        /// </summary>
        public void SetSystemValue(string name, string text)
        {
            char[] nameCells = Names.From(name);
            char[] cells = Chars.TrimmedCells(Limited(text));
            lock (_gate)
            {
                _gate.IsDue |= _values.SetSystem(nameCells, cells, _gate.Time.Read());
                _gate.IsDue |= _values.Touched != 0;
            }
        }

        /// <summary>Sets a value for each member of a JSON object, all or none: <c>{"a":{"b":[1]}}</c> sets <c>a.b.0</c>.</summary>
        public void SetJson(string json)
        {
            ArgumentNullException.ThrowIfNull(json, nameof(json));
            char[] text = json.ToCharArray();
            int start = 0;
            int end = text.Length;
            Chars.Trim(text, ref start, ref end);
            SetJson(text, start, end);
        }

        /// <summary>Adds a page or replaces it.</summary>
        /// <param name="name">Its name.</param>
        /// <param name="layout">Rows divided by <c>|</c>, with fields such as <c>{temp}</c>, <c>{temp:5}</c>, <c>{load:bar}</c>, <c>{load:spark}</c> and <c>{temp:big}</c>.</param>
        public void DefinePage(string name, string layout) => DefinePage(name, Words.Untrimmed(Limited(layout)));

        /// <summary>Brings a page forward. Rotation then waits half a minute.</summary>
        public void ShowPage(string name)
        {
            lock (_gate)
            {
                _stage.Pages.GoTo(_pages.Require(name), _gate.Time.Read(), held: true);
                _gate.Invalidate();
            }
        }

        /// <summary>Removes the page of that name; or else the value with all that belongs to it; or else the map.</summary>
        public void Drop(string name)
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                int page = _pages.Find(cells);
                if (page >= 0)
                {
                    DropPage(page);
                }
                else if (!TryDropValue(_values.Find(cells)) && !TryDropMap(cells))
                {
                    throw new ArgumentException("there is no page or value '" + new string(cells) + "'");
                }

                Rethink();
            }
        }

        /// <summary>Covers everything, and any earlier alert, until a key or <see cref="ClearAlert"/>. It wakes the backlight.</summary>
        public void Alert(string text) => Alert(new Words(Limited(text)));

        /// <summary>Takes every alert away.</summary>
        public void ClearAlert()
        {
            lock (_gate)
            {
                if (_stage.Alert.IsUp)
                {
                    Alert(string.Empty);
                }
            }
        }

        /// <summary>The same as the public one, from text that it overwrites: a full C3 has no room for copies of a long one.</summary>
        internal void Alert(Words text)
        {
            RequireLength(text.Length);
            text.ToCells();
            Chars.Trim(text.Text, ref text.Start, ref text.End);
            lock (_gate)
            {
                _stage.Alert.Show(Chars.Copy(text.Text, text.Start, text.End));
                _lamp.WokenAt = _gate.Time.Read();
                _gate.Invalidate();
            }
        }

        /// <summary>The same as the public one, from text that it overwrites.</summary>
        internal void DefinePage(string name, Words layout)
        {
            char[] cells = Names.From(name);
            RequireLength(layout);
            lock (_gate)
            {
                _pages.Define(cells, layout, _screen.Columns, _screen.Rows);
                if (_pages.Count == 1)
                {
                    _stage.Pages.GoTo(0, _gate.Time.Read(), held: false);
                }

                _gate.Invalidate();
            }
        }

        /// <summary>Sets a value from trimmed cells. If the name is known, that allocates nothing.</summary>
        internal void SetCells(char[] name, int nameStart, int nameEnd, char[] text, int start, int end)
        {
            lock (_gate)
            {
                // First, because a refusal may take the old text away.
                bool wasDue = _gate.IsDue;
                _gate.IsDue = true;
                long now = _gate.Time.Read();
                _gate.IsDue = _values.Set(name, nameStart, nameEnd, text, start, end, now) || wasDue;
                if (_values.Touched != 0)
                {
                    Settle(now);
                }
            }
        }

        /// <summary>The same as the public one, on trimmed text that it may overwrite.</summary>
        internal void SetJson(char[] text, int start, int end)
        {
            if (start == end || text[start] != '{')
            {
                throw new ArgumentException("the JSON must be an object");
            }

            lock (_gate)
            {
                _json ??= new JsonValues(_values);
                _gate.IsDue = true;
                long now = _gate.Time.Read();
                _json.Set(text, start, end, _reading.Mark, now);
                if (_values.Touched != 0)
                {
                    Settle(now);
                }
            }
        }

        private void DropPage(int page)
        {
            string name = _pages.NameOf(page);
            _rules.RemoveAbout(name);
            _turns?.RemoveAbout(name);
            _stage.Pages.Remove(page);
        }

        private bool TryDropMap(char[] name) => Extras.AreBuilt && _reading.Maps != null && _reading.Maps.Remove(name);

        private bool TryDropValue(int value)
        {
            if (value < 0)
            {
                return false;
            }

            bool hadAny = _values.Has(value, ValueFlags.IsSet | ValueFlags.OwnStaleTime);
            _values.TryForget(value);
            _values.Unmark(value, ValueFlags.OwnStaleTime);
            _reading.WallClock?.Redo();
            if (_boundItems.RemoveFor(value))
            {
                _stage.MenuView.Close();
                hadAny = true;
            }

            foreach (Shelf? shelf in new[] { _publications, _bindings, _calculations, _turns, _rules })
            {
                hadAny |= shelf != null && shelf.RemoveFor(value);
            }

            return hadAny;
        }

        private static string Limited(string text)
        {
            ArgumentNullException.ThrowIfNull(text, nameof(text));
            RequireLength(text.Length);
            return text;
        }

        // A listed layout may be longer than its cells.
        private static void RequireLength(Words layout)
        {
            if (layout.Length > PanelLimits.Line)
            {
                layout.ToCells();
                RequireLength(layout.Length - (layout.Text[layout.End - 1] == '|' ? 1 : 0));
            }
        }

        private static void RequireLength(int length)
        {
            if (length > PanelLimits.Line)
            {
                throw new InvalidOperationException("a text has at most " + PanelLimits.Line + " characters");
            }
        }
    }
}
