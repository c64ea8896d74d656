namespace NanoLcd.Panel
{
    /// <summary>The list of formats.</summary>
    internal static class Formats
    {
        /// <summary>Makes one of each. A field holds its format as a place in this list, which is never saved.</summary>
        public static Format[] All() => !Extras.AreBuilt ? new Format[] { new NumFormat() } : new Format[]
        {
            new NumFormat(),
            new SiFormat(),
            new DurationFormat(),
            new AgeFormat(),
            new PatternFormat(),
            new MapFormat(),
        };

        /// <summary>Refuses a part of a field that names a format which this image leaves out.</summary>
        public static void RefuseLeftOut(Words part)
        {
            string word = part.Copy().Take().ToLower();
            if (word is "si" or "duration" or "age" or "as" || word.StartsWith("%"))
            {
                Extras.Require("the format " + Chars.Quote(word));
            }
        }
    }
}
