namespace NanoLcd
{
    /// <summary>Writes text into JSON.</summary>
    internal static class JsonText
    {
        public static string Quote(string text)
        {
            char[] source = text.ToCharArray();
            string quoted = "\"";
            int start = 0;
            for (int i = 0; i < source.Length; i++)
            {
                if (source[i] is '"' or '\\' or < ' ')
                {
                    quoted += Chars.ToText(source, start, i) + (source[i] < ' ' ? "\\u" + ((int)source[i]).ToString("X4") : "\\" + source[i]);
                    start = i + 1;
                }
            }

            return quoted + Chars.ToText(source, start, source.Length) + "\"";
        }
    }
}
