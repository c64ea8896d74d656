using System;

namespace NanoLcd.Panel
{
    // The settings, each checked and handed to the part that owns it.
    public sealed partial class StatusPanel
    {
        private const int LongestSeconds = 1_000_000_000;

        private ContrastFollower? _contrast;

        /// <summary>How long each page stays: 5 at first; 0 stops rotation. A page stays longer while its text scrolls past once.</summary>
        public int RotationSeconds
        {
            get => _stage.Pages.RotationSeconds;
            set => Change(ref _stage.Pages.RotationSeconds, value, LongestSeconds, "the rotation time");
        }

        /// <summary>After how long without an update a value shows as <c>--</c>. 0, at first, is never.</summary>
        public int StaleSeconds
        {
            get => (int)(_values.StaleMilliseconds / 1000);
            set
            {
                lock (_gate)
                {
                    _values.StaleMilliseconds = Accept(value, LongestSeconds, "the stale time") * 1000L;
                    _values.Touched = -1;
                }
            }
        }

        /// <summary>How the host writes numbers; <see cref="DecimalMark.Unstated"/> at first.</summary>
        public DecimalMark DecimalMark
        {
            get => _reading.Mark;
            set
            {
                lock (_gate)
                {
                    _reading.Mark = _stage.MenuView.Mark = (DecimalMark)Accept((int)value, (int)DecimalMark.Comma, "the decimal mark");
                    _values.Touched = -1;
                }
            }
        }

        /// <summary>The brightness, 0 to 100. Without a <see cref="BacklightOutput"/>, anything above 0 is on.</summary>
        public int Backlight
        {
            get => _lamp.Percent;
            set => Change(ref _lamp.Percent, value, 100, "the backlight");
        }

        /// <summary>The colour of an RGB backlight as 0xRRGGBB; white at first.</summary>
        /// <exception cref="InvalidOperationException">The module has no such backlight.</exception>
        public int BacklightColour
        {
            get => _lamp.Colour;
            set
            {
                if (!_hasColour)
                {
                    throw new InvalidOperationException(Lamp.NoColours);
                }

                Change(ref _lamp.Colour, value, LcdBus.White, "the colour");
            }
        }

        /// <summary>The contrast, 0 to 100, of a module that sets it by software; 50 at first.</summary>
        /// <exception cref="InvalidOperationException">The module has only a trimmer.</exception>
        public int ContrastPercent
        {
            get => _screen.Contrast;
            set => _screen.Contrast = _screen.HasContrast ? value : throw new InvalidOperationException("this module's contrast is set by its trimmer");
        }

        /// <summary>After how long without a key or an alert the backlight dims. 0, at first, is never.</summary>
        public int IdleSeconds
        {
            get => _lamp.IdleSeconds;
            set => Change(ref _lamp.IdleSeconds, value, LongestSeconds, "the idle time");
        }

        /// <summary>The brightness while idle; 0 at first.</summary>
        public int IdleBacklight
        {
            get => _lamp.IdlePercent;
            set => Change(ref _lamp.IdlePercent, value, 100, "the idle backlight");
        }

        /// <summary>Given the brightness, 0 to 100, for a PWM channel.</summary>
        public LevelOutput? BacklightOutput
        {
            get => _lamp.Output;
            set
            {
                _lamp.Output = value;
                _gate.Invalidate();
            }
        }

        /// <summary>Has the contrast follow a value in °C, by <see cref="Contrast.MillivoltsAt"/>. Without a current number, 25 °C is assumed.</summary>
        /// <param name="temperature">The value's name.</param>
        /// <param name="output">Given the millivolts for VO, for a DAC.</param>
        /// <param name="supplyMillivolts">The module's supply.</param>
        public void FollowTemperature(string temperature, LevelOutput output, int supplyMillivolts = 5000)
        {
            _contrast = new ContrastFollower(Names.From(temperature), output, supplyMillivolts);
            _gate.Invalidate();
        }

        /// <summary>Takes the heap for all text now. Call it early on a small heap, which later may have no such space in one piece.</summary>
        /// <param name="mostBytes">What it may take. With less than 6700, the limit on text is lower than <see cref="PanelLimits.Text"/>.</param>
        public void ReserveMemory(long mostBytes)
        {
            lock (_gate)
            {
                _values.Store.Reserve(mostBytes);
            }
        }

        private void ResetSettings()
        {
            RotationSeconds = PagesView.UsualRotationSeconds;
            Backlight = 100;
            _lamp.Colour = LcdBus.White;
            _screen.Contrast = LcdBus.UsualContrast;
            IdleSeconds = 0;
            DecimalMark = DecimalMark.Unstated;
            if (_reading.WallClock != null)
            {
                _reading.WallClock.Zone = null;
            }
        }

        private void Change(ref int setting, int value, int highest, string what)
        {
            lock (_gate)
            {
                setting = Accept(value, highest, what);
            }
        }

        // Checks a setting, and has the panel drawn again. The caller holds the gate.
        private int Accept(int value, int highest, string what)
        {
            if (value < 0 || value > highest)
            {
                throw new ArgumentException(what + " is 0 to " + highest + ", not " + value);
            }

            _gate.Invalidate();
            return value;
        }
    }
}
