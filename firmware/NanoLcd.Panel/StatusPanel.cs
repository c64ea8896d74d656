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
        private readonly Stage _stage;
        private readonly Lamp _lamp = new();

        /// <summary>Takes over a screen.</summary>
        /// <param name="screen">The screen.</param>
        /// <param name="keypad">The buttons, if there are any.</param>
        public StatusPanel(Screen screen, Keypad? keypad = null)
        {
            ArgumentNullException.ThrowIfNull(screen, nameof(screen));
            _screen = screen;
            _keypad = keypad;
            _clock = screen.Clock;
            _gate = new Gate(_clock);
            _reading = new Reading(_values, screen.Columns);
            var histories = new Histories(_values, _reading, screen.Columns < LongestHistory ? screen.Columns : LongestHistory);
            _pages = new PageBook(_values, histories);
            Menu = new Menu(_gate, null);
            _stage = new Stage(screen, _values, _reading, histories, _pages, Menu);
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
            }
        }

        /// <summary>Adds a page or replaces it.</summary>
        /// <param name="name">Its name.</param>
        /// <param name="layout">Rows divided by <c>|</c>, with fields such as <c>{temp}</c>, <c>{temp:5}</c>, <c>{load:bar}</c>, <c>{load:spark}</c> and <c>{temp:big}</c>.</param>
        public void DefinePage(string name, string layout)
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                _pages.Define(cells, Limited(layout), _screen.Columns, _screen.Rows);
                if (_pages.Count == 1)
                {
                    _stage.Pages.GoTo(0, _gate.Time.Read(), held: false);
                }

                _gate.Invalidate();
            }
        }

        /// <summary>Brings a page forward. Rotation then waits half a minute.</summary>
        public void ShowPage(string name)
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                int page = _pages.Find(cells);
                if (page < 0)
                {
                    throw new ArgumentException("there is no page '" + new string(cells) + "'");
                }

                _stage.Pages.GoTo(page, _gate.Time.Read(), held: true);
                _gate.Invalidate();
            }
        }

        /// <summary>Removes the page of that name or, if there is none, the value.</summary>
        public void Drop(string name)
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                int page = _pages.Find(cells);
                if (page >= 0)
                {
                    _stage.Pages.Remove(page);
                }
                else if (!_values.TryForget(_values.Find(cells)))
                {
                    throw new ArgumentException("there is no page or value '" + new string(cells) + "'");
                }

                _values.FreeUnused();
                _gate.Invalidate();
            }
        }

        /// <summary>Covers everything, and any earlier alert, until a key or <see cref="ClearAlert"/>. It wakes the backlight.</summary>
        public void Alert(string text)
        {
            char[] cells = Chars.TrimmedCells(Limited(text));
            lock (_gate)
            {
                _stage.ShowAlert(cells);
                _lamp.WokenAt = _gate.Time.Read();
                _gate.Invalidate();
            }
        }

        /// <summary>Takes the alert away.</summary>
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

        /// <summary>Sets a value from trimmed cells. If the name is known, that allocates nothing.</summary>
        internal void SetCells(char[] name, int nameStart, int nameEnd, char[] text, int start, int end)
        {
            lock (_gate)
            {
                if (_values.Set(name, nameStart, nameEnd, text, start, end, _gate.Time.Read()))
                {
                    _gate.IsDue = true;
                }
            }
        }

        /// <summary>Updates a known value, named in ASCII, from trimmed cells. False means: take the usual way.</summary>
        internal bool TryUpdate(byte[] name, int start, int length, int hash, char[] text, int count)
        {
            lock (_gate)
            {
                int value = _values.FindToUpdate(name, start, length, hash, count);
                if (value >= 0 && _values.Update(value, text, 0, count, _gate.Time.Read()))
                {
                    _gate.IsDue = true;
                }

                return value >= 0;
            }
        }

        private static string Limited(string text)
        {
            ArgumentNullException.ThrowIfNull(text, nameof(text));
            if (text.Length > PanelLimits.Line)
            {
                throw new InvalidOperationException("a text has at most " + PanelLimits.Line + " characters");
            }

            return text;
        }
    }
}
