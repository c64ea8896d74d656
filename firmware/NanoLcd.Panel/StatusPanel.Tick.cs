using System;

namespace NanoLcd.Panel
{
    /// <summary>Called for each key, whatever the panel makes of it.</summary>
    public delegate void KeyListener(Key key);

    /// <summary>Told what goes back to a host: a key, or else a line without its end.</summary>
    internal delegate void FeedListener(Key key, string? line);

    // Time and keys. The user's code is called outside the gate, so that it may take locks of its own.
    public sealed partial class StatusPanel
    {
        // The steady time must see the clock this often, or it would lose much at a wrap.
        private const int LongestQuietMilliseconds = 1000;

        private readonly Screen _screen;
        private readonly Clock _clock;
        private readonly Keypad? _keypad;
        private readonly bool _hasColour;
        private long _dueAt;

        // Between these readings of the clock nothing changes by itself.
        private long _quietFrom;
        private long _quietUntil;

        /// <summary>Told of every key.</summary>
        public KeyListener? KeyPressed { get; set; }

        /// <summary>The last exception that a handler or an output threw. The panel goes on.</summary>
        public Exception? LastError { get; internal set; }

        /// <summary>The way back to the feeds.</summary>
        internal FeedListener? FeedListener { get; set; }

        /// <summary>Takes keys, redraws what has changed, and repairs the display. Call it about every 50 ms. While idle it allocates nothing.</summary>
        public void Tick()
        {
            for (Key key; _keypad != null && (key = _keypad.Poll()) != Key.None;)
            {
                Press(key, _keypad.Repeats);
            }

            long reading = _clock.ReadMilliseconds();
            if (_gate.IsDue || reading >= _quietUntil || reading < _quietFrom)
            {
                Update(reading);
            }

            _screen.Tick();
        }

        /// <summary>Acts as if a button had been pressed. The first key only wakes a dimmed backlight, or clears an alert.</summary>
        public void Press(Key key) => Press(key, repeats: 0);

        /// <summary>Has the next tick draw everything, as after something else has written to the screen.</summary>
        public void Refresh() => _gate.Invalidate();

        private void Press(Key key, int repeats)
        {
            if (key is < Key.Next or > Key.Back)
            {
                return;
            }

            MenuItem? chosen;
            lock (_gate)
            {
                long now = _gate.Time.Read();
                _stage.Alert.TakeRaised();
                _stage.MenuView.Repeats = repeats;
                chosen = _stage.Press(key, now, onlyWakes: _lamp.IsIdle(now, _stage.Front));
                _lamp.WokenAt = now;
                _gate.Invalidate();
            }

            FeedListener?.Invoke(key, null);
            try
            {
                KeyPressed?.Invoke(key);
            }
            catch (Exception exception)
            {
                LastError = exception;
            }

            if (chosen != null)
            {
                RunHandler(chosen);
            }
        }

        private void Update(long reading)
        {
            ContrastFollower? contrast = _contrast;
            lock (_gate)
            {
                long now = _gate.Time.Read();
                // Near the limits, the reader's heap is worth more than the garbage of making it again.
                if (_json != null && _values.Store.IsNearLimit)
                {
                    _json = null;
                }

                bool draws = _gate.IsDue || now >= _dueAt;
                if (draws)
                {
                    long nextMinute = _reading.WallClock == null ? long.MaxValue : _reading.WallClock.Update(_values, now);
                    if (_values.Touched != 0 || now >= _settleAt)
                    {
                        Settle(now);
                    }

                    if (_stage.Alert.TakeRaised())
                    {
                        _lamp.WokenAt = now;
                    }

                    _dueAt = _stage.Draw(now, _gate.DrawsAll);
                    DueBy(Times.Earlier(nextMinute, _settleAt));
                    _gate.IsDue = _gate.DrawsAll = false;
                    DueBy(_lamp.Plan(now, _stage.Front));
                    if (contrast != null)
                    {
                        DueBy(contrast.Plan(now, _values, _reading));
                    }
                }

                _quietFrom = reading;
                _quietUntil = reading + (_dueAt - now < LongestQuietMilliseconds ? _dueAt - now : LongestQuietMilliseconds);
                if (!draws)
                {
                    return;
                }
            }

            if (_screen.Backlight != _lamp.Planned > 0)
            {
                _screen.Backlight = _lamp.Planned > 0;
            }

            if (_hasColour)
            {
                _screen.BacklightColour = _lamp.PlannedColour();
            }

            LastError = _lamp.Send() ?? LastError;
            LastError = contrast?.Send() ?? LastError;
        }

        private void DueBy(long time) => _dueAt = time < _dueAt ? time : _dueAt;

        private void RunHandler(MenuItem item)
        {
            try
            {
                item.Changed?.Invoke(item);
                if (item.Name != null && item.Kind == MenuItemKind.Action)
                {
                    Announce(item.Name, null);
                }
                else if (item.Name != null)
                {
                    string text = item.Untouched ?? item.TextOf(item.Value, DecimalMark);
                    Set(item.Name, text);
                    Announce(item.Name, text);
                }
            }
            catch (Exception exception)
            {
                LastError = exception;
                string text = new string(item.Label) + " failed: " + exception.Message;
                Alert(text.Length > PanelLimits.Line ? text.Substring(0, PanelLimits.Line) : text);
            }
        }

        private void Announce(string name, string? text)
        {
            FeedListener?.Invoke(Key.None, text == null ? "action " + name : name + "=" + text);
            if (Extras.AreBuilt && Describe(Shelved.Publications, 0) != null)
            {
                OfferToPublish(name, text);
            }

            MenuChanged?.Invoke(name, text);
        }
    }
}
