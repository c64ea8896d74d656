namespace NanoLcd
{
    /// <summary>Milliseconds that never run backwards, from a clock that wraps or is set back.</summary>
    public sealed class SteadyTime
    {
        private readonly Clock _clock;
        private long _reading;
        private long _elapsed;

        /// <summary>Starts counting from 0.</summary>
        public SteadyTime(Clock clock)
        {
            Require.Present(clock);
            _clock = clock;
            _reading = clock.ReadMilliseconds();
        }

        /// <summary>Gives the milliseconds since the start. Callers on several threads need a lock.</summary>
        public long Read()
        {
            long reading = _clock.ReadMilliseconds();
            if (reading > _reading)
            {
                _elapsed += reading - _reading;
            }

            _reading = reading;
            return _elapsed;
        }
    }
}
