namespace NanoLcd
{
    /// <summary>Names pins, since <c>Enum.ToString</c> gives a number on the device.</summary>
    internal static class PinNames
    {
        public const int Count = 12;

        public static string Of(LcdPins pins)
        {
            string names = string.Empty;
            for (int bit = 0; bit < Count; bit++)
            {
                if (((int)pins >> bit & 1) != 0)
                {
                    string name = bit switch { 8 => "RS", 9 => "RW", 10 => "E", 11 => "E2", _ => "D" + bit };
                    names = names.Length == 0 ? name : names + ", " + name;
                }
            }

            return names;
        }
    }
}
