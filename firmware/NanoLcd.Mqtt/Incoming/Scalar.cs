using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>A payload or a field that is, as a whole, one string or number of JSON.</summary>
    internal static class Scalar
    {
        /// <summary>Gives a string without its quotes and escapes, and any other text as it is.</summary>
        public static string Read(string text, out bool isNumber)
        {
            char[] cells = text.Trim().ToCharArray();
            var token = new JsonToken();
            isNumber = false;
            if (cells.Length == 0 || !token.Begin(cells[0]))
            {
                return text;
            }

            int length = 0;
            for (int index = 1; index < cells.Length; index++)
            {
                int made = token.Take(cells[index]);
                if (made == JsonToken.Ended && index == cells.Length - 1)
                {
                    return Chars.ToText(cells, 0, length);
                }

                if (made >= 0)
                {
                    // A zero would end the string on the device.
                    cells[length++] = made == 0 ? ' ' : (char)made;
                }
                else if (made != JsonToken.Nothing)
                {
                    return text;
                }
            }

            isNumber = !token.IsString && token.CanEnd;
            return text;
        }
    }
}
