using System;

namespace NanoLcd.Panel
{
    /// <summary>Names of values and pages: cleaned up as they are given, and alike in any letter case.</summary>
    internal static class Names
    {
        private const int HashFactor = 11;
        private const int SmallLetterBit = 0x20;

        public static char[] From(string name)
        {
            char[] cells = Chars.TrimmedCells(name);
            Check(cells, 0, cells.Length);
            return cells;
        }

        /// <summary>Gives a page's name as one word. Only C# can give a page a name with a space in it.</summary>
        public static string AsWord(string name)
        {
            char[] word = name.ToCharArray();
            for (int i = 0; i < word.Length; i++)
            {
                word[i] = Chars.IsSpace(word[i]) ? '_' : word[i];
            }

            return new string(word);
        }

        public static bool IsReserved(char c) => c is '{' or '}' or '|' or ':' or '=';

        /// <summary>Gives the reason why some text is no name, or null.</summary>
        public static string? Refusal(char[] text, int start, int end)
        {
            if (start == end)
            {
                return "a name is missing";
            }

            if (end - start > PanelLimits.Name)
            {
                return "a name has at most " + PanelLimits.Name + " characters";
            }

            for (int i = start; i < end; i++)
            {
                if (IsReserved(text[i]))
                {
                    return "the name '" + Chars.ToText(text, start, end) + "' has one of { } | : = in it";
                }
            }

            return null;
        }

        public static void Check(char[] text, int start, int end)
        {
            if (Refusal(text, start, end) is string refusal)
            {
                throw new ArgumentException(refusal);
            }
        }

        public static bool AreAlike(char[] first, int firstStart, char[] second, int secondStart, int count)
        {
            while (--count >= 0)
            {
                if (first[firstStart + count] != second[secondStart + count] && Fold(first[firstStart + count]) != Fold(second[secondStart + count]))
                {
                    return false;
                }
            }

            return true;
        }

        public static bool AreAlike(string first, string second) =>
            first.Length == second.Length && AreAlike(first.ToCharArray(), 0, second.ToCharArray(), 0, first.Length);

        /// <summary>Whether a range is a word of small ASCII letters, in any letter case.</summary>
        public static bool IsWord(char[] text, int start, int end, string word)
        {
            int index = end - start == word.Length ? 0 : -1;
            while (index >= 0 && start + index < end)
            {
                index = (text[start + index] | SmallLetterBit) == word[index] ? index + 1 : -1;
            }

            return index >= 0;
        }

        /// <summary>Gives a number that is the same for names that are alike.</summary>
        public static int Hash(char[] text, int start, int end)
        {
            int hash = 0;
            while (start < end)
            {
                char c = text[start++];
                hash = (hash * HashFactor) + (c <= '~' ? c | SmallLetterBit : Fold(c));
            }

            return hash;
        }

        // The device's ToLower knows ASCII only. In Latin Extended-A each capital stands just before its small letter.
        public static int Fold(char c) => c switch
        {
            (>= 'A' and <= 'Z') or (>= 'À' and <= 'Þ' and not '×') or (>= 'Α' and <= 'Ϋ') or (>= 'А' and <= 'Я') => c + 0x20,
            (>= 'Ā' and <= 'ķ') or (>= 'Ŋ' and <= 'ŷ') => c | 1,
            (>= 'Ĺ' and <= 'ň') or (>= 'Ź' and <= 'ž') => (c + 1) & ~1,
            >= 'Ѐ' and <= 'Џ' => c + 0x50,
            'ς' => 'σ',
            _ => c,
        };
    }
}
