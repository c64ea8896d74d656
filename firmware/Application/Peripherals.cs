using System.Device.Gpio;
using NanoLcd.Esp32;
using NanoLcd.Gpio;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>What a wiring has besides the display. One that cannot be opened is left out and reported, and the rest still work.</summary>
    internal sealed class Peripherals
    {
        public Peripherals(IBoard board, Setup setup, BootErrors errors)
        {
            Wiring wiring = setup.Wiring;
            errors.Try(() => Keypad = OpenKeypad(board, wiring));
            if (wiring.Backlight >= 0)
            {
                errors.Try(() => (Backlight = board.OpenPwm(wiring.Backlight))(100));
            }

            if (wiring.Rx >= 0 && wiring.Tx >= 0)
            {
                errors.Try(() => Port = OpenPort(board, wiring, setup.Baud));
            }
        }

        public Keypad? Keypad { get; private set; }

        public LevelOutput? Backlight { get; private set; }

        public ISerialPort? Port { get; private set; }

        public bool IsAnyButtonHeld => Keypad is GpioButtons { IsAnyHeld: true } or GpioEncoder { IsPushed: true };

        private static Keypad? OpenKeypad(IBoard board, Wiring wiring)
        {
            if (wiring.Encoder is int[] contacts && contacts[0] >= 0 && contacts[1] >= 0)
            {
                return new GpioEncoder(board.Gpio, contacts[0], contacts[1], contacts[2], clock: board.Clock);
            }

            return wiring.Buttons is int[] pins && pins[0] >= 0 ? new GpioButtons(board.Gpio, pins[0], pins[1], pins[2], pins[3], board.Clock) : null;
        }

        private static ISerialPort OpenPort(IBoard board, Wiring wiring, int baud)
        {
            // The UART gives its RX pin no pull-up, so with no adapter on it the pin would pick up noise.
            if (wiring.RxHasPullUp)
            {
                GpioPin rx = board.Gpio.OpenPin(wiring.Rx);
                rx.SetPinMode(PinMode.InputPullUp);

                // Any mode arms an interrupt on each edge, which a fast feed would swamp. Only removing a handler disarms it.
                rx.ValueChanged += Ignore;
                rx.ValueChanged -= Ignore;
            }

            return board.OpenSerial(wiring.Tx, wiring.Rx, baud);
        }

        private static void Ignore(object sender, PinValueChangedEventArgs change)
        {
        }
    }
}
