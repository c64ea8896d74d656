using System;

namespace NanoLcd
{
    internal static class Arrays
    {
        public static char[] Join(char[] first, char[] second)
        {
            char[] both = (char[])Widen(first, new char[first.Length + second.Length]);
            Array.Copy(second, 0, both, first.Length, second.Length);
            return both;
        }

        /// <summary>Copies an array to the start of a longer one, and gives that.</summary>
        public static Array Widen(Array old, Array longer)
        {
            Array.Copy(old, longer, old.Length);
            return longer;
        }
    }
}
