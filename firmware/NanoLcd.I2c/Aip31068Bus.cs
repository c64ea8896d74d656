namespace NanoLcd.I2c
{
    /// <summary>An AiP31068, as on Grove, DFRobot and Waveshare modules, with its RGB backlight.</summary>
    /// <remarks>The backlight's chip is not searched for, since sensors share its addresses. If it does not answer, the text still shows.</remarks>
    public sealed class Aip31068Bus : ControlByteBus
    {
        private const int ResetMicroseconds = 200;

        private readonly RgbBacklight _kind;
        private readonly I2cChip? _light;
        private readonly byte[] _pair = new byte[2];
        private int _colour = White;
        private bool _isLit = true;
        private bool _isOpen;

        /// <summary>Describes it on one of the board's I2C buses, whose pins must already be mapped. Nothing is sent yet.</summary>
        /// <param name="busId">The bus, from 1.</param>
        /// <param name="backlight">The backlight's chip.</param>
        /// <param name="address">The controller's address.</param>
        /// <param name="kilohertz">100, or 400. All devices on a bus share one speed.</param>
        /// <param name="clock">The clock to run on, if not the system's.</param>
        public Aip31068Bus(int busId, RgbBacklight backlight = RgbBacklight.Grove, int address = UsualAddress, int kilohertz = 100, Clock? clock = null)
            : this(I2cTransfers.OpenerOf(busId, kilohertz), backlight, address, kilohertz, clock)
        {
        }

        /// <summary>Describes it on devices that the caller opens.</summary>
        public Aip31068Bus(I2cOpener open, RgbBacklight backlight = RgbBacklight.Grove, int address = UsualAddress, int kilohertz = 100, Clock? clock = null)
            : base(open, address, longestRun: 20, kilohertz, clock)
        {
            _kind = backlight;
            _light = backlight == RgbBacklight.None ? null : new I2cChip(open, (int)backlight) { IsBlind = true };
        }

        /// <inheritdoc/>
        public override bool HasColour => _light != null;

        /// <inheritdoc/>
        public override void Open(ModuleTiming timing)
        {
            base.Open(timing);
            _isOpen = true;

            // Only here: in a repair pass, a reset would flicker.
            if ((_kind == RgbBacklight.Grove5 && Set(0x00, 0x07)) || (_kind == RgbBacklight.DfRobot11 && Set(0x2F, 0x00)))
            {
                Wait(ResetMicroseconds);
            }

            RestoreAdapter();
        }

        /// <inheritdoc/>
        public override void RestoreAdapter()
        {
            // Each chip is woken, and has its outputs follow their brightness registers.
            bool answers = _kind switch
            {
                RgbBacklight.Grove or RgbBacklight.DfRobot => Set(0x00, 0x00) && Set(0x08, 0xFF) && Set(0x01, 0x20),
                RgbBacklight.Grove5 => Set(0x04, 0x15),
                RgbBacklight.DfRobot11 => Set(0x00, 0x20) && Set(0x01, 0x00) && Set(0x02, 0x01) && Set(0x03, 0x04),
                _ => true,
            };
            if (answers)
            {
                SendColour();
            }
        }

        /// <inheritdoc/>
        public override void SetBacklight(bool lit) => Change(lit, _colour);

        /// <inheritdoc/>
        public override void SetColour(int rgb) => Change(_isLit, rgb);

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            _light?.Close();
            base.Dispose(disposing);
        }

        // Through the prober, so that a held bus is not taken for a missing chip and tried again in the same tick.
        private bool Set(int register, int value)
        {
            _pair[0] = (byte)register;
            _pair[1] = (byte)value;
            return _light != null && _isOpen && Prober.Reaches(_light, _pair);
        }

        private void Change(bool isLit, int colour)
        {
            if (isLit != _isLit || colour != _colour)
            {
                _isLit = isLit;
                _colour = colour;
                SendColour();
            }
        }

        private void SendColour()
        {
            int rgb = _isLit ? _colour : 0;
            int red = _kind switch { RgbBacklight.Grove5 or RgbBacklight.DfRobot11 => 0x06, RgbBacklight.DfRobot2 => 0x01, _ => 0x04 };
            int step = _kind is RgbBacklight.Grove5 or RgbBacklight.DfRobot2 ? 1 : -1;
            if (Set(red, rgb >> 16) && Set(red + step, rgb >> 8) && Set(red + (2 * step), rgb) && _kind == RgbBacklight.DfRobot11)
            {
                // This chip takes the three only when it is told to.
                Set(0x07, 0xFF);
            }
        }
    }
}
