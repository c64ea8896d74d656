namespace NanoLcd.Widgets
{
    /// <summary>Formats numbers without allocating.</summary>
    public static class Digits
    {
        /// <summary>Writes a number, with a point before its last digits, at the end of a buffer. Gives its start, or -1 if it does not fit.</summary>
        public static int Format(long number, int decimals, char[] buffer)
        {
            Require.Present(buffer);

            // Counted below zero, which has room for long.MinValue.
            long rest = number > 0 ? -number : number;
            int index = buffer.Length;
            for (int place = 0; rest != 0 || place <= decimals; place++)
            {
                bool point = place == decimals && place > 0;
                if (index < (point ? 2 : 1))
                {
                    return -1;
                }

                if (point)
                {
                    buffer[--index] = '.';
                }

                buffer[--index] = (char)('0' - (rest % 10));
                rest /= 10;
            }

            if (number < 0 && --index >= 0)
            {
                buffer[index] = '-';
            }

            return index;
        }
    }
}
