namespace NanoLcd
{
    /// <summary>The project's own 5x8 font, for what a ROM lacks.</summary>
    /// <remarks>
    /// A glyph is one number: a byte for each row from the top, bit 4 leftmost; 0 means not drawn. Glyphs are cases of a switch
    /// because code stays in flash and is searched by halves, while an array would be copied to the heap.
    /// </remarks>
    internal static class DrawnGlyphs
    {
        public static long Find(char c, bool lowBaseline)
        {
            long dots = DrawnSymbols.Block(c);
            if (dots != 0)
            {
                return dots;
            }

            dots = Letter(c);
            return lowBaseline && (dots & 0xFF) == 0 ? dots >> 8 : dots;
        }

        private static long Letter(char c)
        {
            long dots = c is >= 'Ά' and <= 'ґ' ? DrawnGreekAndCyrillic.Whole(c) : DrawnLatin.Whole(c) | DrawnSymbols.Sign(c);
            if (dots != 0)
            {
                return dots;
            }

            long accent = Accent(Accents.MarkOf(c));
            if (accent == 0)
            {
                return 0;
            }

            char letter = Substitutes.Twin(Accents.BaseOf(c));
            dots = letter < 0x80 ? DrawnLatin.Short(letter) : DrawnGreekAndCyrillic.Short(letter);
            return dots == 0 ? 0 : dots | (accent << 48);
        }

        private static long Accent(char mark) => mark switch
        {
            Accents.Grave => 0x08_04,
            Accents.Acute => 0x02_04,
            Accents.Circumflex => 0x04_0A,
            Accents.Tilde => 0x0D_12,
            Accents.Macron => 0x0E_00,
            Accents.Breve => 0x11_0E,
            Accents.Dot => 0x04_00,
            Accents.Diaeresis => 0x0A_00,
            Accents.DoubleAcute => 0x09_12,
            Accents.Caron => 0x0A_04,
            _ => 0,
        };
    }
}
