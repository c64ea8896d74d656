namespace NanoLcd.Panel
{
    /// <summary>What a panel holds at most. At all of them together it fits in 20 KB of a device's heap.</summary>
    public static class PanelLimits
    {
        /// <summary>Bytes in a line of a feed, and characters in a value, a layout or an alert.</summary>
        public const int Line = 512;

        /// <summary>Characters in the name of a value or a page.</summary>
        public const int Name = 32;

        /// <summary>Values, counting those that pages name and that are not set yet.</summary>
        public const int Values = 64;

        /// <summary>Pages.</summary>
        public const int Pages = 16;

        /// <summary>Values that are shown as sparklines.</summary>
        public const int Sparklines = 8;

        /// <summary>Characters in all names, values and layouts together.</summary>
        public const int Text = 3072;
    }
}
