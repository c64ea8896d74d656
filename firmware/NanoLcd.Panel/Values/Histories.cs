using System;

namespace NanoLcd.Panel
{
    /// <summary>The last numbers of each value that some page shows as a sparkline, oldest first, all in one array.</summary>
    internal sealed class Histories
    {
        private readonly byte[] _owners = new byte[PanelLimits.Sparklines];
        private readonly byte[] _counts = new byte[PanelLimits.Sparklines];
        private readonly ValueTable _values;
        private readonly Reading _reading;
        private readonly int _length;
        private int _used;

        public Histories(ValueTable values, Reading reading, int length)
        {
            _values = values;
            _reading = reading;
            _length = length;
            values.Watcher += OnUpdate;
        }

        internal float[] Samples = new float[0];

        /// <summary>Finds where the last samples of a value lie, at most so many. Returns false if it has none.</summary>
        public bool TryFind(int value, int most, out int start, out int end)
        {
            int history = IndexOf(value);
            int count = history < 0 ? 0 : _counts[history];
            end = (history * _length) + count;
            start = end - (count < most ? count : most);
            return start < end;
        }

        /// <summary>Refuses more marks than there can be histories.</summary>
        public void RequireRoom()
        {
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

        /// <summary>Keeps a history for each value that is marked as a sparkline, and for no other.</summary>
        public void FollowMarks()
        {
            for (int history = _used - 1; history >= 0; history--)
            {
                if (!_values.Has(_owners[history], ValueFlags.Sparkline))
                {
                    // The last one takes its place.
                    _used--;
                    _owners[history] = _owners[_used];
                    _counts[history] = _counts[_used];
                    Array.Copy(Samples, _used * _length, Samples, history * _length, _length);
                }
            }

            for (int value = 0; value < _values.Room; value++)
            {
                if (_values.Has(value, ValueFlags.Sparkline) && IndexOf(value) < 0)
                {
                    Add(value);
                }
            }
        }

        private int IndexOf(int value)
        {
            int history = _used - 1;
            while (history >= 0 && _owners[history] != value)
            {
                history--;
            }

            return history;
        }

        private void Add(int value)
        {
            if (Samples.Length == _used * _length)
            {
                Samples = (float[])Arrays.Widen(Samples, new float[Samples.Length + _length]);
            }

            _owners[_used] = (byte)value;
            _counts[_used++] = 0;
            OnUpdate(value);
        }

        private void OnUpdate(int value)
        {
            const double Largest = 1e30;
            int history = IndexOf(value);
            if (history < 0 || !_reading.Take(value, 0) || !_reading.HasNumber)
            {
                return;
            }

            int start = history * _length;
            if (_counts[history] == _length)
            {
                Array.Copy(Samples, start + 1, Samples, start, --_counts[history]);
            }

            double number = _reading.Number.Value;
            Samples[start + _counts[history]++] = (float)(number > Largest ? Largest : number < -Largest ? -Largest : number);
        }
    }
}
