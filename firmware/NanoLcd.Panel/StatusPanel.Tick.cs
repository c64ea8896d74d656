using System;

namespace NanoLcd.Panel
{
    /// <summary>Called for each key, whatever the panel makes of it.</summary>
    public delegate void KeyListener(Key key);

    // Time and keys: deciding what is on show.
    public sealed partial class StatusPanel
    {
        private const int AttentionMilliseconds = 30_000;

        private readonly SteadyTime _time;
        private readonly Keypad? _keypad;
        private readonly Canvas _canvas;
        private readonly PageView _pageView;
        private readonly MenuView _menuView = new();
        private int _page;
        private long _pageSince;
        private long _heldUntil;
        private long _pressedAt;
        private long _redrawAt;

        /// <summary>Told of every key.</summary>
        public KeyListener? KeyPressed { get; set; }

        /// <summary>The last exception that a handler or an output threw. The panel goes on.</summary>
        public Exception? LastError { get; internal set; }

        /// <summary>What a Matrix Orbital host has drawn, while it has the display.</summary>
        internal RawScreen? Guest { get; set; }

        internal KeyListener? FeedListener { get; set; }

        private int ScreenCount => _pages.Count > 0 ? _pages.Count : _pageView.CountListScreens();

        /// <summary>Takes keys, redraws what has changed, and repairs the display. Call it about every 50 ms. While idle it allocates nothing.</summary>
        public void Tick()
        {
            for (Key key; _keypad != null && (key = _keypad.Poll()) != Key.None;)
            {
                Press(key);
            }

            bool redraws;
            lock (Gate)
            {
                long now = _time.Read();
                redraws = now >= _redrawAt;
                if (redraws)
                {
                    Redraw(now);
                }
            }

            if (redraws)
            {
                UpdateOutputs();
            }

            Screen.Tick();
        }

        /// <summary>Acts as if a button had been pressed. The first key only wakes a dimmed backlight, or clears an alert.</summary>
        public void Press(Key key)
        {
            if (key is < Key.Next or > Key.Back)
            {
                return;
            }

            MenuItem? chosen = null;
            lock (Gate)
            {
                long now = _time.Read();
                if (_alert == null && Guest == null && !IsIdle(now))
                {
                    chosen = Navigate(key);
                }

                _alert = null;
                _pressedAt = _wokenAt = now;
                _canvas.Rewind();
                Invalidate();
            }

            Tell(FeedListener, key);
            Tell(KeyPressed, key);
            try
            {
                chosen?.Changed?.Invoke(chosen);
            }
            catch (Exception exception)
            {
                LastError = exception;
                string text = new string(chosen!.Label) + " failed: " + exception.Message;
                Alert(text.Length > PanelLimits.Line ? text.Substring(0, PanelLimits.Line) : text);
            }
        }

        internal void Invalidate()
        {
            lock (Gate)
            {
                _redrawAt = 0;
            }
        }

        /// <summary>Reads the panel's time. The caller holds the gate.</summary>
        internal long ReadTime() => _time.Read();

        private void Tell(KeyListener? listener, Key key)
        {
            try
            {
                listener?.Invoke(key);
            }
            catch (Exception exception)
            {
                LastError = exception;
            }
        }

        private MenuItem? Navigate(Key key)
        {
            int screens = ScreenCount;
            if (_menuView.IsOpen)
            {
                return _menuView.Press(key);
            }

            if (key == Key.Select && Menu.Count > 0)
            {
                _menuView.Open(Menu);
            }
            else if (key != Key.Select && screens > 0)
            {
                GoTo(key == Key.Back ? 0 : (_page + (key == Key.Next ? 1 : screens - 1)) % screens, held: true);
            }

            return null;
        }

        private void GoTo(int page, bool held)
        {
            if (page != _page)
            {
                _canvas.Rewind();
            }

            _page = page;
            _pageSince = _time.Read();
            _heldUntil = held ? _pageSince + AttentionMilliseconds : 0;
            Invalidate();
        }

        private void Redraw(long now)
        {
            // A host that has gone quiet must not leave its last picture standing as if it were current.
            long guestUntil = Guest != null && _values.StaleMilliseconds > 0 ? Guest.HeardAt + _values.StaleMilliseconds : long.MaxValue;
            Guest = now < guestUntil ? Guest : null;
            if (now - _pressedAt >= AttentionMilliseconds)
            {
                _menuView.Close();
            }

            if (_alert == null && Guest == null && !_menuView.IsOpen)
            {
                DrawPages(now);
            }
            else
            {
                _pageSince = now;
                DrawCover(now, guestUntil);
            }

            _canvas.End();
            if (Guest != null && _alert == null)
            {
                Guest.PlaceCursor();
            }
            else
            {
                Screen.HideCursor();
            }

            PlanOutputs(now);
            _redrawAt = _canvas.NextChange;
        }

        private void DrawCover(long now, long guestUntil)
        {
            _canvas.Begin(now);
            if (_alert != null)
            {
                AlertView.Draw(_canvas, _alert);
            }
            else if (Guest != null)
            {
                Guest.Draw(_canvas);
                _canvas.ChangesAt(guestUntil);
            }
            else
            {
                _menuView.Draw(_canvas);
                _canvas.ChangesAt(_pressedAt + AttentionMilliseconds);
            }
        }

        private void DrawPages(long now)
        {
            int screens = ScreenCount;
            if (screens < 2 || _page >= screens || now >= NextRotation())
            {
                GoTo(_page + 1 < screens ? _page + 1 : 0, held: now < _heldUntil);
            }

            _canvas.Begin(now);
            if (_pages.Count > 0)
            {
                _pageView.DrawPage(_pages.EntryOf(_page), _pages.LayoutStartOf(_page));
            }
            else
            {
                _pageView.DrawList(_page);
            }

            _canvas.ChangesAt(screens > 1 ? NextRotation() : long.MaxValue);
        }

        private long NextRotation()
        {
            long stay = _rotationSeconds * 1000L;
            long due = _pageSince + (stay > _canvas.ScrollMilliseconds ? stay : _canvas.ScrollMilliseconds);
            return stay == 0 ? long.MaxValue : due > _heldUntil ? due : _heldUntil;
        }
    }
}
