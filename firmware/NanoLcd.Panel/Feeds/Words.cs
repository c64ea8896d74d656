namespace NanoLcd.Panel
{
    /// <summary>The rest of a line, taken a word at a time.</summary>
    internal sealed class Words
    {
        public Words(char[] text, int start, int end)
        {
            Text = text;
            Start = start;
            End = end;
            Chars.Trim(text, ref Start, ref End);
        }

        internal readonly char[] Text;
        internal int Start;
        internal int End;

        public bool IsEmpty => Start == End;

        /// <summary>All that is left.</summary>
        public string Rest => Chars.ToText(Text, Start, End);

        /// <summary>Takes the next word, which is empty if there is none.</summary>
        public string Take()
        {
            int end = Start;
            while (end < End && !Chars.IsSpace(Text[end]))
            {
                end++;
            }

            string word = Chars.ToText(Text, Start, end);
            SkipTo(end);
            return word;
        }

        public void SkipTo(int index)
        {
            Start = index;
            Chars.Trim(Text, ref Start, ref End);
        }
    }
}
