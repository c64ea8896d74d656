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
        private const int LongestSeconds = 1_000_000_000;

        private readonly ValueTable _values;
        private readonly PageBook _pages;
        private char[]? _alert;
        private int _rotationSeconds = 5;

        /// <summary>Takes over a screen.</summary>
        /// <param name="screen">The screen.</param>
        /// <param name="keypad">The buttons, if there are any.</param>
        public StatusPanel(Screen screen, Keypad? keypad = null)
        {
            ArgumentNullException.ThrowIfNull(screen, nameof(screen));
            Screen = screen;
            _keypad = keypad;
            _time = new SteadyTime(screen.Clock);
            _values = new ValueTable(screen.Columns < 40 ? screen.Columns : 40);
            _pages = new PageBook(_values);
            _canvas = new Canvas(screen);
            _pageView = new PageView(_canvas, _values);
            Menu = new Menu(this, null);
        }

        /// <summary>The screen that the panel draws on.</summary>
        public Screen Screen { get; }

        /// <summary>The menu; empty at first.</summary>
        public Menu Menu { get; }

        /// <summary>How long each page stays: 5 at first; 0 stops rotation. A page stays longer while its text scrolls past once.</summary>
        public int RotationSeconds
        {
            get => _rotationSeconds;
            set => Change(ref _rotationSeconds, value, LongestSeconds, "the rotation time");
        }

        /// <summary>After how long without an update a value shows as <c>--</c>. 0, at first, is never.</summary>
        public int StaleSeconds
        {
            get => (int)(_values.StaleMilliseconds / 1000);
            set
            {
                int seconds = 0;
                lock (Gate)
                {
                    Change(ref seconds, value, LongestSeconds, "the stale time");
                    _values.StaleMilliseconds = seconds * 1000L;
                }
            }
        }

        internal object Gate { get; } = new();

        /// <summary>Sets a value. It is only ever text: braces and bars in it are shown. Bars and sparklines read the number at its start.</summary>
        public void Set(string name, string text) => Set(name, text, system: false);

        /// <summary>Sets a value to a whole number.</summary>
        public void Set(string name, int number) => Set(name, number.ToString(), system: false);

        /// <summary>Sets a value to a number with so many decimals, 0 to 6. NaN shows as <c>--</c>.</summary>
        public void Set(string name, double number, int decimals) => Set(name, Numbers.Format(number, decimals), system: false);

        /// <summary>
        /// Sets one of up to four values of the host's own, such as its uptime. Pages can use them, but they appear by themselves
        /// only until another value is set. They do not count towards the limits.
        /// </summary>
        public void SetSystemValue(string name, string text) => Set(name, text, system: true);

        /// <summary>Adds a page or replaces it.</summary>
        /// <param name="name">Its name.</param>
        /// <param name="layout">Rows divided by <c>|</c>, with fields such as <c>{temp}</c>, <c>{temp:5}</c>, <c>{load:bar}</c>, <c>{load:spark}</c> and <c>{temp:big}</c>.</param>
        public void DefinePage(string name, string layout)
        {
            char[] cells = Names.From(name);
            lock (Gate)
            {
                _pages.Define(cells, new Layout(Limited(layout), _values, Screen.Columns), Screen.Rows);
                if (_pages.Count == 1)
                {
                    GoTo(0, held: false);
                }

                Invalidate();
            }
        }

        /// <summary>Brings a page forward. Rotation then waits half a minute.</summary>
        public void ShowPage(string name)
        {
            char[] cells = Names.From(name);
            lock (Gate)
            {
                int page = _pages.Find(cells);
                GoTo(page >= 0 ? page : throw new ArgumentException("there is no page '" + new string(cells) + "'"), held: true);
            }
        }

        /// <summary>Removes the page of that name or, if there is none, the value.</summary>
        public void Drop(string name)
        {
            char[] cells = Names.From(name);
            lock (Gate)
            {
                int page = _pages.Find(cells);
                int value = _values.Find(cells);
                if (page >= 0)
                {
                    _pages.Remove(page);
                    _page = _pages.Count == 0 ? 0 : page < _page ? _page - 1 : _page;
                }
                else
                {
                    _values.Forget(value >= 0 && _values.IsSet(value) ? value : throw new ArgumentException("there is no page or value '" + new string(cells) + "'"));
                    _pages.Sweep();
                }

                Invalidate();
            }
        }

        /// <summary>Covers everything, and any earlier alert, until a key or <see cref="ClearAlert"/>. It wakes the backlight.</summary>
        public void Alert(string text)
        {
            char[] cells = Cells.From(Limited(text));
            cells = Names.Trim(cells, 0, cells.Length);
            lock (Gate)
            {
                // A host that repeats its alert must not send the scrolling back to the start each time.
                if (_alert == null || _alert.Length != cells.Length || !Names.Begins(_alert, cells))
                {
                    _canvas.Rewind();
                }

                _alert = cells.Length > 0 ? cells : null;
                _wokenAt = _time.Read();
                Invalidate();
            }
        }

        /// <summary>Takes the alert away.</summary>
        public void ClearAlert()
        {
            lock (Gate)
            {
                if (_alert != null)
                {
                    Alert(string.Empty);
                }
            }
        }

        private static string Limited(string text)
        {
            ArgumentNullException.ThrowIfNull(text, nameof(text));
            return text.Length <= PanelLimits.Line ? text : throw new InvalidOperationException("a text has at most " + PanelLimits.Line + " characters");
        }

        private void Set(string name, string text, bool system)
        {
            char[] nameCells = Names.From(name);
            char[] cells = Cells.From(Limited(text));
            cells = Names.Trim(cells, 0, cells.Length);
            lock (Gate)
            {
                _values.Set(nameCells, cells, system, _time.Read());
                Invalidate();
            }
        }

        private void Change(ref int setting, int value, int highest, string what)
        {
            if (value < 0 || value > highest)
            {
                throw new ArgumentException(what + " is 0 to " + highest + ", not " + value);
            }

            lock (Gate)
            {
                setting = value;
                Invalidate();
            }
        }
    }
}
