namespace NanoLcd.Panel
{
    /// <summary>Allows something several times at once, and in the long run only so often.</summary>
    internal sealed class Allowance
    {
        private readonly long _burst;
        private readonly int _milliseconds;
        private long _spentUntil;

        public Allowance(int most, int milliseconds)
        {
            _burst = (most - 1L) * milliseconds;
            _milliseconds = milliseconds;
        }

        public bool TryTake(long now)
        {
            if (_spentUntil - now > _burst)
            {
                return false;
            }

            _spentUntil = Times.Later(_spentUntil, now) + _milliseconds;
            return true;
        }
    }
}
