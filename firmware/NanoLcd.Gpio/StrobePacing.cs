using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    /// <summary>Works out how much waiting a host must add to its own pin calls to meet a module's timing.</summary>
    /// <remarks>What the bus reads for every run is in fields, because on the interpreter a property is a call.</remarks>
    internal sealed class StrobePacing
    {
        private const int CallsPerRepeat = 8;

        private readonly Clock _clock;
        private readonly Pacer _pacer;
        private readonly GpioPin _input;
        private ModuleTiming _timing;
        private long _callPicoseconds;
        private long _turnPicoseconds;
        private int _setupTurns;
        private int _highTurns;
        private int _lowTurns;

        /// <summary>Measures the host by toggling <paramref name="input"/>, which costs no more than a real toggle and moves nothing.</summary>
        public StrobePacing(Clock clock, GpioPin input, ModuleTiming timing)
        {
            _clock = clock;
            _input = input;
            _timing = timing;
            _pacer = new Pacer(clock);
            _callPicoseconds = _pacer.Measure(ToggleInput, 256) / CallsPerRepeat;
            _turnPicoseconds = _pacer.TurnPicoseconds;
            Tune(timing);
        }

        /// <summary>Turns to spin before a byte's first strobe, indexed by which of D4 to D7 have just been toggled.</summary>
        internal readonly int[] TurnsBeforeByte = new int[16];

        /// <summary>Turns that toggling a set of four more lines is known to take.</summary>
        internal readonly int[] TurnsSpentOn = new int[16];

        /// <summary>Whether two bare toggles would be too quick for a strobe.</summary>
        internal bool IsPadded;

        public void Tune(ModuleTiming timing)
        {
            _timing = timing;
            long call = _callPicoseconds;
            for (int changed = 0; changed < 16; changed++)
            {
                int calls = 1 + (changed & 1) + (changed >> 1 & 1) + (changed >> 2 & 1) + (changed >> 3);
                TurnsBeforeByte[changed] = _pacer.TurnsFor(timing.DataMicroseconds * 1000L, calls * call);
                TurnsSpentOn[changed] = (int)((calls - 1) * call / _turnPicoseconds);
            }

            // Data is set before E rises, and every profile's pulse is longer than its data set-up time and its read delay.
            _setupTurns = _pacer.TurnsFor(timing.AddressSetupNanoseconds, call);
            _highTurns = _pacer.TurnsFor(timing.EnableHighNanoseconds, call);
            int cycle = _pacer.TurnsFor(timing.EnableCycleNanoseconds, (2 * call) + (_highTurns * _turnPicoseconds));
            int hold = _pacer.TurnsFor(timing.AddressHoldNanoseconds, call);
            _lowTurns = cycle > hold ? cycle : hold;
            IsPadded = _highTurns + _lowTurns > 0;
        }

        public int MicrosecondsFor(int calls) => (int)(calls * _callPicoseconds / 1_000_000);

        public void WaitForPowerOn()
        {
            _pacer.WaitForPowerOn(_timing.PowerOnMilliseconds);
            FollowPacer();
        }

        public void Wait(int microseconds)
        {
            _pacer.Wait(microseconds);
            FollowPacer();
        }

        public void WaitForExecution() => _clock.Spin(TurnsBeforeByte[0]);

        public void WaitForSetup() => _clock.Spin(_setupTurns);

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
            if (_lowTurns != 0)
            {
                _clock.Spin(_lowTurns);
            }
        }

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
                _input.Toggle();
                _input.Toggle();
                _input.Toggle();
                _input.Toggle();
                _input.Toggle();
                _input.Toggle();
            }
        }
    }
}
