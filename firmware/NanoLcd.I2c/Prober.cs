namespace NanoLcd.I2c
{
    /// <summary>Makes the transfers that may well go unanswered, and backs off while the bus is held low.</summary>
    /// <remarks>On a held bus a transfer stops every thread for up to a second. A missing chip refuses at once.</remarks>
    internal sealed class Prober
    {
        private const int BlockedMilliseconds = 200;
        private const int FirstPauseMilliseconds = 2000;
        private const int LongestPauseMilliseconds = 16_000;

        private readonly SteadyTime _time;
        private long _retryAt;
        private int _pause;

        public Prober(Clock clock) => _time = new SteadyTime(clock);

        /// <summary>Fills <paramref name="bytes"/> from the chip, or writes them to a blind one. Tells whether it acknowledged.</summary>
        /// <exception cref="LcdBusException">The bus is held, or was a moment ago.</exception>
        public bool Reaches(I2cChip chip, byte[] bytes)
        {
            long start = _time.Read();
            if (start < _retryAt)
            {
                throw Held();
            }

            bool reached = chip.IsBlind ? chip.TryWrite(bytes, bytes.Length) : chip.TryRead(bytes);
            if (reached || _time.Read() - start < BlockedMilliseconds)
            {
                _pause = 0;
                return reached;
            }

            _pause = _pause == 0 ? FirstPauseMilliseconds : 2 * _pause;
            _pause = _pause < LongestPauseMilliseconds ? _pause : LongestPauseMilliseconds;
            _retryAt = _time.Read() + _pause;
            throw Held();
        }

        private static LcdBusException Held() => new("The I2C bus is held low: check SDA and SCL for a short, and their pull-ups.");
    }
}
