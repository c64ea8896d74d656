namespace NanoLcd
{
    /// <summary>Work whose speed a <see cref="Pacer"/> measures.</summary>
    public delegate void RepeatedWork(int times);

    /// <summary>Waits, counted in turns of a loop at the top speed that the host has been seen to reach, and confirmed on the clock.</summary>
    /// <remarks>The count holds when the clock jumps, and the clock holds when the host becomes faster.</remarks>
    public sealed class Pacer
    {
        internal const long PicosecondsPerMicrosecond = 1_000_000;

        private const int MostCalibrations = 3;
        private const int MostTopUps = 8;
        private const int SleepShortfallMilliseconds = 10;

        // Below this a sleep's 10 ms of slack would be a large part of the wait.
        private const int LongestSpinMicroseconds = 50_000;

        // A clock is seldom set back twice in this time.
        private const int SuspicionMilliseconds = 600_000;

        private readonly Clock _clock;
        private long _measuringPicoseconds;
        private long _unexplainedAt = -SuspicionMilliseconds;

        /// <summary>Measures the host, which takes about 15 ms.</summary>
        public Pacer(Clock clock)
        {
            Require.Present(clock);
            _clock = clock;
            Calibrate(null, 0);
        }

        /// <summary>The least time that one turn of <see cref="Clock.Spin"/> takes. It drops if the host is seen to be faster.</summary>
        public long TurnPicoseconds { get; private set; } = long.MaxValue;

        /// <summary>The least time that <see cref="Time"/> finds for no turns: about one reading of the clock. It drops likewise.</summary>
        public long ReadingPicoseconds { get; private set; } = long.MaxValue;

        /// <summary>Whether the clock resolves microseconds. If not, waits are only counted.</summary>
        public bool CanTime { get; private set; }

        /// <summary>Gives the least time that one repeat of <paramref name="work"/> takes at the host's top speed, in picoseconds.</summary>
        public long Measure(RepeatedWork work, int mostRepeats)
        {
            Require.Present(work);
            return Calibrate(work, mostRepeats > 1 ? mostRepeats : 1);
        }

        /// <summary>Measures the host again, because it has seemed faster. A slower result is ignored.</summary>
        public void MeasureAgain()
        {
            Calibrate(null, 0);
            _measuringPicoseconds = 0;
        }

        /// <summary>Measures the host again, because <see cref="Time"/> has given less than <see cref="ShortestTime"/>.</summary>
        /// <remarks>If that explains nothing twice over, the timing is believed. So no error of estimate has it measure without end.</remarks>
        public void MeasureAgain(int turns, long takenMicroseconds)
        {
            MeasureAgain();
            if (takenMicroseconds >= ShortestTime(turns))
            {
                return;
            }

            long now = _clock.ReadMilliseconds();
            if (now - _unexplainedAt is >= 0 and < SuspicionMilliseconds)
            {
                Believe(turns, takenMicroseconds);
            }

            _unexplainedAt = now;
        }

        /// <summary>Gives the turns that fill a time even if the host becomes a fifth faster, less the picoseconds known to pass anyway.</summary>
        public int TurnsFor(long nanoseconds, long spentPicoseconds) => TurnsIn((nanoseconds * 1200) - spentPicoseconds);

        /// <summary>Spins between two readings of the clock, and gives the microseconds between them. A jump of the clock shows in them.</summary>
        public long Time(int turns)
        {
            Clock clock = _clock;
            long start = clock.ReadMicroseconds();

            // Even for no turns, or a short trial would charge the cost of this call to its few turns.
            clock.Spin(turns);
            return clock.ReadMicroseconds() - start;
        }

        /// <summary>Gives the result of <see cref="Time"/> below which the host has become faster than it was measured.</summary>
        public long ShortestTime(int turns) => ((ReadingPicoseconds + (turns * TurnPicoseconds)) * 15 / 16 / PicosecondsPerMicrosecond) - 1;

        /// <summary>Waits for power-on. Time that went into measuring counts towards it.</summary>
        public void WaitForPowerOn(int milliseconds)
        {
            long left = (milliseconds * 1000L) - (_measuringPicoseconds / PicosecondsPerMicrosecond * 31 / 32);
            Wait(left > 0 ? (int)left : 0);
            _measuringPicoseconds = 0;
        }

        /// <summary>Waits at least this long.</summary>
        public void Wait(int microseconds)
        {
            if (microseconds > LongestSpinMicroseconds)
            {
                _clock.Sleep(((microseconds + 999) / 1000) + SleepShortfallMilliseconds);
            }
            else if (CanTime)
            {
                SpinAndConfirm(microseconds);
            }
            else
            {
                _clock.Spin(TurnsFor(microseconds * 1000L, 0));
            }
        }

        private void SpinAndConfirm(long left)
        {
            for (int round = 0; left > 0 && round < MostTopUps; round++)
            {
                // The difference of two readings may be up to a microsecond too long.
                int turns = TurnsIn(((left + 1) * PicosecondsPerMicrosecond) - ReadingPicoseconds);
                long taken = Time(turns);
                left -= taken > 0 ? taken - 1 : 0;
                if (left > 0 && taken >= 0 && taken < ShortestTime(turns))
                {
                    MeasureAgain(turns, taken);
                }
            }
        }

        // By half at most, in case it was the clock after all.
        private void Believe(int turns, long takenMicroseconds)
        {
            const int Whole = 1024;
            long expected = ReadingPicoseconds + (turns * TurnPicoseconds);
            long part = takenMicroseconds * PicosecondsPerMicrosecond * Whole / expected;
            if (part < Whole / 2)
            {
                part = Whole / 2;
            }

            TurnPicoseconds = (TurnPicoseconds * part / Whole) + 1;
            ReadingPicoseconds = ReadingPicoseconds * part / Whole;
        }

        private int TurnsIn(long picoseconds) => picoseconds <= 0 ? 0 : (int)((picoseconds + TurnPicoseconds - 1) / TurnPicoseconds);

        private long Calibrate(RepeatedWork? work, int mostRepeats)
        {
            Calibration found;
            int tries = 0;
            do
            {
                found = new Calibration(this, _clock, work, mostRepeats);
            }
            while (!found.Run() && ++tries < MostCalibrations);

            long turn = found.TurnPicoseconds;
            long reading = found.ReadingPicoseconds;
            TurnPicoseconds = turn < TurnPicoseconds ? turn : TurnPicoseconds;
            ReadingPicoseconds = reading < ReadingPicoseconds ? reading : ReadingPicoseconds;
            CanTime = found.ClockIsFine;

            // The host may have been faster before than it is now.
            long each = found.WorkPicoseconds * (TurnPicoseconds * 1024 / turn) / 1024;
            _measuringPicoseconds += found.LeastPicoseconds(ReadingPicoseconds, TurnPicoseconds, each);
            return each;
        }
    }
}
