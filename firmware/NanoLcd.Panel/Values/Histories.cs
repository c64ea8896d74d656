namespace NanoLcd.Panel
{
    /// <summary>The histories of the values that some page shows as a sparkline.</summary>
    internal sealed class Histories
    {
        private readonly History?[] _histories = new History[PanelLimits.Sparklines];
        private readonly ValueTable _values;
        private readonly Reading _reading;
        private readonly int _length;

        public Histories(ValueTable values, Reading reading, int length)
        {
            _values = values;
            _reading = reading;
            _length = length;
            values.Watcher += OnUpdate;
        }

        public History? Of(int value)
        {
            foreach (History? history in _histories)
            {
                if (history != null && history.Value == value)
                {
                    return history;
                }
            }

            return null;
        }

        /// <summary>Keeps a history for each value that is marked as a sparkline, and for no other.</summary>
        public void FollowMarks()
        {
            for (int i = 0; i < _histories.Length; i++)
            {
                if (_histories[i] is History history && !_values.Has(history.Value, ValueFlags.Sparkline))
                {
                    _histories[i] = null;
                }
            }

            int free = 0;
            for (int value = 0; value < ValueTable.Capacity; value++)
            {
                if (_values.Has(value, ValueFlags.Sparkline) && Of(value) == null)
                {
                    while (_histories[free] != null)
                    {
                        free++;
                    }

                    _histories[free] = new History(value, _length);
                    OnUpdate(value, ValueFlags.Sparkline);
                }
            }
        }

        private void OnUpdate(int value, ValueFlags flags)
        {
            if ((flags & ValueFlags.Sparkline) != 0 && _reading.Take(value, 0) && _reading.HasNumber)
            {
                Of(value)?.Add(_reading.Number.Value);
            }
        }
    }
}
