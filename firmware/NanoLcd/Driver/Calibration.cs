namespace NanoLcd
{
    /// <summary>One measurement of a host: a reading of its clock, a turn of its loop and perhaps some other work, all at the same speed.</summary>
    internal sealed class Calibration
    {
        // A timing, with its reading of the clock, must fit between two interrupts. On a host too slow for that, it is long instead.
        private const int ShortTrialMicroseconds = 140;
        private const int LongTrialMicroseconds = 1000;
        private const int SlowReadingMicroseconds = 110;
        private const int MostTurns = 1 << 23;

        // No loop turns faster than this, even if the clock has stopped.
        private const long FastestTurnPicoseconds = 100;

        private readonly Pacer _pacer;
        private readonly Clock _clock;
        private readonly RepeatedWork? _work;
        private readonly Trial _reading = new(0);
        private readonly Trial _turns = new(MostTurns);
        private readonly Trial _call = new(0);
        private readonly Trial _repeats;
        private long _readings;
        private long _idleTurns;

        public Calibration(Pacer pacer, Clock clock, RepeatedWork? work, int mostRepeats)
        {
            _pacer = pacer;
            _clock = clock;
            _work = work;
            _repeats = new Trial(mostRepeats);
        }

        public long ReadingPicoseconds => _turns.Discount(_reading.Microseconds * Pacer.PicosecondsPerMicrosecond);

        public long TurnPicoseconds
        {
            get
            {
                long turn = _turns.PicosecondsEach(_reading);
                return turn > FastestTurnPicoseconds ? turn : FastestTurnPicoseconds;
            }
        }

        public long WorkPicoseconds => _repeats.PicosecondsEach(_call);

        public bool ClockIsFine => _reading.Microseconds > 0 || (_turns.Microseconds > 0 && !_turns.IsLong);

        /// <summary>Gives the least time that the measuring took, from the least costs of its parts.</summary>
        public long LeastPicoseconds(long reading, long turn, long work) =>
            (_readings * reading / 2) + ((_turns.Total + _idleTurns) * turn) + (_repeats.Total * work);

        /// <summary>Runs the trials in turn. Returns false if the host's speed changed in a way that only some of them saw.</summary>
        public bool Run()
        {
            long reading = GlanceAtReading();
            long room = reading > SlowReadingMicroseconds ? LongTrialMicroseconds : ShortTrialMicroseconds - reading;
            for (int round = 0; !_turns.IsDone || (_work != null && !_repeats.IsDone); round++)
            {
                if (!RunRound(reading, room))
                {
                    _reading.ForgetTimings();
                    _turns.ForgetTimings();
                    _call.ForgetTimings();
                    _repeats.ForgetTimings();
                }

                // A growing pause, or an interrupt with the period of a round would always strike the same trial.
                long share = round % Trial.ShortTimings * ShortTrialMicroseconds;
                int pause = (int)(_turns.Repeats * share / (Trial.ShortTimings * room));
                _clock.Spin(pause);
                _idleTurns += pause;
            }

            return _reading.Agrees(reading);
        }

        private bool RunRound(long reading, long room)
        {
            _reading.Add(_pacer.Time(0), reading, room);
            bool kept = _turns.Add(_pacer.Time(_turns.Repeats), reading, room);
            _readings += 4;
            if (_work != null)
            {
                _call.Add(TimeWork(_work, 0), reading, room);
                kept &= _repeats.Add(TimeWork(_work, _repeats.Repeats), reading, room);
                _readings += 4;
            }

            return kept;
        }

        private long GlanceAtReading()
        {
            const int Looks = 12;
            long reading = LongTrialMicroseconds * 1000L;
            for (int look = 0; look < Looks; look++)
            {
                _clock.Spin(look);
                long taken = _pacer.Time(0);
                reading = taken >= 0 && taken < reading ? taken : reading;
            }

            return reading;
        }

        private long TimeWork(RepeatedWork work, int repeats)
        {
            long start = _clock.ReadMicroseconds();
            work(repeats);
            return _clock.ReadMicroseconds() - start;
        }
    }
}
