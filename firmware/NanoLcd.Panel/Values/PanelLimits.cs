namespace NanoLcd.Panel
{
    /// <summary>What a panel holds at most.</summary>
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

        /// <summary>Rules. The conditions on pages' turns are counted apart, one for each page.</summary>
        public const int Rules = 16;

        /// <summary>Values that are worked out from others.</summary>
        public const int Calculations = 16;

        /// <summary>Maps.</summary>
        public const int Maps = 8;

        /// <summary>Menu items that stand for values.</summary>
        public const int BoundItems = 16;

        /// <summary>Values that follow MQTT topics.</summary>
        public const int Bindings = 32;

        /// <summary>Messages that are published for a menu item, or by time.</summary>
        public const int Publications = 16;

        /// <summary>Characters in a topic.</summary>
        public const int Topic = 96;

        /// <summary>Characters in the path of a binding.</summary>
        public const int JsonPath = 64;

        /// <summary>Glyphs of the user's own.</summary>
        public const int Glyphs = 16;

        /// <summary>Objects and arrays of JSON within each other.</summary>
        public const int JsonDepth = 16;

        /// <summary>Characters in a JSON document. In a feed it is one line.</summary>
        public const int JsonSize = 1 << 20;

        /// <summary>Characters in all names, values, layouts, rules, bindings and bound menu items together.</summary>
        public const int Text = 3072;
    }
}
