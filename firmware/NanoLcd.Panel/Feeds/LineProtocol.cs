using System;

namespace NanoLcd.Panel
{
    /// <summary>Tells what kind of line a line is, and carries it out.</summary>
    internal sealed class LineProtocol
    {
        private const int RemarkIndent = 8;

        private readonly StatusPanel _panel;
        private CellConverter? _converter;

        public LineProtocol(StatusPanel panel) => _panel = panel;

        public Origin Origin { get; set; }

        /// <summary>Set by the line <c>list</c>. The feed sends its lines before the answer, and takes it away.</summary>
        public Listing? Listing { get; set; }

        /// <summary>Carries out a whole line, and gives the cause if it is refused.</summary>
        public string? Execute(string line)
        {
            char[] text = line.ToCharArray();
            int start = 0;
            int end = text.Length;
            return Prepare(text, ref start, ref end, isPlain: false) ? Execute(text, start, end, isPlain: false) : null;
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
            return !isRemark && !IsOwnReply(line, start, end);
        }

        /// <summary>Carries out a prepared line, which it may overwrite, and gives the cause if it is refused.</summary>
        /// <param name="line">The text.</param>
        /// <param name="start">Where it begins.</param>
        /// <param name="end">Where it ends.</param>
        /// <param name="isPlain">Whether it is known to be printable ASCII.</param>
        /// <param name="takesProse">Whether lines that could be a host's ordinary text count too.</param>
        public string? Execute(char[] line, int start, int end, bool isPlain, bool takesProse = true)
        {
            try
            {
                return Interpret(line, start, end, isPlain, takesProse);
            }
            catch (ArgumentException exception)
            {
                return exception.Message;
            }
            catch (InvalidOperationException exception)
            {
                return exception.Message;
            }
            catch (OutOfMemoryException)
            {
                return "there is not enough memory for this line";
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

            if (wordEnd == end)
            {
                return (Reply)Keywords.Pack(line, start, wordEnd) == Reply.Ok;
            }

            return line[wordEnd] switch
            {
                ':' => (Reply)Keywords.Pack(line, start, wordEnd) == Reply.Error,
                ' ' => (Reply)Keywords.Pack(line, start, wordEnd) is Reply.Ready or Reply.Key or Reply.Action && FindSeparator(line, start, end) == end,
                _ => false,
            };
        }

        // Gives the equals sign, or a colon before it that is no part of a time or an address; or else the end.
        private static int FindSeparator(char[] line, int start, int end)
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

        // lm-sensors follows a reading with its limits, in brackets after two spaces.
        private static int EndOfReading(char[] line, int start, int end)
        {
            int bracket = Chars.IndexOf(line, '(', start, end);
            bool areLimits = bracket < end && bracket > start + 2 && Chars.IsSpace(line[bracket - 1]) && Chars.IndexOf(line, '=', bracket, end) < end;
            return areLimits ? bracket : end;
        }

        // As a word processor leaves JSON. Beside straight quotes, curly ones are text.
        private static void StraightenQuotes(char[] line, int start, int end)
        {
            if (Chars.IndexOf(line, '"', start, end) < end)
            {
                return;
            }

            for (; start < end; start++)
            {
                line[start] = Words.IsQuote(line[start]) ? '"' : line[start];
            }
        }

        private static bool ReadsAsValue(char[] line, int start, int separator, int end)
        {
            int nameEnd = separator;
            Chars.Trim(line, ref start, ref nameEnd);
            return Names.Refusal(line, start, nameEnd) == null && (line[separator] == '=' || separator + 1 == end || line[separator + 1] == ' ');
        }

        private string? Interpret(char[] line, int start, int end, bool isPlain, bool takesProse)
        {
            if (line[start] == '{')
            {
                StraightenQuotes(line, start, end);
                _panel.SetJson(line, start, end);
                return null;
            }

            int separator = FindSeparator(line, start, end);
            bool hasColon = separator < end && line[separator] == ':';
            bool assigns = separator < end && (takesProse || !hasColon);
            Verb verb = VerbOf(line, start, separator, end, takesProse, out int next);
            if (verb == Verb.List && next == end && Origin is Origin.Local or Origin.Network)
            {
                Listing = new Listing(_panel);
            }

            bool runs = verb != Verb.None && Origin != Origin.OverriddenFile;
            string? refusal = runs ? Commands.Run(_panel, verb, new Words(line, next, end), Origin) : null;

            // A line that no newer command can make sense of is a value, as it always was. The original ones throw.
            if (verb != Verb.None && (refusal == null || !assigns || !ReadsAsValue(line, start, separator, end)))
            {
                return refusal;
            }

            if (!assigns)
            {
                return Chars.Quote(new Words(line, start, end).Take()) + " is no command: use NAME=VALUE, " + Commands.List;
            }

            Assign(line, start, separator, hasColon ? EndOfReading(line, separator + 1, end) : end, isPlain);
            return null;
        }

        // Gives the command that a line begins with, if any, and where its arguments begin.
        private static Verb VerbOf(char[] line, int start, int separator, int end, bool takesProse, out int next)
        {
            next = start;
            while (next < end && !Chars.IsSpace(line[next]))
            {
                next++;
            }

            var verb = (Verb)Keywords.Pack(line, start, next);
            Chars.Trim(line, ref next, ref end);
            bool isName = next == separator && separator < end && (line[separator] == '=' || Commands.IsNewer(verb));
            return !isName && (Commands.IsOriginal(verb) || (takesProse && Commands.IsNewer(verb))) ? verb : Verb.None;
        }

        private void Assign(char[] line, int nameStart, int separator, int end, bool isPlain)
        {
            int nameEnd = separator;
            int start = separator + 1;
            if (!isPlain)
            {
                _converter ??= new CellConverter();
                if (!CellConverter.FitsInPlace(line, nameStart, end) || end - start > PanelLimits.Line)
                {
                    _panel.Set(Chars.ToText(line, nameStart, nameEnd), Chars.ToText(line, start, end));
                    return;
                }

                nameEnd = _converter.ConvertInPlace(line, nameStart, nameEnd);
                end = _converter.ConvertInPlace(line, start, end);
            }

            Chars.Trim(line, ref nameStart, ref nameEnd);
            Chars.Trim(line, ref start, ref end);
            _panel.SetCells(line, nameStart, nameEnd, line, start, end);
        }
    }
}
