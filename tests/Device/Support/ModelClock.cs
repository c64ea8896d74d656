namespace NanoLcd.DeviceTests
{
    /// <summary>Time that passes only when it is told to.</summary>
    internal sealed class ModelClock : Clock
    {
        public long Microseconds { get; set; }

        public override long ReadMicroseconds() => Microseconds;

        public override void Sleep(int milliseconds) => Microseconds += milliseconds * 1000L;

        public override void Spin(int turns) => Microseconds += turns;
    }
}
