namespace NanoLcd.Panel
{
    /// <summary>Something that can be in front: it draws itself, and takes the keys.</summary>
    internal abstract class View
    {
        /// <summary>Draws the rows that are due. Gives the time at which it must be drawn again, whatever its rows do.</summary>
        public abstract long Draw(Canvas canvas);

        /// <summary>Takes a key, and gives the menu item whose handler is now due, if any.</summary>
        public virtual MenuItem? Press(Key key, long now) => null;

        public virtual void PlaceCursor(Screen screen) => screen.HideCursor();
    }
}
