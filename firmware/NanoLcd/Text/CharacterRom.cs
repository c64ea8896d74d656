using System;

namespace NanoLcd
{
    /// <summary>Which characters a controller's font ROM holds, and under which codes.</summary>
    public sealed class CharacterRom
    {
        /// <summary>Stands in a ROM's table for a code that is blank or has no Unicode character.</summary>
        public const char Unused = '\uFFFD';

        private const int FirstCode = 0x10;
        private const int CodeCount = 0x100 - FirstCode;
        private const string Nothing = "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD";
        private const string From20 = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[";
        private const string From5D = "]^_`abcdefghijklmnopqrstuvwxyz";

        private readonly string _characters;
        private readonly string _aliases;

        /// <summary>Describes another ROM.</summary>
        /// <param name="name">Its name.</param>
        /// <param name="characters">The 240 characters of codes 0x10 to 0xFF. Codes 0x20 to 0x7A must be ASCII, except 0x5C.</param>
        /// <param name="aliases">Pairs: a character, then the one in <paramref name="characters"/> that looks the same.</param>
        /// <param name="lowBaseline">Whether the ROM's letters stand on the eighth dot row, as on A02, and not the seventh.</param>
        public CharacterRom(string name, string characters, string aliases = "", bool lowBaseline = false)
        {
            ArgumentNullException.ThrowIfNull(name, nameof(name));
            ArgumentNullException.ThrowIfNull(characters, nameof(characters));
            ArgumentNullException.ThrowIfNull(aliases, nameof(aliases));
            if (characters.Length != CodeCount)
            {
                throw new ArgumentException("The table has " + characters.Length + " characters, but codes 0x10 to 0xFF need 240.", nameof(characters));
            }

            if (characters.Substring(0x20 - FirstCode, From20.Length) != From20 || characters.Substring(0x5D - FirstCode, From5D.Length) != From5D)
            {
                throw new ArgumentException("Codes 0x20 to 0x7A of the table must be ASCII, except 0x5C.", nameof(characters));
            }

            if (aliases.Length % 2 != 0)
            {
                throw new ArgumentException("Aliases come in pairs, but there are " + aliases.Length + " characters.", nameof(aliases));
            }

            Name = name;
            _characters = characters;
            _aliases = aliases;
            LowBaseline = lowBaseline;
        }

        /// <summary>The Japanese ROM, which nearly all cheap modules have.</summary>
        public static CharacterRom A00 => new(
            "A00",
            Nothing + From20 + "¥" + From5D + "{|}→←" + Nothing + Nothing +
            "\uFFFD｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°" +
            "αäßεµσρ\uFFFD√\uFFFD\uFFFDˣ¢£ñö\uFFFD\uFFFDθ∞ΩüΣπ\uFFFD\uFFFD千万円÷\uFFFD█",
            "βßﾟ°·･");

        /// <summary>The European ROM. Its code 0xD8, where Latin-1 has Ø, shows Φ.</summary>
        public static CharacterRom A02 => new(
            "A02",
            "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼" + From20 + "\\" + From5D + "{|}~⌂" +
            "БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ\uE700ΘΩδ∞♥ε∩⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω¹º»¼½¾¿" +
            "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
            lowBaseline: true);

        /// <summary>The English and Russian ROM, of Winstar's LCDs and OLEDs among others. Letters that look Latin are the Latin ones.</summary>
        public static CharacterRom Russian => new(
            "Russian",
            Nothing + From20 + "¢" + From5D + "\uFFFD\uFFFD\uFFFD↵\uFFFD" + Nothing + Nothing +
            "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»„”№¿ƒ£" +
            "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD×\uFFFDⅠⅡ↑↓⇤⇥\uFFFD\uFFFD·ДЦЩдфцщ´¨˜éçĳ\uE700\uFFFD\uFFFD¼⅓½¾\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD§¶█",
            "ΓГΠПΦФËЁëёĸкЬb");

        /// <summary>The ST7066U-0B, which many modules that are sold as European have. It is not A02.</summary>
        public static CharacterRom St7066U0B => new(
            "ST7066U-0B",
            "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫\uFFFD\uFFFD²³" + From20 + "\\" + From5D + "{|}~⌂" +
            "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨°\uFFFD´½¼×÷≤≥«»≠√⁻" +
            "⌠⌡∞◸↵↑↓→←┌┐└┘●®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλµνξπρστυχψω▼▶◀\uFFFD↤\uFFFD⇥□━\uFFFD\uFFFD",
            "ßβ");

        /// <summary>The ROM's name.</summary>
        public string Name { get; }

        internal bool LowBaseline { get; }

        /// <summary>Gives a character that a <see cref="Screen"/> shows as exactly this ROM code, 0x10 to 0xFF.</summary>
        public static char Raw(int code)
        {
            if (code < FirstCode || code > 0xFF)
            {
                Require.InRange(code, FirstCode, 0xFF, nameof(code));
            }

            return (char)(CharacterMap.FirstRaw + code);
        }

        /// <summary>Gives the code that shows a character, or -1 if the ROM lacks it.</summary>
        public int CodeOf(char character)
        {
            int index = character == Unused ? -1 : _characters.IndexOf(character);
            if (index < 0)
            {
                int alias = _aliases.IndexOf(character);
                index = alias >= 0 && alias % 2 == 0 ? _characters.IndexOf(_aliases[alias + 1]) : -1;
            }

            return index < 0 ? -1 : FirstCode + index;
        }

        /// <summary>Gives the character that a code shows, or <see cref="Unused"/>.</summary>
        public char CharacterAt(int code) => code is >= FirstCode and <= 0xFF ? _characters[code - FirstCode] : Unused;
    }
}
