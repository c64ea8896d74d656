using System;

namespace NanoLcd.Panel
{
    /// <summary>Names of values and pages: cleaned up as they are given, and alike in any letter case.</summary>
    internal static class Names
    {
        public static bool IsSpace(char c) => c is <= ' ' or '\u00A0' or '\u202F' or '\u3000' or '\uFEFF';

        /// <summary>Gives a text without the space around it.</summary>
        public static char[] Trim(char[] text, int start, int end)
        {
            while (start < end && IsSpace(text[start]))
            {
                start++;
            }

            while (end > start && IsSpace(text[end - 1]))
            {
                end--;
            }

            char[] trimmed = new char[end - start];
            Array.Copy(text, start, trimmed, 0, trimmed.Length);
            return trimmed;
        }

        public static int IndexOf(char[] text, char wanted, int start, int end)
        {
            while (start < end && text[start] != wanted)
            {
                start++;
            }

            return start;
        }

        public static char[] From(string name)
        {
            char[] cells = Cells.From(name);
            return Checked(Trim(cells, 0, cells.Length));
        }

        public static char[] Checked(char[] name)
        {
            if (name.Length is 0 or > PanelLimits.Name)
            {
                throw new ArgumentException(name.Length == 0 ? "a name is missing" : "a name has at most " + PanelLimits.Name + " characters");
            }

            foreach (char c in name)
            {
                if (c is '{' or '}' or '|' or ':' or '=')
                {
                    throw new ArgumentException("the name '" + new string(name) + "' has one of { } | : = in it");
                }
            }

            return name;
        }

        /// <summary>Tells whether an entry begins with a name. The caller has compared the lengths.</summary>
        public static bool Begins(char[] entry, char[] name)
        {
            for (int i = name.Length - 1; i >= 0; i--)
            {
                if (entry[i] != name[i] && Fold(entry[i]) != Fold(name[i]))
                {
                    return false;
                }
            }

            return true;
        }

        public static char[] Join(char[] name, char[] text, int length)
        {
            char[] entry = new char[name.Length + length];
            Array.Copy(name, entry, name.Length);
            Array.Copy(text, 0, entry, name.Length, length);
            return entry;
        }

        // The device's ToLower knows ASCII only. In Latin Extended-A each capital stands just before its small letter.
        private static int Fold(char c) => c switch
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
