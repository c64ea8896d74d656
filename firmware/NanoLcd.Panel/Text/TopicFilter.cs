using System;

namespace NanoLcd.Panel
{
    /// <summary>MQTT's topic filters, in which + is any one level and a last # all the rest.</summary>
    internal static class TopicFilter
    {
        /// <summary>Refuses a filter over which a broker would close the connection.</summary>
        public static void Check(string filter)
        {
            char[] text = filter.ToCharArray();
            if (text.Length is 0 or > PanelLimits.Topic)
            {
                throw new ArgumentException("a topic has 1 to " + PanelLimits.Topic + " characters");
            }

            if (filter.StartsWith("$share/") || filter.StartsWith("$queue/") || filter == "$share")
            {
                throw new ArgumentException("a shared subscription would give the panel only some messages; name the topic itself");
            }

            for (int i = 0; i < text.Length; i++)
            {
                bool isLast = i == text.Length - 1;
                bool isLevel = (i == 0 || text[i - 1] == '/') && (isLast || text[i + 1] == '/');
                if ((text[i] == '+' && !isLevel) || (text[i] == '#' && !(isLevel && isLast)))
                {
                    throw new ArgumentException("in a topic, + stands for a whole level, and # for the last ones");
                }

                if (IsForbidden(text[i]))
                {
                    throw new ArgumentException("a topic has no control characters");
                }
            }
        }

        /// <summary>Refuses what cannot name a panel in a topic and in Home Assistant.</summary>
        public static void CheckId(string id)
        {
            if (id == null || !Chars.IsMadeOf(id, "-_") || id.Length > PanelLimits.Name || id == "all")
            {
                throw new ArgumentException("an id is 1 to " + PanelLimits.Name + " of a-z, A-Z, 0-9, - and _, and not 'all'");
            }
        }

        public static bool HasWildcard(string filter) => filter.IndexOf('+') >= 0 || filter.IndexOf('#') >= 0;

        /// <summary>Whether it is a control character or a non-character.</summary>
        public static bool IsForbidden(char c) => c is < ' ' or (>= '\u007F' and <= '\u009F') or (>= '\uFDD0' and <= '\uFDEF') or >= '\uFFFE';

        public static bool Matches(char[] filter, int at, int end, char[] topic, int length)
        {
            // The broker's own topics match no wildcard at the start.
            if (topic[0] == '$' && filter[at] != '$')
            {
                return false;
            }

            int index = 0;
            for (; at < end; at++)
            {
                char wanted = filter[at];
                if (wanted == '#' || (index == length && at + 2 == end && wanted == '/' && filter[at + 1] == '#'))
                {
                    return true;
                }

                if (wanted == '+')
                {
                    index = Chars.IndexOf(topic, '/', index, length);
                }
                else if (index == length || topic[index++] != wanted)
                {
                    return false;
                }
            }

            return index == length;
        }
    }
}
