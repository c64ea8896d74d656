using System.Device.Gpio;

namespace NanoLcd.Emulator;

/// <summary>A GPIO controller whose pins go to an emulated module and to buttons. Any driver can use it.</summary>
public sealed class EmulatedGpio : GpioController, IClockSource
{
    // A contact changes at once, then opens and closes again at these times.
    private static readonly long[] s_bounceNanoseconds = [200_000, 500_000, 900_000, 1_700_000, 3_000_000, 4_500_000];

    private readonly EmulatedGpioDriver _driver;
    private readonly VirtualClock _clock;

    internal EmulatedGpio(EmulatedGpioDriver driver, VirtualClock clock)
        : base(driver)
    {
        _driver = driver;
        _clock = clock;
    }

    /// <summary>Calls that have opened, set, read or written a pin.</summary>
    public long Calls => _driver.Calls;

    internal string? WiringHint => _driver.DescribeStrayPins();

    Clock IClockSource.Clock => _clock;

    internal bool Interrupts(int pin) => _driver.Interrupts(pin);

    /// <summary>Moves the module to other pins, before the program opens them. The arguments are those of a parallel bus.</summary>
    public void Rewire(int registerSelect, int enable, int[] data, int readWrite = -1, int enable2 = -1, int backlight = -1) =>
        Rewire(registerSelect, [enable, enable2], data, readWrite, backlight);

    /// <summary>The same, with an enable pin for each of up to four controllers.</summary>
    public void Rewire(int registerSelect, int[] enables, int[] data, int readWrite, int backlight)
    {
        ArgumentNullException.ThrowIfNull(enables);
        ArgumentNullException.ThrowIfNull(data);
        (int, LcdPins)[] control = [(registerSelect, LcdPins.RS), (readWrite, LcdPins.RW), .. enables.Select((number, i) => (number, PinNames.EnableOf(i)))];
        _driver.Wire(control.Concat(data.Select((number, i) => (number, (LcdPins)(1 << (8 - data.Length + i))))), backlight);
    }

    /// <summary>Presses a button between a pin and ground. It bounces for about 5 ms.</summary>
    public void Press(int pinNumber) => Bounce(pinNumber, true);

    /// <summary>Releases a button. It bounces for about 5 ms.</summary>
    public void Release(int pinNumber) => Bounce(pinNumber, false);

    /// <summary>Turns a rotary encoder from now on, each contact bouncing for about 5 ms. A closes first when it goes on.</summary>
    /// <param name="a">The pin of contact A.</param>
    /// <param name="b">The pin of contact B.</param>
    /// <param name="detents">How many; negative is back.</param>
    /// <param name="perSecond">How fast.</param>
    public void Turn(int a, int b, int detents, double perSecond = 20)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(perSecond);
        (int first, int second) = detents > 0 ? (a, b) : (b, a);
        for (int quarter = 0; quarter < 4 * Math.Abs(detents); quarter++)
        {
            (int pin, bool closes) = (quarter % 2 == 0 ? first : second, quarter % 4 < 2);
            _clock.At(_clock.Nanoseconds + (long)(quarter * 0.25e9 / perSecond), () => Bounce(pin, closes));
        }
    }

    private void Bounce(int pinNumber, bool pressed)
    {
        _driver.Ground(pinNumber, pressed);
        for (int i = 0; i < s_bounceNanoseconds.Length; i++)
        {
            bool closed = i % 2 == 0 ? !pressed : pressed;
            _clock.At(_clock.Nanoseconds + s_bounceNanoseconds[i], () => _driver.Ground(pinNumber, closed));
        }
    }
}
