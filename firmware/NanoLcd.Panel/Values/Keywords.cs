namespace NanoLcd.Panel
{
    /// <summary>Turns short words into numbers, so that they can be recognised without making strings.</summary>
    internal static class Keywords
    {
        private const int BitsOfALetter = 5;
        private const int MostLetters = 12;

        /// <summary>Gives a word's letters, five bits apiece with a or A as 1. Gives 0 for anything but a short word of ASCII letters.</summary>
        public static long Pack(char[] text, int start, int end)
        {
            if (end - start > MostLetters)
            {
                return 0;
            }

            long word = 0;
            while (start < end)
            {
                int letter = text[start++] | Names.SmallLetterBit;
                if (letter is < 'a' or > 'z')
                {
                    return 0;
                }

                word = (word << BitsOfALetter) + (letter - 'a' + 1);
            }

            return word;
        }
    }
}
