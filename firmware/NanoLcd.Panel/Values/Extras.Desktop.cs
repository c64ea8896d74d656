using System;

namespace NanoLcd.Panel
{
    internal static partial class Extras
    {
        /// <summary>Has the desktop act as the small image on this thread, to tell whether a file suits it.</summary>
        [ThreadStatic]
        internal static bool AreLeftOut;

        public static bool AreBuilt => !AreLeftOut;
    }
}
