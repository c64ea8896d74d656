namespace NanoLcd
{
    /// <summary>Does what <see cref="Cells.From"/> does within an array, without allocating. It serves one thread at a time.</summary>
    public sealed class CellConverter
    {
        private readonly CellDecoder _decoder = new();

        /// <summary>Tells whether no character of a range takes two cells, as a voiced kana does.</summary>
        public static bool FitsInPlace(char[] text, int start, int end)
        {
            Require.Slice(text, start, end - start);
            while (start < end && (text[start] <= 'ÿ' || !Kana.IsFullWidth(text[start])))
            {
                start++;
            }

            return start == end;
        }

        /// <summary>Replaces a range that <see cref="FitsInPlace"/> with its cells, and gives their end.</summary>
        public int ConvertInPlace(char[] text, int start, int end)
        {
            Require.Slice(text, start, end - start);
            return Convert(text, start, end, text, start);
        }

        /// <summary>Writes the cells of a range from a place in another array, and gives their end.</summary>
        internal int Convert(char[] text, int index, int end, char[] cells, int first)
        {
            int count = first;
            _decoder.Reset();
            for (; index < end; index++)
            {
                char c = text[index];
                if (c is >= ' ' and <= '~' && _decoder.EscapeState == Escapes.Outside)
                {
                    cells[count++] = c;
                    continue;
                }

                _decoder.EscapeState = c == '\n' ? Escapes.Outside : _decoder.EscapeState;
                int made = _decoder.Decode(c is '\t' or '\n' ? ' ' : c, count == first ? '\0' : cells[count - 1]);
                if (made != 0)
                {
                    cells[made == CellDecoder.Amends ? count - 1 : count++] = _decoder.First;
                }

                if (made == 2 && (cells != text || count <= index))
                {
                    cells[count++] = _decoder.Second;
                }
            }

            return count;
        }
    }
}
