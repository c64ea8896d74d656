namespace NanoLcd
{
    /// <summary>Takes accented letters apart and puts them together, by Unicode's canonical decompositions.</summary>
    /// <remarks>The tables are strings because a string stays in flash, while an array is copied to the heap.</remarks>
    internal static class Accents
    {
        public const char Grave = '\u0300', Acute = '\u0301', Circumflex = '\u0302', Tilde = '\u0303', Macron = '\u0304', Breve = '\u0306';
        public const char Dot = '\u0307', Diaeresis = '\u0308', Ring = '\u030A', DoubleAcute = '\u030B', Caron = '\u030C';

        // Three parallel tables, a line for each mark. A mark is written as its distance from U+0300, counted from '0'.
        private static readonly string s_letters =
            "ÀÈÌÒÙàèìòùẀẁỲỳЀЍѐѝ" +
            "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźẂẃΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ" +
            "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ" +
            "ÃÑÕãñõĨĩŨũ" +
            "ĀāĒēĪīŌōŪū" +
            "ĂăĔĕĞğĬĭŎŏŬŭЎЙйў" +
            "ĊċĖėĠġİŻż" +
            "ÄËÏÖÜäëïöüÿŸẄẅΪΫϊϋЁЇёї" +
            "ÅåŮů" +
            "ŐőŰű" +
            "ČčĎďĚěĽľŇňŘřŠšŤťŽž" +
            "ȘșȚț" +
            "ÇçĢģĶķĻļŅņŖŗŞşŢţ" +
            "ĄąĘęĮįŲų" +
            "ƠơƯư";

        private static readonly string s_bases =
            "AEIOUaeiouWwYyЕИеи" +
            "AEIOUYaeiouyCcLlNnRrSsZzWwΑΕΗΙΟΥΩϊαεηιϋουωГКгк" +
            "AEIOUaeiouCcGgHhJjSsWwYy" +
            "ANOanoIiUu" +
            "AaEeIiOoUu" +
            "AaEeGgIiOoUuУИиу" +
            "CcEeGgIZz" +
            "AEIOUaeiouyYWwΙΥιυЕІеі" +
            "AaUu" +
            "OoUu" +
            "CcDdEeLlNnRrSsTtZz" +
            "SsTt" +
            "CcGgKkLlNnRrSsTt" +
            "AaEeIiUu" +
            "OoUu";

        private static readonly string s_marks =
            "000000000000000000" +
            "1111111111111111111111111111111111111111111111" +
            "222222222222222222222222" +
            "3333333333" +
            "4444444444" +
            "6666666666666666" +
            "777777777" +
            "8888888888888888888888" +
            "::::" +
            ";;;;" +
            "<<<<<<<<<<<<<<<<<<" +
            "VVVV" +
            "WWWWWWWWWWWWWWWW" +
            "XXXXXXXX" +
            "KKKK";

        // Two further ranges, which hold Vietnamese, Pinyin and transliterations: each letter with those of its marks that can be drawn, or '?'.
        private static readonly string s_from01A0 =
            "Oo?????????????Uu???????????????????DDdLLlNNnAaIiOoUuÜüÜüÜüÜü?ÄäĀā????GgKkOoŌō??jDDdGg??NnÅå????" +
            "AaAaEeEeIiIiOoOoRrRrUuUuSsTt??Hh??????AaEeÖöÕõOoŌōYy";

        private static readonly string s_from1E00 =
            "AaBbBbBbĆćDdDdDdDdDdĒēĒēEeEeĔĕFfGgHhHhHhHhHhIiÏïKkKkKkLlLlLlLlMmMmMmNnNnNnNnÕõÕõŌōŌōPpPpRrRrRrRr" +
            "SsSsŚśSsSsTtTtTtTtUuUuUuŨũŪūVvVvWwWwWwWwWwXxXxYyZzZzZzhtwyas????AaAaÂâÂâÂâÂâÂâĂăĂăĂăĂăĂăEeEeEeÊê" +
            "ÊêÊêÊêÊêIiIiOoOoÔôÔôÔôÔôÔôƠơƠơƠơƠơƠơUuUuƯưƯưƯưƯưƯưYyYyYyYy";

        /// <summary>Gives the letter with fewer marks, or 0 if there is none.</summary>
        public static char BaseOf(char letter)
        {
            int index = s_letters.IndexOf(letter);
            if (index >= 0)
            {
                return s_bases[index];
            }

            char plain = letter switch
            {
                >= '\u01A0' and <= '\u0233' => s_from01A0[letter - 0x01A0],
                >= '\u1E00' and <= '\u1EF9' => s_from1E00[letter - 0x1E00],
                _ => '?',
            };
            return plain == '?' ? '\0' : plain;
        }

        /// <summary>Gives a letter's combining mark, or 0 if it has none that can be drawn.</summary>
        public static char MarkOf(char letter)
        {
            int index = s_letters.IndexOf(letter);
            return index < 0 ? '\0' : MarkAt(index);
        }

        /// <summary>Gives the letter with the mark on it, or the letter alone if there is no such character.</summary>
        public static char Compose(char letter, char mark)
        {
            for (int index = s_bases.IndexOf(letter); index >= 0; index = s_bases.IndexOf(letter, index + 1))
            {
                if (MarkAt(index) == mark)
                {
                    return s_letters[index];
                }
            }

            return letter;
        }

        private static char MarkAt(int index) => (char)(Grave + s_marks[index] - '0');
    }
}
