using System;

namespace NanoLcd.Panel
{
    /// <summary>Called when the user has confirmed a new text for a value in the menu, or has chosen an action, whose text is null.</summary>
    public delegate void MenuListener(string name, string? text);

    // What lines can define besides pages and rules: menu items, glyphs and the time.
    public sealed partial class StatusPanel
    {
        private string _glyphs = string.Empty;

        /// <summary>Told of each change that is made through an item that stands for a value.</summary>
        public MenuListener? MenuChanged { get; set; }

        /// <summary>Gives one value a stale time of its own; 0 is never.</summary>
        public void SetStaleSeconds(string name, int seconds)
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                seconds = Accept(seconds, LongestSeconds, "the stale time");
                _values.SetStaleSeconds(_values.Reserve(cells, 0, cells.Length), seconds);
                _values.Touched = -1;
            }
        }

        /// <summary>Adds or replaces the menu item for a value that is a number. Its label is the name if left out.</summary>
        public void BindNumber(string name, double lowest, double highest, double step = 1, string label = "")
        {
            Menu.CreateDecimal(label, lowest, highest, step, null);
            Bind(name, MenuItemKind.Number, NumberText.Of(lowest) + ".." + NumberText.Of(highest) + BoundItems.StepWord + NumberText.Of(step), label);
        }

        /// <summary>Adds or replaces the menu item for a value that is <c>on</c> or <c>off</c>.</summary>
        public void BindToggle(string name, string label = "") => Bind(name, MenuItemKind.Toggle, string.Empty, label);

        /// <summary>Adds or replaces the menu item for a value that is one of some options.</summary>
        public void BindChoice(string name, string[] options, string label = "")
        {
            ArgumentNullException.ThrowIfNull(options, nameof(options));
            Bind(name, MenuItemKind.Choice, BoundItems.TermsOf(options), label);
        }

        /// <summary>Adds or replaces a menu item that tells the host its name.</summary>
        public void BindAction(string name, string label = "") => Bind(name, MenuItemKind.Action, string.Empty, label);

        /// <summary>Gives a character a picture of your own, as <see cref="NanoLcd.Screen.DefineGlyph"/> does, until <see cref="Clear"/>.</summary>
        public void DefineGlyph(char character, byte[] rows)
        {
            lock (_gate)
            {
                bool isNew = _glyphs.IndexOf(character) < 0;
                if (isNew && _glyphs.Length == PanelLimits.Glyphs)
                {
                    throw new InvalidOperationException("there are at most " + PanelLimits.Glyphs + " glyphs");
                }

                _screen.DefineGlyph(character, rows);
                _glyphs += isNew ? character.ToString() : string.Empty;
            }
        }

        /// <summary>Sets the time that the values <c>time</c> and <c>date</c> show. Nothing else of the panel depends on it.</summary>
        public void SetClock(DateTime utc)
        {
            lock (_gate)
            {
                (_reading.WallClock ??= new WallClock()).Set(utc, _gate.Time.Read());
                _gate.Invalidate();
            }
        }

        /// <summary>Sets the time zone, as a POSIX rule such as <c>CET-1CEST,M3.5.0,M10.5.0/3</c> or an offset such as <c>+05:30</c>. It is UTC at first.</summary>
        public void SetZone(string rule)
        {
            var zone = new Zone(Limited(rule));
            lock (_gate)
            {
                (_reading.WallClock ??= new WallClock()).Zone = zone;
                _gate.Invalidate();
            }
        }

        /// <summary>Takes away all that lines can define, and puts their settings back. The time, the system's values and other menu items stay.</summary>
        public void Clear()
        {
            lock (_gate)
            {
                while (_pages.Count > 0)
                {
                    _stage.Pages.Remove(0);
                }

                _boundItems.Clear();
                _bindings.Clear();
                _publications?.Clear();
                _calculations?.Clear();
                _maps?.Clear();
                _turns?.Clear();
                foreach (char glyph in _glyphs.ToCharArray())
                {
                    _screen.RemoveGlyph(glyph);
                }

                _glyphs = string.Empty;
                _values.ForgetAll();
                _rules.Clear();
                _stage.MenuView.Close();
                ClearAlert();
                ResetSettings();
                Rethink();
            }
        }

        internal void SetClock(string written) => SetClock(WallClock.Parse(written, _reading.WallClock?.Zone));

        private void Bind(string name, MenuItemKind kind, string terms, string label)
        {
            char[] cells = Names.From(name);
            lock (_gate)
            {
                _boundItems.Define(cells, kind, Limited(terms), Chars.Tidy(Limited(label)));
                _stage.MenuView.FollowItems();
                _gate.Invalidate();
            }
        }
    }
}
