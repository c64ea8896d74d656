using System;
using System.Device.Gpio;

namespace NanoLcd.Gpio
{
    /// <summary>The pins that one part uses: checked as they are named, and closed together.</summary>
    internal sealed class PinSet
    {
        private const int Capacity = 15;

        private readonly GpioController _gpio;
        private readonly short[] _numbers = new short[Capacity];
        private string[]? _roles = new string[Capacity];
        private int _count;

        // A bit for each of the numbers.
        private int _opened;

        public PinSet(GpioController gpio)
        {
            ArgumentNullException.ThrowIfNull(gpio, nameof(gpio));
            _gpio = gpio;
        }

        public int Count => _count;

        public int Add(int number, string role, bool required)
        {
            if (number == -1 && !required)
            {
                return number;
            }

            if (number < 0 || number >= _gpio.PinCount)
            {
                throw new ArgumentException("There is no GPIO " + number + " for " + role + ".");
            }

            int other = IndexOf(number);
            if (other >= 0)
            {
                throw new ArgumentException("GPIO " + number + " is used twice: for " + _roles![other] + " and for " + role + ".");
            }

            _numbers[_count] = (short)number;
            _roles![_count++] = role;
            return number;
        }

        /// <summary>Ends the naming, and refuses pins that another part of the program holds.</summary>
        public void RequireAllFree()
        {
            _roles = null;
            for (int i = 0; i < _count; i++)
            {
                if (_gpio.IsPinOpen(_numbers[i]))
                {
                    throw new InvalidOperationException("GPIO " + _numbers[i] + " is already open, or this chip does not have it.");
                }
            }
        }

        /// <summary>Opens a pin by its place among those that were added.</summary>
        public GpioPin OpenAt(int index, PinMode mode) => Open(_numbers[index], mode);

        public GpioPin Open(int number, PinMode mode)
        {
            // In two steps: if OpenPin itself refused the mode, the device would keep the pin reserved for good.
            GpioPin pin = _gpio.OpenPin(number);
            _opened |= 1 << IndexOf(number);
            if (!pin.IsPinModeSupported(mode))
            {
                throw new InvalidOperationException("GPIO " + number + " cannot be " + (mode == PinMode.Output ? "an output." : "an input with a pull-up."));
            }

            pin.SetPinMode(mode);
            return pin;
        }

        /// <summary>Uses ClosePin: disposing a pin or the controller leaves dead entries in the device's list of open pins.</summary>
        public void CloseAll()
        {
            for (int i = _count - 1; i >= 0; i--)
            {
                if ((_opened >> i & 1) != 0)
                {
                    _opened ^= 1 << i;
                    _gpio.ClosePin(_numbers[i]);
                }
            }
        }

        private int IndexOf(int number)
        {
            int index = _count - 1;
            while (index >= 0 && _numbers[index] != number)
            {
                index--;
            }

            return index;
        }
    }
}
