using System;

namespace NanoLcd
{
    /// <summary>The bus could not reach the display, as when a backpack does not acknowledge.</summary>
    public sealed class LcdBusException : Exception
    {
        /// <summary>Creates the exception with a message that names the cause.</summary>
        public LcdBusException(string message)
            : base(message)
        {
        }
    }
}
