using System;

namespace NanoLcd
{
    /// <summary>Argument checks whose messages name the value and the limit.</summary>
    internal static class Require
    {
        public static void InRange(int value, int lowest, int highest, string name)
        {
            if (value < lowest || value > highest)
            {
                throw new ArgumentOutOfRangeException(name, name + " is " + value + ", but must be " + lowest + " to " + highest + ".");
            }
        }

        /// <summary>Uses no string unless it fails: on the device each use of a literal allocates.</summary>
        public static void Slice(Array? array, int offset, int count)
        {
            if (array == null)
            {
                throw new ArgumentNullException(nameof(array));
            }

            if (offset < 0 || count < 0 || count > array.Length - offset)
            {
                throw new ArgumentOutOfRangeException(nameof(count), count + " elements from offset " + offset + " do not fit an array of " + array.Length + ".");
            }
        }

        /// <summary>Refuses null as <see cref="Slice"/> does, with no string unless it fails.</summary>
        public static void Present(object? value)
        {
            if (value == null)
            {
                throw new ArgumentNullException(nameof(value));
            }
        }
    }
}
