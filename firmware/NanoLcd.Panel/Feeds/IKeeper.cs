using System.Collections;

namespace NanoLcd.Panel
{
    /// <summary>Where a line comes from, which decides what it may do.</summary>
    internal enum Origin
    {
        /// <summary>The serial port, or C#.</summary>
        Local,

        /// <summary>A file that is carried out at every boot.</summary>
        File,

        /// <summary>The same, when a save has taken the place of all but its values.</summary>
        OverriddenFile,
        Network,

        /// <summary>A message that the broker gives again at each connection.</summary>
        Retained,
    }

    /// <summary>What a program that has a drive does for the lines <c>save</c>, <c>setup</c> and <c>list</c>. Refusals are thrown.</summary>
    internal interface IKeeper
    {
        void Save();

        /// <summary>Gives the cause, and does not throw, if the line may be meant as a value.</summary>
        string? Setup(Words words, Origin origin);

        /// <summary>Gives the setup lines that the next boot will have, with no password.</summary>
        ArrayList ListSetup();
    }
}
