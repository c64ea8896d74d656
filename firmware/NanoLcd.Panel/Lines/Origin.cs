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

        /// <summary>What the panel itself has saved, perhaps in an earlier release.</summary>
        Saved,
        Network,

        /// <summary>A message that the broker gives again at each connection.</summary>
        Retained,
    }
}
