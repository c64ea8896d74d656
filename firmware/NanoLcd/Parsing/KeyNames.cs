namespace NanoLcd
{
    /// <summary>The buttons as lines name them.</summary>
    internal static class KeyNames
    {
        public static string Of(Key key) => key switch { Key.Next => "next", Key.Previous => "previous", Key.Select => "select", _ => "back" };

        /// <summary>Gives the key of a name in any letter case, or <see cref="Key.None"/>.</summary>
        public static Key Parse(string name)
        {
            Key key = Key.Back;
            while (key != Key.None && Of(key) != name.ToLower())
            {
                key--;
            }

            return key;
        }
    }
}
