namespace NanoLcd
{
    /// <summary>32-bit FNV-1a over the UTF-16 units of lines, each with a line feed. So it is the same in any encoding.</summary>
    internal static class Checksum
    {
        public const uint Start = 2166136261;

        private const uint Prime = 16777619;

        public static uint Add(uint sum, char c) => (sum ^ c) * Prime;

        public static uint Add(uint sum, string line)
        {
            foreach (char c in line.ToCharArray())
            {
                sum = (sum ^ c) * Prime;
            }

            return (sum ^ '\n') * Prime;
        }

        public static string TextOf(uint sum) => sum.ToString("X8");
    }
}
