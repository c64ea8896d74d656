namespace NanoLcd.Mqtt
{
    /// <summary>One path that is looked for in a message.</summary>
    internal sealed class Sought
    {
        public Sought(string written)
        {
            Written = written.ToCharArray();
            Plain = written.IndexOfAny(new[] { '$', '[' }) >= 0 || written.StartsWith("value_json") ? PlainOf(written).ToCharArray() : null;
        }

        internal readonly char[] Written;

        /// <summary>What it means if it is written as JSONPath or as a template. A key of that very spelling still wins.</summary>
        internal readonly char[]? Plain;

        internal string? Text;

        /// <summary>Whether that text is a number of JSON's, whose point is always a decimal point.</summary>
        internal bool IsNumber;

        /// <summary>Whether nothing that follows in the message can matter to it.</summary>
        internal bool IsSettled;

        private static string PlainOf(string path)
        {
            foreach (string root in new[] { "$", "value_json" })
            {
                path = path.StartsWith(root + ".") || path.StartsWith(root + "[") ? path.Substring(root.Length) : path;
            }

            string plain = string.Empty;
            foreach (string part in path.Split('[', ']'))
            {
                string key = part.TrimStart('.').Trim('"', '\'');
                plain += plain.Length > 0 && key.Length > 0 ? "." + key : key;
            }

            return plain;
        }
    }
}
