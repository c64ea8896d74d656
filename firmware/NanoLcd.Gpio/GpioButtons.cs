using System;
using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    /// <summary>One to four buttons, each between a pin and ground.</summary>
    public sealed class GpioButtons : Keypad, IDisposable
    {
        private readonly PinSet _pins;
        private readonly GpioPin?[] _buttons = new GpioPin?[4];

        /// <summary>Opens the pins with their pull-ups. Pass -1 for a button that is not there.</summary>
        public GpioButtons(GpioController gpio, int next, int previous = -1, int select = -1, int back = -1, Clock? clock = null)
            : base(clock ?? Clock.For(gpio), previous < 0 && select < 0 && back < 0)
        {
            _pins = new PinSet(gpio);
            int[] numbers =
            {
                _pins.Add(next, "the next button", required: true),
                _pins.Add(previous, "the previous button", required: false),
                _pins.Add(select, "the select button", required: false),
                _pins.Add(back, "the back button", required: false),
            };
            _pins.RequireAllFree();
            try
            {
                for (int i = 0; i < numbers.Length; i++)
                {
                    if (numbers[i] >= 0)
                    {
                        GpioPin pin = _buttons[i] = _pins.Open(numbers[i], PinMode.InputPullUp);
                        pin.ValueChanged += OnValueChanged;
                    }
                }
            }
            catch
            {
                Dispose();
                throw;
            }
        }

        /// <summary>Whether any button is down now, as one may be held at boot. Holding it then makes no key.</summary>
        public bool IsAnyHeld => IsClosed(0) || IsClosed(1) || IsClosed(2) || IsClosed(3);

        /// <summary>Closes the pins.</summary>
        public void Dispose()
        {
            for (int i = 0; i < _buttons.Length; i++)
            {
                GpioPin? pin = _buttons[i];
                _buttons[i] = null;
                if (pin != null)
                {
                    pin.ValueChanged -= OnValueChanged;
                }
            }

            _pins.CloseAll();
        }

        private bool IsClosed(int index) => _buttons[index] is GpioPin pin && !(bool)pin.Read();

        // The pin is read afresh. Events come late and a burst can lose some, but the last one to arrive sees the final level.
        private void OnValueChanged(object sender, PinValueChangedEventArgs change)
        {
            for (int i = 0; i < _buttons.Length; i++)
            {
                if (_buttons[i] is GpioPin pin && pin.PinNumber == change.PinNumber)
                {
                    Report(Key.Next + i, IsClosed(i));
                }
            }
        }
    }
}
