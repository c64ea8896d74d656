using System;

namespace NanoLcd.Panel
{
    internal static class Arrays
    {
        /// <summary>Copies an array to the start of a longer one, and gives that.</summary>
        public static Array Widen(Array old, Array longer)
        {
            Array.Copy(old, longer, old.Length);
            return longer;
        }
    }
}
