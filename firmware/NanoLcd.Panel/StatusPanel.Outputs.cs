using System;

namespace NanoLcd.Panel
{
    /// <summary>Sets an analogue output. Called from <see cref="StatusPanel.Tick"/>, when the level changes.</summary>
    public delegate void LevelOutput(int level);

    // The backlight and the contrast.
    public sealed partial class StatusPanel
    {
        private const int Unsent = int.MinValue;

        private int _backlight = 100;
        private int _idleBacklight;
        private int _idleSeconds;
        private long _wokenAt;
        private LevelOutput? _backlightOutput;
        private LevelOutput? _contrastOutput;
        private char[]? _temperatureName;
        private int _supplyMillivolts;
        private int _plannedBacklight;
        private int _plannedContrast;
        private int _sentBacklight = Unsent;
        private int _sentContrast = Unsent;

        /// <summary>The brightness, 0 to 100. Without a <see cref="BacklightOutput"/>, anything above 0 is on.</summary>
        public int Backlight
        {
            get => _backlight;
            set => Change(ref _backlight, value, 100, "the backlight");
        }

        /// <summary>After how long without a key or an alert the backlight dims. 0, at first, is never.</summary>
        public int IdleSeconds
        {
            get => _idleSeconds;
            set => Change(ref _idleSeconds, value, LongestSeconds, "the idle time");
        }

        /// <summary>The brightness while idle; 0 at first.</summary>
        public int IdleBacklight
        {
            get => _idleBacklight;
            set => Change(ref _idleBacklight, value, 100, "the idle backlight");
        }

        /// <summary>Given the brightness, 0 to 100, for a PWM channel.</summary>
        public LevelOutput? BacklightOutput
        {
            get => _backlightOutput;
            set
            {
                _backlightOutput = value;
                _sentBacklight = Unsent;
                Invalidate();
            }
        }

        /// <summary>Has the contrast follow a value in °C, by <see cref="Contrast.MillivoltsAt"/>. Without a current number, 25 °C is assumed.</summary>
        /// <param name="temperature">The value's name.</param>
        /// <param name="output">Given the millivolts for VO, for a DAC.</param>
        /// <param name="supplyMillivolts">The module's supply.</param>
        public void FollowTemperature(string temperature, LevelOutput output, int supplyMillivolts = 5000)
        {
            char[] name = Names.From(temperature);
            lock (Gate)
            {
                _temperatureName = name;
                _contrastOutput = output;
                _supplyMillivolts = supplyMillivolts;
                _sentContrast = Unsent;
                Invalidate();
            }
        }

        private bool IsIdle(long now) => _idleSeconds > 0 && _alert == null && now - _wokenAt >= _idleSeconds * 1000L;

        private void PlanOutputs(long now)
        {
            _plannedBacklight = Guest != null && _alert == null ? Guest.BrightnessAt(_canvas) : _backlight;
            if (IsIdle(now))
            {
                _plannedBacklight = _idleBacklight < _plannedBacklight ? _idleBacklight : _plannedBacklight;
            }
            else if (_idleSeconds > 0 && _alert == null)
            {
                _canvas.ChangesAt(_wokenAt + (_idleSeconds * 1000L));
            }

            int value = _temperatureName == null ? -1 : _values.Find(_temperatureName);
            long number = value >= 0 && now < _values.ExpiryOf(value) ? _values.NumberOf(value) : Numbers.None;
            long celsius = number == Numbers.None ? 25 : (number + (Numbers.One / 2)) / Numbers.One;
            _plannedContrast = Contrast.MillivoltsAt(celsius < 0 ? 0 : celsius > 100 ? 100 : (int)celsius, _supplyMillivolts);
            if (number != Numbers.None)
            {
                _canvas.ChangesAt(_values.ExpiryOf(value));
            }
        }

        // Outside the gate, like every call into the user's code, so that it may take locks of its own.
        private void UpdateOutputs()
        {
            Screen.Backlight = _plannedBacklight > 0;
            Send(_backlightOutput, _plannedBacklight, ref _sentBacklight);
            Send(_contrastOutput, _plannedContrast, ref _sentContrast);
        }

        private void Send(LevelOutput? output, int level, ref int sent)
        {
            try
            {
                if (level != sent)
                {
                    output?.Invoke(level);
                    sent = level;
                }
            }
            catch (Exception exception)
            {
                LastError = exception;
            }
        }
    }
}
