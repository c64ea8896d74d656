namespace NanoLcd
{
    /// <summary>What happens to text that reaches the end of a row.</summary>
    public enum Wrap
    {
        /// <summary>It goes on at the start of the row below.</summary>
        Character,

        /// <summary>The unfinished word moves to the row below, unless it fills the row.</summary>
        Word,

        /// <summary>The rest of the line is dropped.</summary>
        Clip,
    }
}
