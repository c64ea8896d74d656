namespace NanoLcd.Panel
{
    /// <summary>The contrast voltage that keeps a module legible as its temperature changes.</summary>
    public static class Contrast
    {
        /// <summary>Gives the voltage for VO. The glass needs VDD - VO of 4.7 V at 0 °C, 4.4 V at 25 °C and 4.2 V at 50 °C.</summary>
        /// <remarks>Beyond the rated 0 to 50 °C the nearest figure holds. Below about 4.7 V of supply the result can be negative.</remarks>
        public static int MillivoltsAt(int celsius, int supplyMillivolts = 5000)
        {
            celsius = celsius < 0 ? 0 : celsius > 50 ? 50 : celsius;
            return supplyMillivolts - (celsius <= 25 ? 4700 - (12 * celsius) : 4400 - (8 * (celsius - 25)));
        }
    }
}
