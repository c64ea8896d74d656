namespace NanoLcd.Mqtt
{
    /// <summary>Decides which bound messages to skip, so that a command behind a chatty topic does not wait for them all.</summary>
    internal sealed class Backlog
    {
        private const int BehindMilliseconds = 400, RecentMilliseconds = 1000;
        private const int Remembered = 8;

        private readonly int[] _topics = new int[Remembered];
        private readonly long[] _recentUntil = new long[Remembered];

        /// <summary>When there was last nothing left to read.</summary>
        internal long CaughtUpAt;

        internal int Skipped;

        public bool Skips(string topic, long now)
        {
            int hash = topic.GetHashCode();
            int slot = 0;
            for (int index = 0; index < Remembered && _topics[slot] != hash; index++)
            {
                slot = _topics[index] == hash || _recentUntil[index] < _recentUntil[slot] ? index : slot;
            }

            if (_topics[slot] == hash && now < _recentUntil[slot] && now - CaughtUpAt > BehindMilliseconds)
            {
                Skipped++;
                return true;
            }

            _topics[slot] = hash;
            _recentUntil[slot] = now + RecentMilliseconds;
            return false;
        }
    }
}
