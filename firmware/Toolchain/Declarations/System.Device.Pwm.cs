namespace System.Device.Pwm
{
    public sealed class PwmChannel
    {
        private PwmChannel() => throw null;
        public double DutyCycle { set => throw null; }
        public static PwmChannel CreateFromPin(int pin, int frequency = 400, double dutyCyclePercentage = 0.5) => throw null;
        public void Start() => throw null;
    }
}
