namespace NanoLcd.Panel
{
    /// <summary>Carries out the usual line straight from its bytes: a known name of one word, an equals sign, plain ASCII and a line end.</summary>
    /// <remarks>It costs three fifths of the way through <see cref="LineProtocol"/>, which takes whatever this does not.</remarks>
    internal static class QuickUpdate
    {
        /// <summary>Gives the place of the line end if the line was carried out, and else -1.</summary>
        /// <remarks>The caller knows that a line end comes within a line's length, so the loops need not look for the end of the bytes.</remarks>
        public static int Try(StatusPanel panel, byte[] bytes, int start, char[] scratch)
        {
            if (bytes[start] == '#')
            {
                return -1;
            }

            int index = start;
            int hash = 0;
            int value;
            while ((uint)((value = bytes[index++]) - '!') <= '~' - '!' && value != '=')
            {
                hash = (hash * Names.HashFactor) + (value | Names.SmallLetterBit);
            }

            if (value != '=')
            {
                return -1;
            }

            int sign = index - 1;
            int count = 0;
            while ((uint)((value = bytes[index + count]) - ' ') <= '~' - ' ')
            {
                scratch[count++] = (char)value;
            }

            index += count;
            bool isTidy = value is '\n' or '\r' && count > 0 && scratch[0] != ' ' && scratch[count - 1] != ' ';
            return isTidy && panel.TryUpdate(bytes, start, sign - start, hash, scratch, count) ? index : -1;
        }
    }
}
