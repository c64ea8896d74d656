namespace NanoLcd
{
    /// <summary>A terminal's escape sequences, which programs leave in their output for colours, titles and links.</summary>
    public static class Escapes
    {
        internal const int Outside = 0;

        private const char Escape = '\u001B', Bell = '\u0007', ControlIntroducer = '\u009B';
        private const int AfterEscape = 1, InIntermediates = 2, InControl = 3, InString = 4;

        /// <summary>Takes every sequence out of a range of an array, and gives the range's new end.</summary>
        public static int Drop(char[] text, int start, int end)
        {
            Require.Slice(text, start, end - start);
            int state = Outside;
            int kept = start;
            for (int i = start; i < end; i++)
            {
                char c = text[i];
                if ((state == Outside && c is >= ' ' and <= '~') || !Swallow(ref state, c))
                {
                    text[kept++] = c;
                }
            }

            return kept;
        }

        /// <summary>Takes the next character, and tells whether it belongs to a sequence.</summary>
        internal static bool Swallow(ref int state, char c)
        {
            if (c is Escape or ControlIntroducer)
            {
                state = c == Escape ? AfterEscape : InControl;
                return true;
            }

            // A sequence that was cut short must not swallow the text after it.
            if (state == Outside || c is '\n' or '\r' || (state != InString && c is < ' ' or > '~'))
            {
                state = Outside;
                return false;
            }

            state = state switch
            {
                InString => c == Bell ? Outside : InString,
                InControl => c >= '@' ? Outside : InControl,
                AfterEscape when c == '[' => InControl,
                AfterEscape when c is ']' or 'P' or 'X' or '^' or '_' => InString,
                _ => c >= '0' ? Outside : InIntermediates,
            };
            return true;
        }
    }
}
