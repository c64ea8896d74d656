namespace NanoLcd
{
    /// <summary>What to show in place of a character: one that looks the same, or failing all else a plainer one.</summary>
    internal static class Substitutes
    {
        // Each pair of tables is parallel. No target of the first is itself one of its sources.
        private static readonly string s_twins =
            "АВЕКМНОРСТХЅІЈЁЇЀГПФаеорсухѕіјёїѐћк" +
            "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΆΈΊΌΎΪΫοόνμκ\u037E\u0387" +
            "ĐȘșȚț\u2126\u212A\u212B∑∆∅⌀" +
            "‘’‚‛′´ʼ“”„″‐‑‒–—―−‹›⁄∕∙˚" +
            "。「」、￥￡►▸◄◂✔✅✘✕❌❤⭐↲⏎⬆⬇➡⬅⏳▎▌▉";

        private static readonly string s_twinTargets =
            "ABEKMHOPCTXSIJËÏÈΓΠΦaeopcyxsijëïèħĸ" +
            "ABEZHIKMNOPTYXÁÉÍÓÝÏŸoóvµĸ;·" +
            "ÐŞşŢţΩKÅΣΔØØ" +
            "'''''''\"\"\"\"-------<>//·°" +
            "｡｢｣､¥£▶▶◀◀✓✓✗✗✗♥★↵↵↑↓→←⌛▏▋▊";

        private static readonly string s_fancy =
            "ÆæŒœØøÐðđÞþßẞŁłĿŀĦħŦŧŊŋĸıſŉĲĳƏəƒªº" +
            "БДЖЗИЛУЦЧШЩЪЫЬЭЮЯЄҐЂЉЊЋЏ" +
            "ΓΔΘΛΞΠΣΦΨΩαβγδεζηθιλξπρςστυφχψωµ" +
            "\\~€£¥¢₽₴§©®°±²³¹×÷¡¿«»·•…≤≥≠≈¦‰№" +
            "←→↑↓↔↕↵▲▼▶◀✓✗★●○■□⚠♥♪" +
            "▁▂▃▄▅▆▇█▀▔〓╼╾▏▍▋▊";

        private static readonly string s_plain =
            "AaOoOoDddPpsSLlLlHhTtNnkisnIiEefao" +
            "BDZZILYCCWW'YbEUAEΓDLNCD" +
            "GDOLXPSFPOabydezn0ilxnpsotuoxywu" +
            "/-ELYcPGSCRo+231x/!?<>...<>#=|%N" +
            "<>^v-|<^v><vx**o#o!**" +
            "___▁▄███▔-=-=  ██";

        /// <summary>Gives the character that has the same dots at this size, or the character itself.</summary>
        public static char Twin(char c)
        {
            if (c is >= '！' and <= '～')
            {
                return (char)(c - '！' + '!');
            }

            if (c is '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F' or '\u3000')
            {
                return ' ';
            }

            int index = s_twins.IndexOf(c);
            return index < 0 ? c : s_twinTargets[index];
        }

        /// <summary>Gives a plainer character, which may have a plainer one in turn, or 0.</summary>
        public static char Plainer(char c)
        {
            int index = s_fancy.IndexOf(c);
            if (index >= 0)
            {
                return s_plain[index];
            }

            // Small Cyrillic letters look like their capitals, many of which are in one ROM or the other.
            char plain = Accents.BaseOf(c);
            return plain != 0 ? plain : c switch
            {
                >= 'а' and <= 'я' => (char)(c - 'а' + 'А'),
                >= 'ѐ' and <= 'џ' => (char)(c - 'ѐ' + 'Ѐ'),
                'ґ' => 'Ґ',
                _ => '\0',
            };
        }
    }
}
