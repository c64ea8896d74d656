namespace System.Device.Gpio
{
    public delegate void PinValueChangedEventHandler(object sender, PinValueChangedEventArgs e);

    public enum PinMode { Input = 0, InputPullUp = 2, Output = 3 }

    public enum PinEventTypes { Rising = 1 }

    public readonly struct PinValue
    {
        public static explicit operator bool(PinValue value) => throw null;
    }

    public sealed class GpioController : IDisposable
    {
        public GpioController() => throw null;
        public int PinCount => throw null;
        public GpioPin OpenPin(int pinNumber) => throw null;
        public void ClosePin(int pinNumber) => throw null;
        public bool IsPinOpen(int pinNumber) => throw null;
        public void Dispose() => throw null;
    }

    public sealed class GpioPin
    {
        private GpioPin() => throw null;
        public event PinValueChangedEventHandler ValueChanged { add => throw null; remove => throw null; }
        public int PinNumber => throw null;
        public bool IsPinModeSupported(PinMode pinMode) => throw null;
        public void SetPinMode(PinMode value) => throw null;
        public PinValue Read() => throw null;
        public void Toggle() => throw null;
    }

    public class PinValueChangedEventArgs
    {
        private PinValueChangedEventArgs() => throw null;
        public PinEventTypes ChangeType => throw null;
        public int PinNumber => throw null;
    }
}
