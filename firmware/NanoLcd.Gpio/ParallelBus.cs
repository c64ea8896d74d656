using System;
using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    /// <summary>A module wired straight to GPIO pins, with 4 or 8 data lines.</summary>
    /// <remarks>The bus opens its pins at the display's first use and closes them when disposed. It never disposes the controller.</remarks>
    public sealed partial class ParallelBus : LcdBus
    {
        // Puts D7 high and the rest low: whatever a stray strobe makes of that is quick and harmless.
        private const int HarmlessValue = 0x80;

        private readonly Clock _clock;
        private readonly PinSet _pins;
        private readonly bool _eightBit;
        private readonly GpioPin[] _data;
        private readonly GpioPin[] _enables;
        private GpioPin _registerSelect = null!;
        private GpioPin _readWrite = null!;
        private GpioPin? _backlight;
        private bool _backlightOn;
        private StrobePacing _pacing = null!;
        private bool _open;

        /// <summary>Checks the wiring; no pin moves yet. Pass -1 for a pin that is not wired.</summary>
        /// <param name="gpio">The program's one controller.</param>
        /// <param name="registerSelect">The pin wired to RS.</param>
        /// <param name="enable">The pin wired to E.</param>
        /// <param name="data">The pins wired to D4 to D7, or to D0 to D7, in that order.</param>
        /// <param name="readWrite">The pin wired to R/W. Leave it out, and ground R/W, for a 5 V module without level shifters.</param>
        /// <param name="enable2">The pin wired to a 40x4's second E.</param>
        /// <param name="backlight">The pin that switches the backlight's transistor; high is on.</param>
        /// <param name="clock">The clock to run on, if not the system's.</param>
        public ParallelBus(GpioController gpio, int registerSelect, int enable, int[] data, int readWrite = -1, int enable2 = -1, int backlight = -1, Clock? clock = null)
            : this(gpio, registerSelect, enable2 == -1 ? new[] { enable } : new[] { enable, enable2 }, data, readWrite, backlight, clock)
        {
        }

        /// <summary>The same, with an enable line for each of up to four controllers, as an 80x4 has.</summary>
        public ParallelBus(GpioController gpio, int registerSelect, int[] enables, int[] data, int readWrite = -1, int backlight = -1, Clock? clock = null)
            : base(clock ?? Clock.For(gpio), WiredPins(data, readWrite, enables))
        {
            _clock = Clock;
            _pins = new PinSet(gpio);
            _pins.Add(registerSelect, "RS", required: true);
            _enables = new GpioPin[enables.Length];
            for (int i = 0; i < enables.Length; i++)
            {
                _pins.Add(enables[i], i == 0 ? "E" : "E" + (i + 1), required: true);
            }

            _pins.Add(readWrite, "R/W", required: false);
            _pins.Add(backlight, "the backlight", required: false);
            for (int i = 0; i < data.Length; i++)
            {
                _pins.Add(data[i], "D" + (8 - data.Length + i), required: true);
            }

            _data = new GpioPin[data.Length];
            _eightBit = data.Length == 8;
        }

        /// <inheritdoc/>
        public override void Open(ModuleTiming timing)
        {
            ArgumentNullException.ThrowIfNull(timing, nameof(timing));
            if (_open)
            {
                _pacing.Tune(timing);
                _pacing.WaitForPowerOn();
                return;
            }

            try
            {
                OpenPins(timing);
                _open = true;
            }
            catch
            {
                _pins.CloseAll();
                throw;
            }
        }

        /// <inheritdoc/>
        public override void Wait(int microseconds) => _pacing.Wait(microseconds);

        /// <inheritdoc/>
        public override void SetBacklight(bool lit)
        {
            if (lit != _backlightOn)
            {
                _backlight?.Toggle();
                _backlightOn = lit;
            }
        }

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            _pins.CloseAll();
            _open = false;
            base.Dispose(disposing);
        }

        private static LcdPins WiredPins(int[] data, int readWrite, int[] enables)
        {
            ArgumentNullException.ThrowIfNull(enables, nameof(enables));
            if (enables.Length is < 1 or > 4)
            {
                throw new ArgumentException("There are " + enables.Length + " enable pins, but a module takes 1 to 4.", nameof(enables));
            }

            ArgumentNullException.ThrowIfNull(data, nameof(data));
            if (data.Length != 4 && data.Length != 8)
            {
                throw new ArgumentException("There are " + data.Length + " data pins, but a module takes 4 (D4 to D7) or 8 (D0 to D7).", nameof(data));
            }

            return LcdPins.RS | (data.Length == 8 ? LcdPins.Data8 : LcdPins.Data4)
                | (readWrite >= 0 ? LcdPins.RW : LcdPins.None) | (LcdPins)(((1 << enables.Length) - 1) * (int)LcdPins.E);
        }

        private void OpenPins(ModuleTiming timing)
        {
            _pins.RequireAllFree();

            // Their places in the set, as the constructor added them. Those that are not wired have none.
            const int RegisterSelect = 0, FirstEnable = 1;
            int readWrite = FirstEnable + _enables.Length;
            int backlight = (Wired & LcdPins.RW) != 0 ? readWrite + 1 : readWrite;
            int firstData = _pins.Count - _data.Length;

            // R/W goes low first, so that the module cannot drive the data lines whatever E does while it floats.
            if (readWrite < backlight)
            {
                _readWrite = _pins.OpenAt(readWrite, PinMode.Output);
            }

            _registerSelect = _pins.OpenAt(RegisterSelect, PinMode.Output);
            for (int i = 0; i < _data.Length; i++)
            {
                _data[i] = _pins.OpenAt(firstData + i, PinMode.InputPullUp);
            }

            int d4 = _data.Length - 4;
            _d4 = _data[d4];
            _d5 = _data[d4 + 1];
            _d6 = _data[d4 + 2];
            _d7 = _data[d4 + 3];
            _pacing = new StrobePacing(Clock, _d4, timing);
            _ramSelected = false;
            SetDataMode(PinMode.Output);
            PutData(HarmlessValue);
            _pacing.WaitForPowerOn();

            // An ESP32 pin pulses high as it becomes an output. So E is opened once, last, when that strobe can do no harm.
            for (int i = 0; i < _enables.Length; i++)
            {
                _enables[i] = _pins.OpenAt(FirstEnable + i, PinMode.Output);
            }

            _backlight = backlight < firstData ? _pins.OpenAt(backlight, PinMode.Output) : null;
            _backlightOn = false;
            SetBacklight(true);

            // With a 4-bit module's D0 to D3 floating high that strobe may be an instruction; give the slowest clone time for it.
            _pacing.OwesGap = true;
            Wait(100);
        }
    }
}
