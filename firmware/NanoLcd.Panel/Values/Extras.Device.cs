namespace NanoLcd.Panel
{
    internal static partial class Extras
    {
#if SMALL_IMAGE
        public const bool AreBuilt = false;
#else
        public const bool AreBuilt = true;
#endif
    }
}
