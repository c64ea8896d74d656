namespace NanoLcd.Panel
{
    /// <summary>Decides which view is in front: an alert, then a host's picture, then the menu, then the pages.</summary>
    internal sealed class Stage
    {
        private readonly Canvas _canvas;
        private readonly Menu _menu;
        private View? _drawn;

        public Stage(Screen screen, ValueTable values, Reading reading, Histories histories, PageBook pages, RuleBook rules, Menu menu)
        {
            Screen = screen;
            Values = values;
            _menu = menu;
            _canvas = new Canvas(screen);
            var painter = new RowPainter(_canvas, reading, histories);
            Pages = new PagesView(_canvas, values, painter, pages);
            Alert = new AlertView(rules, painter);
        }

        internal readonly Screen Screen;
        internal readonly ValueTable Values;
        internal readonly Lamp Lamp = new();

        public PagesView Pages { get; }

        public AlertView Alert { get; }

        public MenuView MenuView { get; } = new();

        /// <summary>What a host has drawn, while it has the display.</summary>
        public HostView? Guest { get; set; }

        public View Front => Alert.IsUp ? Alert : Guest ?? (MenuView.IsOpen ? MenuView : (View)Pages);

        /// <summary>Gives a key to the view in front, unless it only wakes the backlight. Gives the menu item whose handler is due.</summary>
        public MenuItem? Press(Key key, long now, bool onlyWakes)
        {
            View front = Front;
            _canvas.Rewind();
            MenuView.KeepOpen(now);
            if (onlyWakes)
            {
                return null;
            }

            if (front == Pages && key == Key.Select && _menu.Count > 0)
            {
                MenuView.Open(_menu, now);
                return null;
            }

            return front.Press(key, now);
        }

        /// <summary>Draws what has changed, or everything. Gives the time at which the picture will change by itself.</summary>
        public long Draw(long now, bool all)
        {
            long next = Times.Earlier(DismissQuietGuest(now), Alert.EndNotice(now));
            MenuView.CloseIfLeftAlone(now);
            View front = Front;
            if (front != _drawn)
            {
                all = true;
                _drawn = front;
                _canvas.Rewind();
                Alert.Rewind();
                Pages.Resume(now);
            }

            _canvas.Begin(now, all || Values.ListChanged, Values.Changes | Values.HighChanges);
            long viewDue = front.Draw(_canvas);
            long rowDue = _canvas.NextChange;
            Values.ForgetChanges();
            if (all)
            {
                front.PlaceCursor(Screen);
            }

            next = viewDue < next ? viewDue : next;
            return rowDue < next ? rowDue : next;
        }

        // A host that has gone quiet must not leave its last picture standing as if it were current.
        private long DismissQuietGuest(long now)
        {
            if (Guest == null || Values.StaleMilliseconds == 0)
            {
                return long.MaxValue;
            }

            long until = Guest.HeardAt + Values.StaleMilliseconds;
            if (now < until)
            {
                return until;
            }

            Guest = null;
            return long.MaxValue;
        }
    }
}
