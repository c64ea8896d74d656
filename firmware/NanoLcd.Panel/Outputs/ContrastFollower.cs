namespace NanoLcd.Panel
{
    /// <summary>Has the contrast voltage follow a value in °C.</summary>
    internal sealed class ContrastFollower : LevelPort
    {
        private const int AssumedCelsius = 25;

        private readonly char[] _name;
        private readonly int _supplyMillivolts;

        public ContrastFollower(char[] name, LevelOutput output, int supplyMillivolts)
        {
            _name = name;
            _supplyMillivolts = supplyMillivolts;
            Output = output;
        }

        /// <summary>Works out the level, and gives the time at which it will change by itself.</summary>
        public long Plan(long now, ValueTable values, Reading reading)
        {
            int value = values.Find(_name);
            if (value < 0 || !reading.Take(value, now) || !reading.HasNumber)
            {
                Planned = Contrast.MillivoltsAt(AssumedCelsius, _supplyMillivolts);
                return long.MaxValue;
            }

            double celsius = reading.Number.Value + 0.5;
            Planned = Contrast.MillivoltsAt(celsius < 0 ? 0 : celsius > 100 ? 100 : (int)celsius, _supplyMillivolts);
            return reading.Expiry;
        }
    }
}
