namespace NanoLcd.Desktop;

/// <summary>What the example programs of two data sheets do, on this driver. Both use all 80 cells of RAM, seen or not.</summary>
internal static class DataSheetPrograms
{
    /// <summary>Runs a bar down and up through every cell, with eight one-row glyphs, and ends on eights.</summary>
    public static void Edm160219(Hd44780 lcd, Action<int> pause)
    {
        for (int slot = 0; slot < 8; slot++)
        {
            lcd.DefineGlyph(slot, [.. Enumerable.Range(0, 8).Select(row => (byte)(row == slot ? 0x1F : 0))]);
        }

        foreach (byte code in (byte[])[0, 1, 2, 3, 4, 5, 6, 7, 6, 5, 4, 3, 2, 1, 0, 0x38])
        {
            Fill(lcd, new string((char)code, 80));
            pause(130);
        }
    }

    /// <summary>Fills the display with three test characters, scrolls a text, and slides two small pictures in.</summary>
    public static void Lcm1602B(Hd44780 lcd, Action<int> pause)
    {
        foreach (char code in "\u00FF*X")
        {
            Fill(lcd, new string(code, 80));
            pause(600);
        }

        Fill(lcd, "Each line of RAM holds forty characters," + "and a shift moves the window along them.");
        ShiftLeft(lcd, 15, pause);
        lcd.Clear();
        foreach ((int address, string codes) in new[] { (0x04, "\u00FF_"), (0x44, "\u00FF_"), (0x0E, "\u00DB_"), (0x4E, "\u00DB_") })
        {
            lcd.SetDdramAddress(address);
            lcd.Write(codes);
        }

        ShiftLeft(lcd, 8, pause);
    }

    private static void Fill(Hd44780 lcd, string codes)
    {
        for (int controller = 0; controller < lcd.Geometry.Controllers; controller++)
        {
            // Eight at a time, because on a split 16x1 a longer write would go on in the right half.
            for (int cell = 0; cell < codes.Length; cell += 8)
            {
                lcd.SetDdramAddress(lcd.Geometry.UsesTwoLines && cell >= 40 ? 0x40 + cell - 40 : cell, controller);
                lcd.Write(codes.Substring(cell, 8));
            }
        }
    }

    private static void ShiftLeft(Hd44780 lcd, int times, Action<int> pause)
    {
        for (int i = 0; i < times; i++)
        {
            pause(300);
            lcd.ShiftDisplay(Direction.Left);
        }
    }
}
