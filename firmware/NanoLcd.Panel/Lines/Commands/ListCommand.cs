using System;

namespace NanoLcd.Panel
{
    [Manual("list", "Answers with the lines that would build this panel again")]
    internal sealed class ListCommand : LineCommand
    {
        /// <summary>Its answer, once it has run.</summary>
        internal Listing? Listing;

        public override void Run(StatusPanel panel)
        {
            if (Origin == Origin.File)
            {
                throw new InvalidOperationException("list has no place in a file, where nobody gets its answer");
            }

            Listing = new Listing(panel);
        }
    }
}
