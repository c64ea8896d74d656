using System;

namespace NanoLcd
{
    /// <summary>Searching and comparing within arrays of text, without allocating. A range is its start and one past its end.</summary>
    internal static class Chars
    {
        public static bool IsSpace(char c) => c is <= ' ' or '\u00A0' or '\u202F' or '\u3000' or '\uFEFF';

        public static bool IsDigit(char c) => c is >= '0' and <= '9';

        /// <summary>Gives the value of a hexadecimal digit, or -1.</summary>
        public static int HexValue(char c) => c switch { >= '0' and <= '9' => c - '0', >= 'a' and <= 'f' => c - 'a' + 10, >= 'A' and <= 'F' => c - 'A' + 10, _ => -1 };

        /// <summary>Narrows a range to leave out the space around it.</summary>
        public static void Trim(char[] text, ref int start, ref int end)
        {
            // Plain ASCII is ruled out first, which saves the call.
            while (start < end && text[start] is <= ' ' or > '~' && IsSpace(text[start]))
            {
                start++;
            }

            while (end > start && text[end - 1] is <= ' ' or > '~' && IsSpace(text[end - 1]))
            {
                end--;
            }
        }

        /// <summary>Gives the cells of a text, without the space around them.</summary>
        public static char[] TrimmedCells(string text)
        {
            char[] cells = Cells.From(text);
            int start = 0;
            int end = cells.Length;
            Trim(cells, ref start, ref end);
            return end - start == cells.Length ? cells : Copy(cells, start, end);
        }

        /// <summary>The same as a string.</summary>
        public static string Tidy(string text)
        {
            char[] cells = TrimmedCells(text);
            return ToText(cells, 0, cells.Length);
        }

        public static char[] Copy(char[] text, int start, int end)
        {
            char[] copy = new char[end - start];
            Array.Copy(text, start, copy, 0, copy.Length);
            return copy;
        }

        /// <summary>Gives the place of a character, or the end.</summary>
        public static int IndexOf(char[] text, char wanted, int start, int end)
        {
            while (start < end && text[start] != wanted)
            {
                start++;
            }

            return start;
        }

        public static bool HasDigit(char[] text, int start, int end)
        {
            while (start < end && text[start] is < '0' or > '9')
            {
                start++;
            }

            return start < end;
        }

        public static bool Same(char[] first, int firstStart, char[] second, int secondStart, int count)
        {
            // From the end, where numbers differ.
            while (--count >= 0)
            {
                if (first[firstStart + count] != second[secondStart + count])
                {
                    return false;
                }
            }

            return true;
        }

        /// <summary>Quotes what the user wrote, through cells, so that no control character comes back to the sender's terminal.</summary>
        public static string Quote(string text)
        {
            const int LongestQuote = 24;
            char[] cells = Cells.From(text);
            return cells.Length > LongestQuote ? "'" + ToText(cells, 0, LongestQuote) + "...'" : "'" + ToText(cells, 0, cells.Length) + "'";
        }

        /// <summary>Whether a word has nothing but ASCII letters, digits and some signs.</summary>
        public static bool IsMadeOf(string word, string signs)
        {
            bool isPlain = word.Length > 0;
            foreach (char c in word.ToCharArray())
            {
                isPlain &= c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') || IsDigit(c) || signs.IndexOf(c) >= 0;
            }

            return isPlain;
        }

        public static string ToText(char[] text, int start, int end) => start < end ? new string(text, start, end - start) : string.Empty;
    }
}
