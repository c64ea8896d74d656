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

        public Words(string text)
            : this(text.ToCharArray(), 0, text.Length)
        {
        }

        internal char[] Text;
        internal int Start;
        internal int End;

        /// <summary>Whether the line is from a file or a save. What an earlier release took there must still be taken.</summary>
        internal bool IsStored;

        public bool IsEmpty => Start == End;

        public int Length => End - Start;

        /// <summary>Whether an equals sign is next, as in <c>menu last action = none</c>.</summary>
        public bool Assigns => !IsEmpty && Text[Start] == '=';

        /// <summary>Whether the next word has an equals sign or a colon in it, or the first of those after it.</summary>
        public bool BeginsAsValue
        {
            get
            {
                Words ahead = this.Copy();
                return ahead.Take().IndexOfAny(new[] { '=', ':' }) >= 0 || ahead.Assigns;
            }
        }

        /// <summary>All that is left.</summary>
        public string Rest => Chars.ToText(Text, Start, End);

        /// <summary>Gives a text with the space around it.</summary>
        public static Words Untrimmed(string text) => new(text) { Start = 0, End = text.Length };

        /// <summary>Gives what is left before a place.</summary>
        public Words Until(int end) => new(Text, Start, end) { IsStored = IsStored };

        /// <summary>Takes another text in place of what is left.</summary>
        public void Become(string text)
        {
            Text = text.ToCharArray();
            Start = 0;
            End = Text.Length;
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

        /// <summary>Takes the next word, or all that stands in quotes. Curly quotes do too, and one that is not closed is text.</summary>
        public string TakeQuoted()
        {
            if (IsEmpty || !IsQuote(Text[Start]))
            {
                return Take();
            }

            // A quote within the text is one that no space follows.
            int end = Start + 1;
            while (end < End && !(IsQuote(Text[end]) && (end + 1 == End || Chars.IsSpace(Text[end + 1]))))
            {
                end++;
            }

            if (end == End)
            {
                return Take();
            }

            string text = Chars.ToText(Text, Start + 1, end);
            SkipTo(end + 1);
            return text;
        }

        /// <summary>Takes the next word in small letters, up to any punctuation, and then that too: <c>wifi=</c> and <c>Wifi :</c> are <c>wifi</c>.</summary>
        public string TakeKeyword()
        {
            int end = Start;
            while (end < End && !Chars.IsSpace(Text[end]) && !IsPunctuation(Text[end]) && !IsQuote(Text[end]))
            {
                end++;
            }

            string word = Chars.ToText(Text, Start, end).ToLower();
            SkipTo(end);
            if (!IsEmpty && (Start == end ? IsPunctuation(Text[Start]) : Text[Start] is ':' or '='))
            {
                SkipTo(Start + 1);
            }

            return word;
        }

        /// <summary>Takes the next word if it is this one, in any letter case.</summary>
        public bool TakeIf(string word)
        {
            int start = Start;
            bool isThere = Take().ToLower() == word;
            Start = isThere ? Start : start;
            return isThere;
        }

        /// <summary>Moves past the next of a word that stands in no quotes, and gives where it began; or -1, at the end.</summary>
        /// <remarks>A colon or an equals sign that clings to the word is passed too.</remarks>
        public int SkipPast(string word)
        {
            while (!IsEmpty)
            {
                int start = Start;
                int end = start + word.Length;
                bool endsThere = end == End || (end < End && (Chars.IsSpace(Text[end]) || Text[end] is ':' or '='));
                if (endsThere && Names.IsWord(Text, start, end, word))
                {
                    SkipTo(end < End ? end + 1 : end);
                    return start;
                }

                TakeQuoted();
            }

            return -1;
        }

        /// <summary>Takes all that is left as one text, without the quotes if they hold all of it.</summary>
        public string TakeName()
        {
            string whole = Rest;
            string first = TakeQuoted();
            string name = IsEmpty ? first : whole;
            Start = End;
            return name;
        }

        public void SkipTo(int index)
        {
            Start = index;
            Chars.Trim(Text, ref Start, ref End);
        }

        /// <summary>Writes a text so that <see cref="TakeQuoted"/> gives it back, and no command takes a part of it for a sign.</summary>
        public static string Quote(string text)
        {
            bool isBare = text.Length > 0 && text[0] != '=';
            foreach (char c in text.ToCharArray())
            {
                isBare &= !Chars.IsSpace(c) && !IsQuote(c) && c is not ('<' or '>');
            }

            return isBare ? text : "\"" + text + "\"";
        }

        private static bool IsPunctuation(char c) => c is ':' or '=' or ',' or ';';

        public static bool IsQuote(char c) => c is '"' or '“' or '”' or '„';
    }

    // Static, so that the interpreter never inlines them: it would leave a dead reference for a collection to follow.
    internal static class WordsThatAllocate
    {
        /// <summary>Turns what is left into cells, in place if it can: a small heap has no room for copies of a long line.</summary>
        public static void ToCells(this Words words)
        {
            if (CellConverter.FitsInPlace(words.Text, words.Start, words.End))
            {
                words.End = new CellConverter().ConvertInPlace(words.Text, words.Start, words.End);
                return;
            }

            words.Text = Cells.From(words.Rest);
            words.Start = 0;
            words.End = words.Text.Length;
        }

        public static Words Copy(this Words words) => new(words.Text, words.Start, words.End) { IsStored = words.IsStored };
    }
}
