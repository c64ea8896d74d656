namespace NanoLcd.Widgets
{
    /// <summary>Where text that is shorter than its field stands.</summary>
    public enum Alignment
    {
        /// <summary>At the left.</summary>
        Left,

        /// <summary>In the middle.</summary>
        Center,

        /// <summary>At the right.</summary>
        Right,
    }
}
