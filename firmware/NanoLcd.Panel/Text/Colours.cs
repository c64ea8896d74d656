namespace NanoLcd.Panel
{
    /// <summary>Colours as lines write them.</summary>
    internal static class Colours
    {
        public const int None = -1;

        /// <summary>Reads a name, <c>#RRGGBB</c> or <c>#RGB</c>.</summary>
        public static int Parse(string word) => word.ToLower() switch
        {
            "white" => LcdBus.White,
            "red" => 0xFF0000,
            "green" => 0x00FF00,
            "blue" => 0x0000FF,
            "yellow" => 0xFFFF00,
            "cyan" => 0x00FFFF,
            "magenta" => 0xFF00FF,
            "orange" => 0xFF6000,
            "purple" => 0x8000FF,
            "pink" => 0xFF4080,
            _ => word.Length is 4 or 7 && word[0] == '#' ? ParseHex(word.ToCharArray()) : None,
        };

        /// <summary>Reads a percentage and a colour, and gives the first. Either may be left out, and is then <see cref="None"/>.</summary>
        public static int ReadLight(Words words, out int colour)
        {
            int last = words.End;
            while (last > words.Start && !Chars.IsSpace(words.Text[last - 1]))
            {
                last--;
            }

            colour = Parse(Chars.ToText(words.Text, last, words.End));
            if (colour == None)
            {
                return Amounts.Percent("backlight", words);
            }

            var amount = new Words(words.Text, words.Start, last);
            return amount.IsEmpty ? None : Amounts.Percent("backlight", amount);
        }

        private static int ParseHex(char[] word)
        {
            int rgb = 0;
            for (int place = 0; place < 6 && rgb >= 0; place++)
            {
                int digit = Chars.HexValue(word[1 + (word.Length == 4 ? place / 2 : place)]);
                rgb = digit < 0 ? None : (rgb << 4) | digit;
            }

            return rgb;
        }
    }
}
