namespace NanoLcd.Diagnostics
{
    /// <summary>A fault that the doctor found.</summary>
    public sealed class Finding
    {
        internal Finding(LcdPins pins, string message)
        {
            Pins = pins;
            Message = message;
        }

        /// <summary>The pins that are, or may be, at fault; none if no wire is to blame.</summary>
        public LcdPins Pins { get; }

        /// <summary>What is wrong, with every cause that cannot be ruled out.</summary>
        public string Message { get; }
    }
}
