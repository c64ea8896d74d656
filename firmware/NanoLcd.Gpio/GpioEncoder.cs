using System;
using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    /// <summary>A rotary encoder as the keypad: a detent is next or previous, and its switch is select, or back when held.</summary>
    /// <remarks>Its common pin and the switch go to ground. It needs no debouncing: a bounce is a quarter step and its undoing.</remarks>
    public sealed class GpioEncoder : Keypad, IDisposable
    {
        // For each move, the old levels times four plus the new: whether it is a quarter step on, and whether back.
        private const int MovesOn = 0x2814, MovesBack = 0x4182;
        private const int BothOpen = 3;

        private readonly PinSet _pins;
        private readonly GpioPin _a = null!;
        private readonly GpioPin _b = null!;
        private readonly GpioPin? _switch;
        private readonly int _aNumber;
        private readonly int _quartersOfADetent;
        private int _levels;
        private int _quarters;

        /// <summary>Opens the pins with their pull-ups. If it turns the wrong way, swap <paramref name="a"/> and <paramref name="b"/>.</summary>
        /// <param name="gpio">The program's one controller.</param>
        /// <param name="a">The pin wired to A, or CLK.</param>
        /// <param name="b">The pin wired to B, or DT.</param>
        /// <param name="pushSwitch">The pin wired to the switch, or -1.</param>
        /// <param name="hasHalfSteps">Whether it has a detent at every half cycle, as those with 30 detents and 15 pulses do.</param>
        /// <param name="clock">The clock to run on, if not the system's.</param>
        public GpioEncoder(GpioController gpio, int a, int b, int pushSwitch = -1, bool hasHalfSteps = false, Clock? clock = null)
            : base(clock ?? Clock.For(gpio))
        {
            _pins = new PinSet(gpio);
            _aNumber = _pins.Add(a, "the encoder's A", required: true);
            _pins.Add(b, "the encoder's B", required: true);
            _pins.Add(pushSwitch, "the encoder's switch", required: false);
            _quartersOfADetent = hasHalfSteps ? 2 : 4;
            _pins.RequireAllFree();
            try
            {
                _a = _pins.Open(a, PinMode.InputPullUp);
                _b = _pins.Open(b, PinMode.InputPullUp);
                _switch = pushSwitch < 0 ? null : _pins.Open(pushSwitch, PinMode.InputPullUp);
                _levels = ((bool)_a.Read() ? 2 : 0) | ((bool)_b.Read() ? 1 : 0);
                _a.ValueChanged += OnTurned;
                _b.ValueChanged += OnTurned;
                if (_switch != null)
                {
                    _switch.ValueChanged += OnPushed;
                }
            }
            catch
            {
                _pins.CloseAll();
                throw;
            }
        }

        /// <summary>Whether the switch is down now, as it may be held at boot.</summary>
        public bool IsPushed => _switch != null && !(bool)_switch.Read();

        /// <summary>Closes the pins.</summary>
        public void Dispose() => _pins.CloseAll();

        // Events come late, so the level is the one that the interrupt saw, and not the pin's now.
        private void OnTurned(object sender, PinValueChangedEventArgs change)
        {
            int bit = change.PinNumber == _aNumber ? 2 : 1;
            int levels = change.ChangeType == PinEventTypes.Rising ? _levels | bit : _levels & ~bit;
            int move = (_levels << 2) | levels;
            _levels = levels;
            _quarters += (MovesOn >> move & 1) - (MovesBack >> move & 1);
            if (levels == BothOpen || (levels == 0 && _quartersOfADetent == 2))
            {
                if (_quarters >= _quartersOfADetent || _quarters <= -_quartersOfADetent)
                {
                    Strike(_quarters > 0 ? Key.Next : Key.Previous);
                }

                _quarters = 0;
            }
        }

        private void OnPushed(object sender, PinValueChangedEventArgs change) => Report(Key.Select, IsPushed);
    }
}
