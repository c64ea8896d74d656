namespace NanoLcd.Panel
{
    /// <summary>The lock that keeps a panel's threads apart, with its time and its need to be drawn, which every part may touch.</summary>
    internal sealed class Gate
    {
        public Gate(Clock clock) => Time = new SteadyTime(clock);

        /// <summary>Read it under the lock.</summary>
        internal readonly SteadyTime Time;

        /// <summary>Whether something has changed that may show. The tick reads it without the lock.</summary>
        internal bool IsDue = true;

        /// <summary>Whether that is more than values, so that every row must be drawn.</summary>
        internal bool DrawsAll = true;

        public void Invalidate()
        {
            lock (this)
            {
                IsDue = DrawsAll = true;
            }
        }
    }
}
