using System;

namespace NanoLcd.Panel
{
    /// <summary>Carries out lines on a panel.</summary>
    internal sealed class LineProtocol
    {
        private readonly StatusPanel _panel;
        private CellConverter? _converter;

        public LineProtocol(StatusPanel panel) => _panel = panel;

        internal Origin Origin;

        /// <summary>Set by the line <c>list</c>. The feed sends its lines before the answer, and takes it away.</summary>
        internal Listing? Listing;

        /// <summary>Gives the reason why a retained message may not set a value, or null.</summary>
        public static string? SkipsRetained(StatusPanel panel, string name) => panel.ItemOf(name) is { Text: not null } item
            ? item.Name + " is skipped, because a retained message would undo the menu's changes at each connection"
            : null;

        /// <summary>Carries out a whole line, and gives the cause if it is refused.</summary>
        public string? Execute(string line)
        {
            char[] text = line.ToCharArray();
            int start = 0;
            int end = text.Length;
            return LineGrammar.Prepare(text, ref start, ref end, isPlain: false) ? Execute(text, start, end, isPlain: false) : null;
        }

        /// <summary>Carries out a prepared line, which it may overwrite, and gives the cause if it is refused.</summary>
        /// <remarks>With <paramref name="isPlain"/>, each character is a cell. <see cref="LineGrammar.Read"/> has the rest.</remarks>
        public string? Execute(char[] line, int start, int end, bool isPlain, bool takesProse = true)
        {
            try
            {
                if (line[start] == '{')
                {
                    StraightenQuotes(line, start, end);
                    _panel.SetJson(line, start, end);
                    return null;
                }

                int separator = LineGrammar.FindSeparator(line, start, end);
                if (LineGrammar.Read(line, start, separator, end, Origin, takesProse) is not LineCommand command)
                {
                    if (Extras.AreBuilt && Origin == Origin.Retained && SkipsRetained(_panel, Chars.ToText(line, start, separator)) is string cause)
                    {
                        return cause;
                    }

                    Assign(line, start, separator, line[separator] == ':' ? EndOfReading(line, separator + 1, end) : end, isPlain);
                }
                else if (Origin == Origin.Retained && command.IsEvent)
                {
                    return command.Word + " is skipped, because a retained message would repeat it at each connection";
                }
                else if (Origin != Origin.OverriddenFile)
                {
                    command.Run(_panel);
                    Listing = (command as ListCommand)?.Listing;
                }

                return null;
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

        // lm-sensors follows a reading with its limits, in brackets after two spaces.
        private static int EndOfReading(char[] line, int start, int end)
        {
            int bracket = Chars.IndexOf(line, '(', start, end);
            bool followsGap = bracket < end && bracket > start + 2 && Chars.IsSpace(line[bracket - 1]);
            return followsGap && Chars.IndexOf(line, '=', bracket, end) < end ? bracket : end;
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
