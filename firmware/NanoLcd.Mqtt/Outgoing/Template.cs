using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Puts a value into the payload of a <c>publish</c> line.</summary>
    internal static class Template
    {
        /// <param name="payload">The payload. If it begins as JSON does, the value stays one value of that JSON.</param>
        /// <param name="text">The value.</param>
        /// <param name="kind">Its menu item's.</param>
        public static string Fill(string payload, string text, MenuItemKind kind)
        {
            bool isJson = payload.Length > 0 && payload[0] is '{' or '[' or '"';
            string filled = string.Empty;
            string rest = payload.Length == 0 ? Publications.Placeholder : payload;
            for (int at; (at = rest.IndexOf(Publications.Placeholder)) >= 0; rest = rest.Substring(at + Publications.Placeholder.Length))
            {
                filled += rest.Substring(0, at);
                filled += isJson ? AsJson(text, kind, EndsInString(filled)) : text;
            }

            return filled + rest;
        }

        private static string AsJson(string text, MenuItemKind kind, bool isInString)
        {
            string quoted = JsonText.Quote(text);
            return kind switch
            {
                _ when isInString => quoted.Substring(1, quoted.Length - 2),
                MenuItemKind.Toggle => text == "on" ? "true" : "false",
                _ => Scalar.Read(text, out bool isNumber) == text && isNumber && Chars.IsDigit(text[text.Length - 1]) ? text : quoted,
            };
        }

        private static bool EndsInString(string json)
        {
            char[] text = json.ToCharArray();
            bool isInString = false;
            for (int index = 0; index < text.Length; index += text[index] == '\\' ? 2 : 1)
            {
                isInString ^= text[index] == '"';
            }

            return isInString;
        }
    }
}
