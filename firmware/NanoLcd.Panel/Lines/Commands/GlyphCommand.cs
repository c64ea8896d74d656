using System;

namespace NanoLcd.Panel
{
    [Manual(Umbrella, "A picture for a character: up to eight rows of five dots")]
    internal sealed class GlyphCommand : LineCommand
    {
        private const string Umbrella = "glyph ☂ 04 0E 1F 04 04 14 08";
        private const int MostRows = 8, WidestRow = 0x1F;

        private byte[] _rows = null!;

        public override void Read(Words words)
        {
            char[] character = Cells.From(words.Take());
            bool isRight = !words.IsEmpty && character.Length == 1 && character[0] is > '~' and not CharacterRom.Unused;
            _rows = new byte[MostRows];
            for (int index = 0; index < MostRows && !words.IsEmpty; index++)
            {
                int row = ReadHex(words.Take());
                isRight &= row is >= 0 and <= WidestRow;
                _rows[index] = (byte)row;
            }

            if (!isRight || !words.IsEmpty)
            {
                throw new ArgumentException("glyph takes a character outside ASCII and 1 to 8 rows of 00 to 1F, such as: " + Umbrella);
            }

            Subject = new string(character);
        }

        public override void Run(StatusPanel panel) => panel.DefineGlyph(Subject[0], _rows);

        public override string? List(StatusPanel panel, int index)
        {
            string glyphs = panel.Glyphs;
            if (index >= glyphs.Length)
            {
                return null;
            }

            string line = glyphs[index].ToString();
            foreach (byte row in panel.Screen.GetGlyph(glyphs[index]) ?? new byte[MostRows])
            {
                line += " " + row.ToString("X2");
            }

            return line;
        }

        // As rows are pasted from code too: 0x0E, with its comma.
        private static int ReadHex(string word)
        {
            char[] digits = word.ToCharArray();
            int index = digits.Length > 2 && digits[0] == '0' && digits[1] is 'x' or 'X' ? 2 : 0;
            int end = digits[digits.Length - 1] == ',' ? digits.Length - 1 : digits.Length;
            int value = end - index is 1 or 2 ? 0 : -1;
            for (; index < end && value >= 0; index++)
            {
                int digit = Chars.HexValue(digits[index]);
                value = digit < 0 ? -1 : (value * 16) + digit;
            }

            return value;
        }
    }
}
