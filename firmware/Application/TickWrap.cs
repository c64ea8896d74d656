using System.Threading;

namespace NanoLcd
{
    /// <summary>Keeps sleeps away from the wrap of the ESP32's tick counter, every 497 days. A deadline beyond it would never come.</summary>
    internal static class TickWrap
    {
        private const long RangeMilliseconds = 10L << 32;

        // For the time that another thread may take between this look at the clock and the sleep.
        private const int MarginMilliseconds = 500;

        /// <summary>Call before a sleep. If that could reach the wrap, it returns only after the wrap.</summary>
        public static void WaitIfNear(Clock clock, int milliseconds)
        {
            while (clock.ReadMilliseconds() + milliseconds + MarginMilliseconds >= RangeMilliseconds)
            {
                // This only yields, and has no deadline.
                Thread.Sleep(0);
            }
        }
    }
}
