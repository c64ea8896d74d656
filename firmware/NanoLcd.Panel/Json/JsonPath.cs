namespace NanoLcd.Panel
{
    /// <summary>Keys and indices, joined by dots.</summary>
    internal static class JsonPath
    {
        /// <summary>Gives the index of the member of a list that a path is, or leads into; or -1.</summary>
        public static int MemberOf(char[] path, int start, int end, char[] list, int length)
        {
            int at = start + length + 1;
            if (at >= end || path[at - 1] != '.' || !Names.AreAlike(path, start, list, 0, length))
            {
                return -1;
            }

            int index = 0;
            int first = at;
            for (; at < end && Chars.IsDigit(path[at]) && index < PanelLimits.JsonSize; at++)
            {
                index = (10 * index) + (path[at] - '0');
            }

            return at > first && (at == end || path[at] == '.') ? index : -1;
        }
    }
}
