using System;

namespace NanoLcd.Panel
{
    /// <summary>The one seam between the whole image and the C3's small one, which leaves out the extras and refuses them by name.</summary>
    /// <remarks>On the device it is a constant, so the linker never reaches what stands behind it.</remarks>
    internal static partial class Extras
    {
        public static InvalidOperationException Missing(string what) => new(what + " is left out of the small image");

        public static void Require(string what) => _ = AreBuilt ? what : throw Missing(what);
    }
}
