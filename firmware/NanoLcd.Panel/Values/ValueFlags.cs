using System;

namespace NanoLcd.Panel
{
    /// <summary>What is known of a value, and who needs it kept even while it is not set.</summary>
    [Flags]
    internal enum ValueFlags : byte
    {
        None = 0,
        IsSet = 1,

        /// <summary>The host's own, which is outside the limits.</summary>
        System = 2,
        OnPage = 4,
        Sparkline = 8,
    }
}
