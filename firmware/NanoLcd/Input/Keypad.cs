namespace NanoLcd
{
    /// <summary>Turns bouncing contacts into keys, with repeat and long press. Safe from several threads.</summary>
    /// <remarks>
    /// Next and Previous repeat while held. Select held long is Back. A lone button is Next, and Select when held long.
    /// </remarks>
    public class Keypad
    {
        private const int DebounceMilliseconds = 20;
        private const int LongMilliseconds = 600;
        private const int RepeatMilliseconds = 150;
        private const long Never = long.MaxValue;

        private readonly SteadyTime _time;
        private readonly bool _hasOneButton;
        private readonly byte[] _queue = new byte[32];
        private int _first;
        private int _count;

        // Sets of buttons, a bit each: as the contacts are now, and as they were when they last stood still.
        private int _contacts;
        private int _settled;
        private long _changedAt;
        private Key _held;
        private long _longAt = Never;

        /// <summary>Creates a keypad that is told of its contacts through <see cref="Report"/>.</summary>
        public Keypad(Clock clock, bool hasOneButton = false)
        {
            _time = new SteadyTime(clock);
            _hasOneButton = hasOneButton;
        }

        /// <summary>Whether there is only one button.</summary>
        public bool HasOneButton => _hasOneButton;

        /// <summary>How often the button that is held has repeated. It is 0 again once that is let go.</summary>
        public int Repeats { get; private set; }

        /// <summary>Takes a change of a contact, bounces and all.</summary>
        public void Report(Key button, bool closed)
        {
            lock (_queue)
            {
                int contacts = closed ? _contacts | (1 << (int)button) : _contacts & ~(1 << (int)button);
                if (contacts != _contacts)
                {
                    // The state before is judged first, so a press that begins and ends between two polls still counts.
                    long now = _time.Read();
                    Settle(now);
                    _contacts = contacts;
                    _changedAt = now;
                }
            }
        }

        /// <summary>Gives the next key, or <see cref="Key.None"/>. Call it regularly.</summary>
        public Key Poll()
        {
            // Without the lock, which would be a quarter of an idle tick. What this misses, the next poll sees.
            if ((_contacts | _settled | _count) == 0)
            {
                return Key.None;
            }

            lock (_queue)
            {
                if (_contacts != 0 || _settled != 0)
                {
                    Settle(_time.Read());
                }

                if (_count == 0)
                {
                    return Key.None;
                }

                var key = (Key)_queue[_first];
                _first = (_first + 1) % _queue.Length;
                _count--;
                return key;
            }
        }

        /// <summary>Takes a key that has no contact to settle, as from a detent of an encoder.</summary>
        protected void Strike(Key key)
        {
            lock (_queue)
            {
                Add(key);
            }
        }

        private void Settle(long now)
        {
            if (_contacts != _settled && now - _changedAt >= DebounceMilliseconds)
            {
                for (Key button = Key.Next; button <= Key.Back; button++)
                {
                    if (((_contacts ^ _settled) >> (int)button & 1) != 0)
                    {
                        Change(button, (_contacts >> (int)button & 1) != 0);
                    }
                }

                _settled = _contacts;
            }

            if (now >= _longAt && _contacts == _settled)
            {
                bool repeats = !WaitsForRelease(_held);
                Add(repeats ? _held : _hasOneButton ? Key.Select : Key.Back);
                Repeats += repeats ? 1 : 0;
                _longAt = repeats ? now + RepeatMilliseconds : Never;
            }
        }

        private void Change(Key button, bool pressed)
        {
            Repeats = 0;
            if (pressed)
            {
                _held = button;
                _longAt = button == Key.Back && !_hasOneButton ? Never : _changedAt + LongMilliseconds;
                if (!WaitsForRelease(button))
                {
                    Add(button);
                }
            }
            else if (button == _held)
            {
                if (WaitsForRelease(button) && _longAt != Never)
                {
                    Add(_hasOneButton ? Key.Next : button);
                }

                _longAt = Never;
            }
        }

        private bool WaitsForRelease(Key button) => _hasOneButton || button == Key.Select;

        private void Add(Key key)
        {
            if (_count < _queue.Length)
            {
                _queue[(_first + _count++) % _queue.Length] = (byte)key;
            }
        }
    }
}
