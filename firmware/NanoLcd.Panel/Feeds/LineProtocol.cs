using System;

namespace NanoLcd.Panel
{
    /// <summary>Carries out the lines of the text protocol.</summary>
    internal static class LineProtocol
    {
        private const int LongestQuote = 24;

        /// <summary>Carries out a trimmed line, and gives the cause if it is refused.</summary>
        public static string? Execute(StatusPanel panel, char[] line)
        {
            try
            {
                int space = EndOfWord(line);
                char[] rest = Names.Trim(line, space, line.Length);
                bool assigns = rest.Length > 0 && rest[0] == '=';
                if (assigns || !Command(panel, new string(line, 0, space).ToLower(), rest))
                {
                    Assign(panel, line);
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
        }

        private static bool Command(StatusPanel panel, string word, char[] rest)
        {
            switch (word)
            {
                case "page":
                    int space = EndOfWord(rest);
                    string layout = Text(rest, space, rest.Length);
                    panel.DefinePage(Text(rest, 0, space), layout.Length > 0 ? layout : throw new ArgumentException("page needs a name and a layout"));
                    break;
                case "show":
                    panel.ShowPage(Text(rest, 0, rest.Length));
                    break;
                case "drop":
                    panel.Drop(Text(rest, 0, rest.Length));
                    break;
                case "alert" when rest.Length == 0:
                    panel.ClearAlert();
                    break;
                case "alert":
                    panel.Alert(new string(rest));
                    break;
                case "stale":
                    panel.StaleSeconds = Seconds(word, rest);
                    break;
                case "rotate":
                    panel.RotationSeconds = Seconds(word, rest);
                    break;
                case "idle":
                    panel.IdleSeconds = Seconds(word, rest);
                    break;
                case "backlight":
                    panel.Backlight = Percent(rest);
                    break;
                default:
                    return false;
            }

            return true;
        }

        private static void Assign(StatusPanel panel, char[] line)
        {
            int sign = Names.IndexOf(line, '=', 0, line.Length);
            if (sign == line.Length)
            {
                throw new ArgumentException(
                    Quote(line, EndOfWord(line)) + " is no command: use NAME=VALUE, page, show, drop, alert, stale, rotate, idle or backlight");
            }

            panel.Set(Text(line, 0, sign), Text(line, sign + 1, line.Length));
        }

        private static int Seconds(string command, char[] text)
        {
            long number = Numbers.Read(text, 0, out int end);
            string unit = Text(text, end, text.Length).ToLower();
            int scale = unit switch
            {
                "" or "s" or "sec" or "secs" or "second" or "seconds" => 1,
                "m" or "min" or "mins" or "minute" or "minutes" => 60,
                "h" or "hour" or "hours" => 3600,
                _ => 0,
            };
            if (end == 0 && unit == "off")
            {
                return 0;
            }

            if (number < 0 || scale == 0 || number / Numbers.One > 1_000_000_000 / scale)
            {
                throw new ArgumentException(command + " takes 0 to 1000000000 seconds, not " + Quote(text, text.Length));
            }

            // Upwards, so that half a second does not turn into "never".
            return (int)(((number * scale) + Numbers.One - 1) / Numbers.One);
        }

        private static int Percent(char[] text)
        {
            long number = Numbers.Read(text, 0, out int end);
            string unit = Text(text, end, text.Length).ToLower();
            if (end == 0 && unit is "on" or "off")
            {
                return unit == "on" ? 100 : 0;
            }

            return number is >= 0 and <= 100 * Numbers.One && unit is "" or "%" or "percent"
                ? (int)((number + (Numbers.One / 2)) / Numbers.One)
                : throw new ArgumentException("backlight takes 0 to 100, not " + Quote(text, text.Length));
        }

        private static int EndOfWord(char[] text)
        {
            int end = 0;
            while (end < text.Length && !Names.IsSpace(text[end]))
            {
                end++;
            }

            return end;
        }

        private static string Text(char[] text, int start, int end) => new(Names.Trim(text, start, end));

        // Through Cells, so that no control character of a garbled line comes back to the sender's terminal.
        private static string Quote(char[] text, int length) =>
            "'" + new string(Cells.From(Text(text, 0, length < LongestQuote ? length : LongestQuote))) + (length > LongestQuote ? "...'" : "'");
    }
}
