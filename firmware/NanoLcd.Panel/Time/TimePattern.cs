using System;

namespace NanoLcd.Panel
{
    /// <summary>What a pattern shows of a moment.</summary>
    [Flags]
    internal enum TimeParts
    {
        None = 0,
        Date = 1,
        Minute = 2,
        Second = 4,
    }

    /// <summary>Writes a moment as C's strftime does, in English.</summary>
    internal static class TimePattern
    {
        private const string Usage = "a pattern has %H %I %M %S %p %d %e %m %y %Y %a %A %b %B %u and %%, and %-d for no padding";
        private const string Days = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
        private const string Months = "January February March April May June July August September October November December";

        public static string Write(Words pattern, DateTime moment, out TimeParts parts)
        {
            char[] source = pattern.Text;
            string text = string.Empty;
            parts = TimeParts.None;
            for (int at = pattern.Start; at < pattern.End;)
            {
                int sign = Chars.IndexOf(source, '%', at, pattern.End);
                text += Chars.ToText(source, at, sign);
                if (sign == pattern.End)
                {
                    break;
                }

                char padding = sign + 2 < pattern.End && source[sign + 1] is '-' or '_' or '0' ? source[sign + 1] : '%';
                at = sign + (padding == '%' ? 2 : 3);
                char letter = at <= pattern.End ? source[at - 1] : ' ';
                text += Write(letter, padding, moment) ?? throw new ArgumentException(Chars.Quote("%" + letter) + " is not known: " + Usage);
                parts |= letter switch
                {
                    '%' => TimeParts.None,
                    'S' => TimeParts.Second,
                    'H' or 'I' or 'M' or 'p' => TimeParts.Minute,
                    _ => TimeParts.Date,
                };
            }

            return text;
        }

        private static string? Write(char letter, char padding, DateTime moment) => letter switch
        {
            'H' => Pad(moment.Hour, padding),
            'I' => Pad(((moment.Hour + 11) % 12) + 1, padding),
            'M' => Pad(moment.Minute, padding),
            'S' => Pad(moment.Second, padding),
            'p' => moment.Hour < 12 ? "AM" : "PM",
            'd' => Pad(moment.Day, padding),
            'e' => Pad(moment.Day, padding == '%' ? '_' : padding),
            'm' => Pad(moment.Month, padding),
            'y' => Pad(moment.Year % 100, padding),
            'Y' => moment.Year.ToString(),
            'a' or 'A' => NameOf(Days, (int)moment.DayOfWeek, letter == 'a'),
            'b' or 'B' => NameOf(Months, moment.Month - 1, letter == 'b'),
            'u' => ((((int)moment.DayOfWeek + 6) % 7) + 1).ToString(),
            '%' => "%",
            _ => null,
        };

        private static string Pad(int number, char padding) =>
            padding == '-' ? number.ToString() : number.ToString().PadLeft(2, padding == '_' ? ' ' : '0');

        private static string NameOf(string names, int index, bool isShort)
        {
            string name = names.Split(' ')[index];
            return isShort ? name.Substring(0, 3) : name;
        }
    }
}
