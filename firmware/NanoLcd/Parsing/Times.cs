namespace NanoLcd
{
    /// <summary>Moments of the panel's steady time, in milliseconds.</summary>
    internal static class Times
    {
        public const long Never = long.MaxValue;

        public static long Earlier(long one, long other) => one < other ? one : other;

        public static long Later(long one, long other) => one > other ? one : other;
    }
}
