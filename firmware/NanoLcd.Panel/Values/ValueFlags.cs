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

        /// <summary>A rule tests it, or shows it in its alert.</summary>
        Ruled = 16,

        /// <summary>A page's turn depends on it.</summary>
        Gating = 32,

        /// <summary>It is in the menu: no reading, but something that the user has chosen.</summary>
        Setting = 64,
        OwnStaleTime = 128,

        /// <summary>The time or the date: a system value that is never listed and never stale.</summary>
        Clock = 256,

        /// <summary>It follows a topic, whose source may publish only on a change.</summary>
        Bound = 512,

        /// <summary>It is worked out from others, and is as current as they are.</summary>
        Derived = 1024,

        /// <summary>A derived value is worked out from it.</summary>
        Input = 2048,
    }
}
