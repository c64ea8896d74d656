using System;

namespace NanoLcd
{
    /// <summary>The way that the cursor or the display moves.</summary>
    public enum Direction
    {
        /// <summary>To the right; for the cursor, to higher addresses.</summary>
        Right,

        /// <summary>To the left; for the cursor, to lower addresses.</summary>
        Left,
    }

    /// <summary>The look of the cursor.</summary>
    [Flags]
    public enum CursorStyle
    {
        /// <summary>No cursor.</summary>
        None = 0,

        /// <summary>The cell alternates with a full block.</summary>
        Blink = 1,

        /// <summary>The cell's last dot row is lit.</summary>
        Underline = 2,
    }

    /// <summary>The size of a cell.</summary>
    public enum Font
    {
        /// <summary>Five dots by eight, with eight custom glyphs.</summary>
        Dots5x8,

        /// <summary>Five dots by ten and a cursor row, with four custom glyphs. One-line modules only.</summary>
        Dots5x10,
    }
}
