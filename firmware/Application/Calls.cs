using System.Runtime.CompilerServices;

namespace NanoLcd
{
    internal static class Calls
    {
        /// <summary>
        /// For a method during which a collection is certain. The interpreter gives an inlined call one slot that it does not clear,
        /// and the collector follows what it finds there into the heap. It ignores <c>NoInlining</c>, but never inlines under a lock.
        /// </summary>
        public const MethodImplOptions NeverInlined = MethodImplOptions.Synchronized;
    }
}
