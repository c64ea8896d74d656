using System;

namespace NanoLcd.Diagnostics
{
    /// <summary>A pattern that shows one kind of fault to the eye.</summary>
    public enum InspectionPattern
    {
        /// <summary>Reveals a bad data line.</summary>
        Lines,

        /// <summary>Every dot lit: reveals a missing dot row or column.</summary>
        Blocks,

        /// <summary>Every other dot lit: reveals dots that are joined.</summary>
        Checker,

        /// <summary>Reveals the wrong geometry.</summary>
        Geometry,

        /// <summary>Tells which font ROM is fitted.</summary>
        Rom,
    }

    /// <summary>Patterns for judging a module that cannot be read back, each with a key.</summary>
    public static class Inspection
    {
        /// <summary>Starts the display afresh and draws a pattern.</summary>
        public static void Show(Hd44780 lcd, InspectionPattern pattern)
        {
            ArgumentNullException.ThrowIfNull(lcd, nameof(lcd));
            lock (lcd.SyncRoot)
            {
                lcd.Initialize();
                byte[] glyph = new byte[8];
                for (int line = 0; line < glyph.Length; line++)
                {
                    glyph[line] = (byte)(pattern == InspectionPattern.Blocks ? 0x1F : 0x15 >> (line & 1));
                }

                lcd.DefineGlyph(0, glyph);
                byte[] codes = new byte[lcd.Geometry.Columns];
                for (int row = 0; row < lcd.Geometry.Rows; row++)
                {
                    for (int column = 0; column < codes.Length; column++)
                    {
                        codes[column] = (byte)CodeAt(pattern, column, row, codes.Length);
                    }

                    lcd.SetCursor(0, row);
                    lcd.Write(codes, 0, codes.Length);
                }

                // A fault usually spoils start-up too, and then the glass cannot say which line it is. The levels that are left can.
                if (pattern == InspectionPattern.Lines)
                {
                    lcd.SetCgramAddress(0x15);
                }
                else if (pattern == InspectionPattern.Checker)
                {
                    lcd.SetCgramAddress(63);
                    lcd.Write(0xAA);
                }
            }
        }

        /// <summary>Tells what a pattern should look like, and what each difference means.</summary>
        public static string KeyOf(InspectionPattern pattern) => pattern switch
        {
            InspectionPattern.Lines =>
                "Each row reads 01248@Pp, which takes every data line. Anything else, or nothing, means a bad line, R/W not grounded, or the contrast. " +
                "To name the line, measure at the module: this pattern leaves D0, D2, D4 and D6 high, and RS and the other data lines low. " +
                "The checker pattern leaves the opposite. A line that does not follow is open, stuck or bridged; if all follow, check E.",
            InspectionPattern.Blocks =>
                "Every dot is dark. A pale dot row or column is a broken contact to the glass: press the bezel. If all are pale, turn the contrast.",
            InspectionPattern.Checker =>
                "Every cell is a chessboard. A solid or empty stripe is two dot rows or columns shorted.",
            InspectionPattern.Geometry =>
                "Each row starts with its number, counts on in letters and ends in # at the right edge. A missing or misplaced #, or rows " +
                "that are indented, mean that the module has another size. A 16x1 with an empty right half is the split kind.",
            _ => "A yen sign, an arrow and an omega (¥→Ω) mean ROM A00. A backslash, a tilde and ô (\\~ô) mean A02, and with ω for the ô (\\~ω) " +
                "ST7066U-0B. A cent sign and a return arrow (¢↵) mean the Russian one. Anything else is another ROM.",
        };

        private static int CodeAt(InspectionPattern pattern, int column, int row, int columns) => pattern switch
        {
            InspectionPattern.Lines => column < 8 ? "01248@Pp"[column] : ' ',
            InspectionPattern.Blocks or InspectionPattern.Checker => 0,
            InspectionPattern.Geometry => column == 0 ? '1' + row : column == columns - 1 ? '#' : 'a' + ((column - 1) % 26),
            _ => row == 0 && column < 7 ? "ROM \\~\u00F4"[column] : ' ',
        };
    }
}
