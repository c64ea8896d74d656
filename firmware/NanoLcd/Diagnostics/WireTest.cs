namespace NanoLcd.Diagnostics
{
    /// <summary>Finds a faulty wire without relying on any instruction getting through.</summary>
    internal sealed class WireTest
    {
        // Enough to take the address counter round from anywhere.
        private const int Sweep = 130;

        private readonly LcdBus _bus;
        private readonly int _controllers;
        private readonly Diagnosis _diagnosis;
        private readonly LcdPins _data;
        private readonly LcdPins _enables;

        public WireTest(LcdBus bus, int controllers, Diagnosis diagnosis)
        {
            _bus = bus;
            _controllers = controllers;
            _diagnosis = diagnosis;
            _data = bus.Wired & LcdPins.Data8;
            _enables = PinNames.EnablesOf(controllers);
        }

        /// <summary>Pulls lines down one at a time and watches the others. R/W is held low, which keeps the module off the bus.</summary>
        public void FindShorts()
        {
            LcdPins resting = _bus.Sense(LcdPins.RW, LcdPins.None);
            LcdPins stuckHigh = ~resting & (_enables | LcdPins.RW);
            LcdPins floating = _bus.Sense(LcdPins.None, LcdPins.None);
            LcdPins low = (resting & (_data | LcdPins.RS)) | (floating & LcdPins.RW);
            for (int bit = 1; bit <= (int)LcdPins.RW; bit <<= 1)
            {
                var pin = (LcdPins)bit;
                if ((low & pin) != 0 && stuckHigh == 0)
                {
                    ExplainLow(pin, floating);
                }
                else if (((_data | LcdPins.RS) & pin) != 0 && stuckHigh == 0)
                {
                    FindBridgesFrom(pin, low);
                }
            }

            if (stuckHigh != 0)
            {
                Report(stuckHigh, " is stuck high.");
            }

            if (_diagnosis.IsHealthy)
            {
                FindStuckControls();
            }
        }

        /// <summary>Reads on and on, which moves the address counter with no help from the data lines, and sees which lines ever fall.</summary>
        public void FindDeafLines()
        {
            LcdPins silent = LcdPins.None;
            LcdPins fell = LcdPins.None;
            for (int controller = 0; controller < _controllers; controller++)
            {
                if (StatusWanders(controller))
                {
                    Report(LcdPins.RS, " is stuck high, or its wire is open.");
                    return;
                }

                LcdPins seen = LinesThatFall(controller);
                silent |= seen == 0 ? PinNames.EnableOf(controller) : 0;
                fell |= seen;
            }

            // A module that never left 4-bit mode does not drive D0 to D3, through no fault of theirs.
            LcdPins high = _data & ~fell;
            high &= (high & LcdPins.Data4) != 0 && (fell & ~LcdPins.Data4) == 0 ? LcdPins.Data4 : LcdPins.Data8;
            if (silent == _enables)
            {
                _diagnosis.Find(
                    silent,
                    "Nothing answers: there is no module, it has no power, or its enable (" + PinNames.Of(silent) + ") is open or held low. These cannot be told apart.");
            }
            else if (silent != 0)
            {
                Report(silent, " is open or stuck low, or its controller is dead: these cannot be told apart.");
            }
            else if (high != 0)
            {
                Report(high, " is stuck high, or its wire is open.");
            }
        }

        private void ExplainLow(LcdPins pin, LcdPins floating)
        {
            LcdPins partner = (floating & pin) == 0 ? LcdPins.RW : LcdPins.None;
            for (int controller = 0; controller < _controllers && partner == 0; controller++)
            {
                LcdPins stillLow = _bus.Sense(LcdPins.RW & ~pin, PinNames.EnableOf(controller));
                partner = (stillLow & pin) == 0 ? PinNames.EnableOf(controller) : LcdPins.None;
            }

            Report(pin | partner, partner == 0 ? " is stuck low." : " are bridged.");
        }

        private void FindBridgesFrom(LcdPins pin, LcdPins alwaysLow)
        {
            LcdPins low = _bus.Sense(pin | LcdPins.RW, LcdPins.None);
            LcdPins others = low & (_data | LcdPins.RS) & ~(pin | alwaysLow);
            if ((low & pin) == 0)
            {
                Report(pin, " is stuck high.");
            }
            else if (others != 0 && ((int)others & ((int)pin - 1)) == 0)
            {
                Report(pin | others, " are bridged.");
            }
        }

        private void FindStuckControls()
        {
            // With R/W high and no strobe, only a module that sees E high puts its status on the bus.
            if ((_bus.Sense(LcdPins.RS, LcdPins.None) & _data) != 0)
            {
                Report(_enables, _controllers == 1 ? " is stuck high." : ": one of them is stuck high, and they cannot be told apart.");
                return;
            }

            // To a sound module this is a harmless address. One that takes it for a read pulls D7 low, as it is not busy.
            const LcdPins Address = LcdPins.RS | LcdPins.RW | LcdPins.D4 | LcdPins.D5 | LcdPins.D6;
            for (int controller = 0; controller < _controllers && _diagnosis.IsHealthy; controller++)
            {
                _bus.Wait(20_000);
                LcdPins low = _bus.Sense(Address, PinNames.EnableOf(controller));

                // In 4-bit mode that may have been the status's other half.
                _bus.Wait(20_000);
                low |= _bus.Sense(Address, PinNames.EnableOf(controller));
                if ((low & PinNames.EnableOf(controller)) != 0)
                {
                    Report(PinNames.EnableOf(controller), " is stuck low.");
                }
                else if ((low & LcdPins.D7) != 0)
                {
                    Report(LcdPins.RW, " is stuck high, or its wire is open.");
                }
            }

            _bus.Wait(20_000);
        }

        // A status stays the same, or in the wrong bus width takes turns with its other half. Reads that reach RAM instead walk through it.
        private bool StatusWanders(int controller)
        {
            int first = ReadStatusTwice(controller);
            for (int i = 0; i < Sweep; i++)
            {
                if (ReadStatusTwice(controller) != first)
                {
                    return true;
                }
            }

            return false;
        }

        private int ReadStatusTwice(int controller)
        {
            _bus.Wait(300);
            int first = _bus.ReadStatus(controller);
            _bus.Wait(300);
            return (first << 8) | _bus.ReadStatus(controller);
        }

        private LcdPins LinesThatFall(int controller)
        {
            byte[] read = new byte[1];
            int fell = 0;
            for (int i = 0; i < Sweep; i++)
            {
                _bus.Read(controller, read, 0, 1);
                _bus.Wait(300);
                fell |= ~(read[0] & _bus.ReadStatus(controller));
            }

            return (LcdPins)(_bus.IsEightBit ? fell : (fell & 0xF0) | (fell << 4)) & _data;
        }

        private void Report(LcdPins pins, string fault) => _diagnosis.Find(pins, PinNames.Of(pins) + fault);
    }
}
