namespace NanoLcd
{
    internal static class TimeOfDay
    {
        public const int None = -1;

        /// <summary>Reads <c>7:30</c> or <c>07:30:15</c> as seconds since midnight, or gives <see cref="None"/>.</summary>
        public static int Read(char[] text, int start, int end)
        {
            int length = end - start;
            if (length is not (4 or 5 or 7 or 8) || text[end - 3] != ':' || !Chars.IsDigit(text[start]))
            {
                return None;
            }

            var scanner = new TimeScanner(Chars.ToText(text, start, end));
            int seconds = scanner.ReadTime(mostHours: 24);
            return scanner.IsComplete ? seconds : None;
        }
    }
}
