using System;

namespace NanoLcd.Panel
{
    /// <summary>Tells what a line is, without a panel: nothing, JSON, a command, or a value.</summary>
    internal static class LineGrammar
    {
        /// <summary>The characters of a line that defines something. It is above the longest that a panel lists.</summary>
        public const int LongestDefinition = 768;

        private const int RemarkIndent = 8;

        /// <summary>Whether a line begins as one that <c>list</c> could give.</summary>
        public static bool BeginsDefinition(char[] line, int end)
        {
            int wordEnd = Chars.IndexOf(line, ' ', 0, end);
            return Commands.Find(line, 0, wordEnd, end) is { IsEvent: false };
        }

        /// <summary>Takes the escape sequences out of a line and trims it. Returns false if it gets no answer.</summary>
        public static bool Prepare(char[] line, ref int start, ref int end, bool isPlain)
        {
            end = isPlain ? end : Escapes.Drop(line, start, end);
            Chars.Trim(line, ref start, ref end);
            if (start == end || line[start] == '#')
            {
                return false;
            }

            // The second line of an entry that lm-sensors prints.
            bool isRemark = start >= RemarkIndent && line[start] == '(' && line[end - 1] == ')';
            return !isRemark && !(line[start] is 'o' or 'e' or 'r' or 'k' or 'a' && IsOwnReply(line, start, end));
        }

        /// <summary>Gives the equals sign, or a colon before it that is no part of a time or an address; or else the end.</summary>
        public static int FindSeparator(char[] line, int start, int end)
        {
            int sign = Chars.IndexOf(line, '=', start, end);
            int colon = Chars.IndexOf(line, ':', start, sign);
            if (colon == sign || colon == start)
            {
                return sign;
            }

            if (colon + 1 == end || Chars.IsSpace(line[colon + 1]))
            {
                return colon;
            }

            bool isWithinWord = line[colon + 1] == '/' || (Chars.IsDigit(line[colon - 1]) && Chars.IsDigit(line[colon + 1]));
            return sign < end || isWithinWord ? sign : colon;
        }

        /// <summary>Reads a prepared line that is not JSON. Gives its command, or null if it sets a value.</summary>
        /// <remarks>With <paramref name="takesProse"/>, lines that could be a host's ordinary text count too.</remarks>
        /// <exception cref="ArgumentException">It is neither.</exception>
        public static LineCommand? Read(char[] line, int start, int separator, int end, Origin origin, bool takesProse)
        {
            int wordEnd = start;
            while (wordEnd < separator && (line[wordEnd] is > ' ' and <= '~' || !Chars.IsSpace(line[wordEnd])))
            {
                wordEnd++;
            }

            bool assigns = separator < end && (takesProse || line[separator] == '=');

            // Most lines are one name and its text. Only "setup: wifi ..." is a command all the same, lest a password be shown.
            bool isOneName = wordEnd == separator && separator < end;
            isOneName = isOneName && !(line[start] is 's' or 'S' && Names.IsWord(line, start, wordEnd, "setup"));
            if (!isOneName && Commands.Find(line, start, wordEnd, end) is LineCommand command && (takesProse || command.OwnsItsWord))
            {
                command.Origin = origin;
                var words = new Words(line, wordEnd, end) { IsStored = origin is Origin.File or Origin.OverriddenFile or Origin.Saved };
                if (TryRead(command, words, separator, assigns && ReadsAsValue(line, start, separator, end)))
                {
                    return command;
                }
            }

            if (!assigns)
            {
                string word = Chars.Quote(new Words(line, start, end).Take());
                throw new ArgumentException(word + " is no command: use NAME=VALUE, or a command such as page, show, drop, alert, when or menu");
            }

            return null;
        }

        // A line that no command can read is a value, if it can be.
        private static bool TryRead(LineCommand command, Words words, int separator, bool mayBeValue)
        {
            bool isClaimed = command.Claims(words.Copy());
            bool followsWord = words.Start == separator && !words.IsEmpty;
            if (!isClaimed && followsWord && (words.Assigns || !command.OwnsItsWord))
            {
                return false;
            }

            try
            {
                command.Read(words);
                return true;
            }
            catch (ArgumentException)
            {
                if (isClaimed || !mayBeValue || command.OwnsItsWord)
                {
                    throw;
                }

                return false;
            }
        }

        // As a port that echoes sends them back. None of these forms has ever set a value.
        private static bool IsOwnReply(char[] line, int start, int end)
        {
            int wordEnd = start;
            while (wordEnd < end && line[wordEnd] is >= 'a' and <= 'z')
            {
                wordEnd++;
            }

            if (wordEnd == end || line[wordEnd] == ':')
            {
                return Names.IsWord(line, start, wordEnd, wordEnd == end ? "ok" : "error");
            }

            if (line[wordEnd] != ' ' || FindSeparator(line, start, end) < end)
            {
                return false;
            }

            return Chars.ToText(line, start, wordEnd) is "ready" or "key" or "action";
        }

        private static bool ReadsAsValue(char[] line, int start, int separator, int end)
        {
            int nameEnd = separator;
            Chars.Trim(line, ref start, ref nameEnd);
            return Names.Refusal(line, start, nameEnd) == null && (line[separator] == '=' || separator + 1 == end || line[separator + 1] == ' ');
        }
    }
}
