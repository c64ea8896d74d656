namespace NanoLcd
{
    /// <summary>Names pins, since <c>Enum.ToString</c> gives a number on the device.</summary>
    internal static class PinNames
    {
        public const int Count = 14;

        public static LcdPins EnableOf(int controller) => (LcdPins)((int)LcdPins.E << controller);

        /// <summary>Gives the enable lines of so many controllers.</summary>
        public static LcdPins EnablesOf(int controllers) => (LcdPins)(((1 << controllers) - 1) * (int)LcdPins.E);

        public static string Of(LcdPins pins)
        {
            string names = string.Empty;
            for (int bit = 0; bit < Count; bit++)
            {
                if (((int)pins >> bit & 1) != 0)
                {
                    string name = bit switch { 8 => "RS", 9 => "RW", 10 => "E", > 10 => "E" + (bit - 9), _ => "D" + bit };
                    names = names.Length == 0 ? name : names + ", " + name;
                }
            }

            return names;
        }
    }
}
