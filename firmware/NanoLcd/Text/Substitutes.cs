namespace NanoLcd
{
    /// <summary>How badly a character needs a CGRAM slot.</summary>
    internal enum Need
    {
        /// <summary>The ROM has one that will do.</summary>
        Spare,

        /// <summary>It loses only an accent, or its size.</summary>
        Slight,
        Some,

        /// <summary>Nothing else looks like it.</summary>
        Great,
        UsersOwn,
    }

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

        // No stand-in for a Greek or Cyrillic letter looks like another letter of that alphabet, as Y for Ч or O for Θ would.
        private static readonly string s_fancy =
            "ÆæŒœØøÐðđÞþßẞŁłĿŀĦħŦŧŊŋĸıſŉĲĳƏəƒªº" +
            "БДЖЗИЛУЦЧШЩЪЫЬЭЮЯЄҐЂЉЊЋЏ" +
            "ПбгдзилпцчшщыьэюяєψΓΔΘΛΞΠΣΦΨΩ" +
            "αβγδεζηθιλξπρςστυφχωµ" +
            "™♫♬♩⇒⇐➔➜☆♡☑☐ℓℹ℃℉☀❄⚡☺√∞" +
            "\\~€£¥¢₽₴§©®°±²³¹×÷¡¿«»·•…≤≥≠≈¦‰№" +
            "←→↑↓↔↕↵▲▼▶◀✓✗★●○■□⚠♥♪" +
            "▁▂▃▄▅▆▇█▀▔〓╼╾▏▍▋▊";

        private static readonly string s_plain =
            "AaOoOoDddPpsSLlLlHhTtNnkisnIiEefao" +
            "6D*3ULYZ4WW'Ib)JR(ΓDLNhD" +
            "n6rd3uLnz4ww1b)jR(4GDθL3πSFψW" +
            "abydezn8il3#psstufxwu" +
            "T♪♪♪→←→→★♥✓□liCF**!)V8" +
            "/-ELYcPGSCRo+231x/!?<>...<>#=|%N" +
            "<>^v-|<^v><vx**o#o!**" +
            "___▁▄███▔-=-=  ██";

        private static readonly string s_nearlyPlain = "вмнтьУĸαγεηιρτυχωßłŁøØđÐı";
        private static readonly string s_guessable = "БбгЗзипЧчШшЬЯβδζςσ";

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

            char plain = Accents.BaseOf(c);
            return plain != 0 ? plain : c switch
            {
                '⁰' or (>= '⁴' and <= '⁹') => (char)(c - '⁰' + '0'),
                >= '₀' and <= '₉' => (char)(c - '₀' + '0'),
                >= '①' and <= '⑨' => (char)(c - '①' + '1'),
                '⁺' or '₊' => '+',
                '⁻' or '₋' => '-',
                _ => CapitalOf(c),
            };
        }

        /// <summary>Gives the capital of a small Cyrillic letter, which it mostly looks like, or 0.</summary>
        public static char CapitalOf(char c) => c switch
        {
            >= 'а' and <= 'я' => (char)(c - 'а' + 'А'),
            >= 'ѐ' and <= 'џ' => (char)(c - 'ѐ' + 'Ѐ'),
            'ґ' => 'Ґ',
            _ => '\0',
        };

        /// <summary>Tells how much is lost when a drawn character shows as its plainer one.</summary>
        public static Need NeedOf(char c)
        {
            if (s_nearlyPlain.IndexOf(c) >= 0)
            {
                return Need.Slight;
            }

            bool isLetter = c is >= 'Ά' and <= 'ґ';
            bool isPiece = DrawnSymbols.Block(c) != 0 && c is not (>= '▃' and <= '▇');
            return (isLetter && s_guessable.IndexOf(c) < 0) || isPiece ? Need.Great : Need.Some;
        }
    }
}
