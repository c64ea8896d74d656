namespace NanoLcd
{
    /// <summary>Work whose speed a <see cref="Pacer"/> measures.</summary>
    public delegate void RepeatedWork(int times);

    /// <summary>Waits that are never too short, counted in turns of a loop whose top speed has been measured.</summary>
    /// <remarks>
    /// Watching the clock would take two readings a byte, which cost the interpreter more than the byte's pin changes, and a jump
    /// forward would end a wait early. Other threads, interrupts and the collector can only make a counted wait longer.
    /// </remarks>
    public sealed class Pacer
    {
        private const long PicosecondsPerMicrosecond = 1_000_000;
        private const int TrialMicroseconds = 1000;
        private const int Trials = 4;
        private const int SleepShortfallMilliseconds = 10;

        // Below this a sleep's 10 ms of slack would be a large part of the wait.
        private const int LongestSpinMicroseconds = 50_000;

        // No host needs longer to read its clock; more than this is another thread, or a jump.
        private const int LongestReadingMicroseconds = 5000;

        private readonly Clock _clock;
        private long _measuringPicoseconds;

        /// <summary>Measures the host, which takes a few milliseconds.</summary>
        public Pacer(Clock clock)
        {
            Require.Present(clock);
            _clock = clock;
            TurnPicoseconds = MeasureTurn();
        }

        /// <summary>The least time that one turn of <see cref="Clock.Spin"/> takes. It drops if the host is seen to be faster.</summary>
        public long TurnPicoseconds { get; private set; }

        /// <summary>Gives the least time that one repeat of <paramref name="work"/> takes, in picoseconds: the fastest of several trials.</summary>
        public long Measure(RepeatedWork work, int mostRepeats)
        {
            Require.Present(work);
            long overhead = LongestReadingMicroseconds;
            for (int i = 0; i < 3; i++)
            {
                long empty = Time(work, 0);
                overhead = empty >= 0 && empty < overhead ? empty : overhead;
            }

            int repeats = 1;
            long total = 0;
            long fastest = long.MaxValue;
            for (int trial = 0; trial < Trials; trial++)
            {
                // Both readings, and both of the overhead, are rounded down to a microsecond.
                long taken = Time(work, repeats) - overhead - 2;
                total += repeats;
                fastest = taken < fastest ? taken : fastest;
                if (taken < TrialMicroseconds && repeats < mostRepeats)
                {
                    repeats *= 2;
                    fastest = long.MaxValue;
                    trial = -1;
                }
            }

            // The cap keeps the sums in range when the clock leaps at every reading.
            long each = fastest <= 0 ? 0 : (fastest < 1_000_000 ? fastest : 1_000_000) * PicosecondsPerMicrosecond / repeats;
            _measuringPicoseconds += each * total;
            return each;
        }

        /// <summary>Gives the turns that fill a time, with a margin of 1/32, less the picoseconds known to pass anyway.</summary>
        public int TurnsFor(long nanoseconds, long spentPicoseconds)
        {
            long left = (nanoseconds * 1000 * 33 / 32) - spentPicoseconds;
            return left <= 0 ? 0 : (int)((left + TurnPicoseconds - 1) / TurnPicoseconds);
        }

        /// <summary>Waits for power-on. Time that went into measuring counts towards it.</summary>
        public void WaitForPowerOn(int milliseconds)
        {
            long left = (milliseconds * 1000L) - (_measuringPicoseconds / PicosecondsPerMicrosecond * 31 / 32);
            Wait(left > 0 ? (int)left : 0);
            _measuringPicoseconds = 0;
        }

        /// <summary>Waits at least this long. A wait of a millisecond or more also checks that the host has not become faster.</summary>
        public void Wait(int microseconds)
        {
            if (microseconds > LongestSpinMicroseconds)
            {
                _clock.Sleep(((microseconds + 999) / 1000) + SleepShortfallMilliseconds);
                return;
            }

            int turns = TurnsFor(microseconds * 1000L, 0);
            if (microseconds < TrialMicroseconds)
            {
                _clock.Spin(turns);
                return;
            }

            long start = _clock.ReadMicroseconds();
            _clock.Spin(turns);
            if (_clock.ReadMicroseconds() - start < microseconds)
            {
                long turn = MeasureTurn();
                TurnPicoseconds = turn < TurnPicoseconds ? turn : TurnPicoseconds;
                _measuringPicoseconds = 0;
                _clock.Spin(TurnsFor(microseconds * 1000L, 0));
            }
        }

        private long MeasureTurn()
        {
            // No loop turns faster than this, even if the clock has stopped.
            const long Fastest = 100;
            long turn = Measure(_clock.Spin, 1 << 23);
            return turn > Fastest ? turn : Fastest;
        }

        private long Time(RepeatedWork work, int repeats)
        {
            long start = _clock.ReadMicroseconds();
            work(repeats);
            return _clock.ReadMicroseconds() - start;
        }
    }
}
