namespace NanoLcd.Speed
{
    /// <summary>Lets the driver call every wait that it would on a fast board, and ends each at once: checking is counted, waiting is not.</summary>
    /// <remarks>
    /// It runs so that a turn of a loop takes 1 µs and a pin call about 3, with or without a profiler. That is too quick to do without
    /// the wait before each byte, and too slow to need one within a strobe, as on an ESP32.
    /// </remarks>
    internal sealed class HurriedClock : Clock
    {
        private const int TrialTurns = 100_000;

        private readonly long _start;
        private readonly long _trialMicroseconds;
        private long _skipped;

        public HurriedClock()
        {
            _start = base.ReadMicroseconds();
            base.Spin(TrialTurns);
            _trialMicroseconds = base.ReadMicroseconds() - _start;
        }

        // A field, because a property would add a call to every wait that is measured.
        internal bool Hurries;

        public long Milliseconds { get; set; }

        public override long ReadMicroseconds() => ((base.ReadMicroseconds() - _start) * TrialTurns / _trialMicroseconds) + (4 * _skipped);

        public override long ReadMilliseconds() => Milliseconds;

        public override void Spin(int turns)
        {
            if (Hurries)
            {
                _skipped += turns;
            }
            else
            {
                base.Spin(turns);
            }
        }
    }
}
