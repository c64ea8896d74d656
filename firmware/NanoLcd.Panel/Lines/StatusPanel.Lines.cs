using System;

namespace NanoLcd.Panel
{
    // The two things that lines hang on a panel. They are here so that nothing below names a type of this layer.
    public sealed partial class StatusPanel
    {
        internal IKeeper? Keeper { get; set; }

        /// <summary>Gives each of the lines that would build this panel again. Readings are left out.</summary>
        public void List(LineListener listener)
        {
            ArgumentNullException.ThrowIfNull(listener, nameof(listener));
            var listing = new Listing(this);
            while (listing.Next() is string line)
            {
                listener(line);
            }
        }
    }
}
