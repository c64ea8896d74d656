using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    /// <summary>Works out how much waiting a host must add to its own pin calls, and notices when the host has become too fast for that.</summary>
    /// <remarks>
    /// A host that reads its clock quickly times the gap before every byte. On an ESP32 two readings take as long as a gap, so it
    /// counts the gaps within a run and times the one after it, which shows whether the count held.
    /// What the bus reads for every run is in fields, because on the interpreter a property is a call.
    /// </remarks>
    internal sealed class StrobePacing
    {
        private const int CallsPerRepeat = 2;
        private const int MostRepeats = 4096;
        private const long PicosecondsPerMicrosecond = 1_000_000;

        // Gaps are timed where a reading takes no more than this part of one.
        private const int ReadingsInATimedGap = 12;

        // A pulse is too short to time, so it is made long enough for a host four times as fast. The pacer adds its fifth to this.
        private const int PulseMarginPercent = 334;

        // Long enough for a clock of microseconds to show a change of speed.
        private const int ShortestSampleMicroseconds = 25;
        private const int MostSamples = 3;

        private readonly Clock _clock;
        private readonly Pacer _pacer;
        private readonly GpioPin _input;
        private ModuleTiming _timing;
        private int _gapMicroseconds;
        private int _timedWriteMicroseconds;
        private bool _countsGaps;
        private bool _samples;
        private long _callPicoseconds;
        private long _turnPicoseconds;
        private int _readTurns;
        private int _setupTurns;
        private int _highTurns;
        private int _holdTurns;
        private int _sampleTurns;
        private long _shortestSample;
        private long _longestSample;

        /// <summary>Measures the host by toggling <paramref name="input"/>, which costs no more than a real toggle and moves nothing.</summary>
        public StrobePacing(Clock clock, GpioPin input, ModuleTiming timing)
        {
            _clock = clock;
            _input = input;
            _timing = timing;
            _pacer = new Pacer(clock);
            _callPicoseconds = _pacer.Measure(ToggleInput, MostRepeats) / CallsPerRepeat;
            _turnPicoseconds = _pacer.TurnPicoseconds;
            Tune(timing);
        }

        /// <summary>Turns to spin before a byte's first strobe, indexed by which of D4 to D7 have just been toggled.</summary>
        internal readonly int[] TurnsBeforeByte = new int[16];

        /// <summary>Turns that toggling a set of four more lines is known to take.</summary>
        internal readonly int[] TurnsSpentOn = new int[16];

        /// <summary>Whether counted gaps and strobes of two bare toggles will do.</summary>
        internal bool IsBare;

        /// <summary>Whether the controller may still be executing the last byte.</summary>
        internal bool OwesGap;

        /// <summary>About how long a wait overruns.</summary>
        public int OverrunMicroseconds => (int)(_pacer.ReadingPicoseconds / PicosecondsPerMicrosecond);

        public void Tune(ModuleTiming timing)
        {
            _timing = timing;
            _gapMicroseconds = timing.DataMicroseconds;
            _countsGaps = !_pacer.CanTime || _pacer.ReadingPicoseconds * ReadingsInATimedGap > _gapMicroseconds * PicosecondsPerMicrosecond;
            TunePulses();
            TuneGaps();
            TuneSample();
            IsBare = _countsGaps && _setupTurns + _highTurns + _holdTurns == 0;
        }

        public int MicrosecondsFor(int calls) => (int)(calls * _callPicoseconds / PicosecondsPerMicrosecond);

        public void WaitForPowerOn()
        {
            _pacer.WaitForPowerOn(_timing.PowerOnMilliseconds);
            FollowPacer();
        }

        public void Wait(int microseconds)
        {
            _pacer.Wait(microseconds);
            OwesGap &= microseconds < _gapMicroseconds;
            FollowPacer();
        }

        /// <summary>Lets the last byte finish, in a way that is right at any speed. Tells whether the counted gaps before it held.</summary>
        public bool Settle()
        {
            // This is Pacer.Time, without the call.
            long start = _clock.ReadMicroseconds();
            _clock.Spin(_sampleTurns);
            long taken = _clock.ReadMicroseconds() - start;
            OwesGap = false;
            return (taken <= _longestSample && taken >= _shortestSample) || Examine(taken);
        }

        /// <summary>Within a run: lets the last byte finish before a write, given which of D4 to D7 have been toggled since.</summary>
        public void AwaitWrite(int changed) => Await(TurnsBeforeByte[changed], _timedWriteMicroseconds);

        /// <summary>Within a run: lets the last byte finish before a read, given the pin calls that have been made since.</summary>
        public void AwaitRead(int calls) => Await(_readTurns - (int)(calls * _callPicoseconds / _turnPicoseconds), _gapMicroseconds);

        /// <summary>Before a strobe that follows no gap: lets RS and R/W settle, and the last strobe's cycle end.</summary>
        /// <param name="changed">Which of D4 to D7 have been toggled since that strobe, with RS and R/W left alone.</param>
        public void WaitForSetup(int changed = 0)
        {
            if (_setupTurns > TurnsSpentOn[changed])
            {
                _clock.Spin(_setupTurns - TurnsSpentOn[changed]);
            }
        }

        public void Pulse(GpioPin enable)
        {
            Raise(enable);
            Lower(enable);
        }

        public void Raise(GpioPin enable)
        {
            enable.Toggle();
            if (_highTurns != 0)
            {
                _clock.Spin(_highTurns);
            }
        }

        public void Lower(GpioPin enable)
        {
            enable.Toggle();
            if (_holdTurns != 0)
            {
                _clock.Spin(_holdTurns);
            }
        }

        private void Await(int turns, int microseconds)
        {
            if (!OwesGap)
            {
                WaitForSetup();
            }
            else if (_countsGaps)
            {
                _clock.Spin(turns > _setupTurns ? turns : _setupTurns);
            }
            else
            {
                Wait(microseconds);
            }

            OwesGap = true;
        }

        private bool Examine(long taken)
        {
            if (!_samples)
            {
                Wait(_gapMicroseconds);
                return true;
            }

            // An interrupt, or a jump of the clock, could hide a faster host.
            for (int sample = 1; sample < MostSamples && (taken < 0 || taken > _longestSample); sample++)
            {
                taken = _pacer.Time(_sampleTurns);
            }

            if (taken < 0 || taken >= _shortestSample)
            {
                return true;
            }

            bool withinMargin = 6 * (taken - 1) * PicosecondsPerMicrosecond >= 5 * UsualSamplePicoseconds();
            _pacer.MeasureAgain(_sampleTurns, taken);
            Wait(_gapMicroseconds);
            Tune(_timing);
            return withinMargin;
        }

        // A write is latched as E falls, two calls later. A read begins as E rises.
        private void TuneGaps()
        {
            for (int changed = 0; changed < 16; changed++)
            {
                int calls = (changed & 1) + (changed >> 1 & 1) + (changed >> 2 & 1) + (changed >> 3);
                TurnsBeforeByte[changed] = _pacer.TurnsFor(_gapMicroseconds * 1000L, (calls + 2) * _callPicoseconds);
                TurnsSpentOn[changed] = (int)(calls * _callPicoseconds / _turnPicoseconds);
            }

            _readTurns = _pacer.TurnsFor(_gapMicroseconds * 1000L, _callPicoseconds);

            // A reading of the clock and the pulse lie outside what is timed. They are trusted for a quarter.
            long outside = _pacer.ReadingPicoseconds + (2 * _callPicoseconds) + (_highTurns * _turnPicoseconds);
            _timedWriteMicroseconds = _gapMicroseconds - (int)(outside / 4 / PicosecondsPerMicrosecond);
        }

        // Data is set before E rises, and every profile's pulse is longer than its data set-up time and its read delay.
        private void TunePulses()
        {
            long call = _callPicoseconds;
            _highTurns = PulseTurns(_timing.EnableHighNanoseconds, call);
            _holdTurns = PulseTurns(_timing.AddressHoldNanoseconds, call);
            int setup = PulseTurns(_timing.AddressSetupNanoseconds, call);
            int cycle = PulseTurns(_timing.EnableCycleNanoseconds, (2 * call) + ((_highTurns + _holdTurns) * _turnPicoseconds));
            _setupTurns = cycle > setup ? cycle : setup;
        }

        private int PulseTurns(int nanoseconds, long spentPicoseconds) => _pacer.TurnsFor(nanoseconds * PulseMarginPercent / 100, spentPicoseconds);

        // A sample is also a gap: its two readings and its turns fill one.
        private void TuneSample()
        {
            long reading = _pacer.ReadingPicoseconds;
            int toFill = _pacer.TurnsFor(_gapMicroseconds * 1000L, (2 * reading) + (2 * _callPicoseconds));
            int toResolve = _pacer.TurnsFor(ShortestSampleMicroseconds * 1000L, reading);
            _samples = _countsGaps && _pacer.CanTime;
            _sampleTurns = !_samples ? 0 : toFill > toResolve ? toFill : toResolve;
            _shortestSample = _pacer.ShortestTime(_sampleTurns);
            _longestSample = _samples ? (UsualSamplePicoseconds() * 5 / 4 / PicosecondsPerMicrosecond) + 1 : long.MinValue;
        }

        private long UsualSamplePicoseconds() => _pacer.ReadingPicoseconds + (_sampleTurns * _turnPicoseconds);

        // If the loop has become faster, so have the pin calls.
        private void FollowPacer()
        {
            long turn = _pacer.TurnPicoseconds;
            if (turn != _turnPicoseconds)
            {
                _callPicoseconds = _callPicoseconds * (turn * 1024 / _turnPicoseconds) / 1024;
                _turnPicoseconds = turn;
                Tune(_timing);
            }
        }

        private void ToggleInput(int repeats)
        {
            for (; repeats > 0; repeats--)
            {
                _input.Toggle();
                _input.Toggle();
            }
        }
    }
}
