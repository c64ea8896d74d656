namespace NanoLcd.Panel
{
    // What the desktop asks, to say how full a panel is.
    public sealed partial class StatusPanel
    {
        internal int TextInUse => _values.Store.Charged;

        /// <summary>Counts the values that count towards the limit and have a flag, or all of those.</summary>
        internal int CountValues(ValueFlags flags)
        {
            lock (_gate)
            {
                int count = 0;
                for (int value = 0; value < _values.Room; value++)
                {
                    bool counts = _values.NameOf(value).Length > 0 && !_values.Has(value, ValueFlags.System | ValueFlags.Clock);
                    count += counts && (flags == ValueFlags.None || _values.Has(value, flags)) ? 1 : 0;
                }

                return count;
            }
        }
    }
}
