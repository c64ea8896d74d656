namespace NanoLcd
{
    /// <summary>The timings of one piece of work, which is lengthened until the clock can resolve it.</summary>
    /// <remarks>
    /// Whatever disturbs a timing makes it longer, except a clock that is set back. So the second fastest is the one that counts.
    /// </remarks>
    internal sealed class Trial
    {
        // With 100 µs in every 300 taken by interrupts, a timing of 140 µs is clean one time in three.
        public const int ShortTimings = 48;

        private const int LongTimings = 6;
        private const int LongMicroseconds = 400;

        // Also keeps the sums in range when the clock leaps at every reading.
        private const long Unknown = 1_000_000;

        private readonly int _mostRepeats;
        private long _fastest = Unknown;
        private long _second = Unknown;
        private long _third = Unknown;
        private int _count;

        public Trial(int mostRepeats)
        {
            _mostRepeats = mostRepeats;
            Repeats = mostRepeats > 0 ? 1 : 0;
        }

        public int Repeats { get; private set; }

        /// <summary>The repeats that have been run in all.</summary>
        public long Total { get; private set; }

        public long Microseconds => _second;

        /// <summary>Whether the timings are too long to fall between interrupts: the host is very slow, or its clock coarse.</summary>
        public bool IsLong => _second > LongMicroseconds;

        public bool IsDone => _count >= (IsLong || _second == 0 ? LongTimings : ShortTimings);

        /// <summary>Whether at least three timings came close to <paramref name="microseconds"/>, and none was much faster.</summary>
        public bool Agrees(long microseconds) => 4 * _third <= (5 * (microseconds < _fastest ? microseconds : _fastest)) + 8;

        /// <summary>Notes a timing. If the work took under half of its room, it is lengthened instead, and the result is false.</summary>
        public bool Add(long taken, long reading, long room)
        {
            Total += Repeats;
            _count++;
            long net = taken - reading;
            if (taken >= 0 && Repeats < _mostRepeats && 2 * net < room)
            {
                long repeats = 8 * net < room ? 2L * Repeats : Repeats * room / net;
                Repeats = repeats < _mostRepeats ? (int)repeats : _mostRepeats;
                return false;
            }

            if (taken >= 0)
            {
                Rank(ref _fastest, ref taken);
                Rank(ref _second, ref taken);
                Rank(ref _third, ref taken);
            }

            return true;
        }

        public void ForgetTimings()
        {
            _fastest = _second = _third = Unknown;
            _count = 0;
        }

        /// <summary>Gives the least time of one repeat.</summary>
        public long PicosecondsEach(Trial empty)
        {
            // Both timings are rounded to a microsecond.
            long net = _second - empty._second - 1;
            if (net <= 0 || Repeats == 0)
            {
                return 0;
            }

            return Discount(net * Pacer.PicosecondsPerMicrosecond / Repeats);
        }

        /// <summary>Takes off what interrupts may have added to long timings.</summary>
        public long Discount(long picoseconds) => IsLong ? picoseconds * 3 / 5 : picoseconds;

        // Leaves the faster timing in its place, and hands the slower one on.
        private static void Rank(ref long place, ref long taken)
        {
            if (taken < place)
            {
                long slower = place;
                place = taken;
                taken = slower;
            }
        }
    }
}
