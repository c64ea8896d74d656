namespace NanoLcd.Panel
{
    /// <summary>The rest of a line, taken a word at a time.</summary>
    internal sealed class Words
    {
        private const int LongestQuote = 24;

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

        /// <summary>Quotes what the user wrote, through cells, so that no control character comes back to the sender's terminal.</summary>
        public static string Quote(string text)
        {
            char[] cells = Cells.From(text);
            return cells.Length > LongestQuote ? "'" + Chars.ToText(cells, 0, LongestQuote) + "...'" : "'" + Chars.ToText(cells, 0, cells.Length) + "'";
        }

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
