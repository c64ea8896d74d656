using System;

namespace NanoLcd.Panel
{
    /// <summary>What is known of a value, and who needs it kept even while it is not set.</summary>
    [Flags]
    internal enum ValueFlags : ushort
    {
        None = 0,
        IsSet = 1,

        /// <summary>The host's own, which is outside the limits.</summary>
        System = 2,
        OnPage = 4,
        Sparkline = 8,

        /// <summary>A rule tests it.</summary>
        Ruled = 16,

        /// <summary>A rule's alert shows it.</summary>
        InAlert = 32,
        InMenu = 64,
        OwnStaleTime = 128,

        /// <summary>The panel's own, such as the time: a system value that is never listed and never stale.</summary>
        BuiltIn = 256,

        /// <summary>It follows a topic, whose source may publish only on a change.</summary>
        Bound = 512,
    }
}
