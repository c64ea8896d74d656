using System.Drawing;

namespace NanoLcd.Emulator;

/// <summary>Draws a module to scale, at 20 pixels a millimetre: yellow-green, in its RGB backlight's colour, or as a yellow OLED.</summary>
internal static class GlassPicture
{
    // The data sheets' dots are 0.55 by 0.65 mm on a pitch of 0.60 by 0.70 mm, and their cells 3.55 by 5.95 mm apart.
    private const int DotWidth = 11, DotHeight = 13, DotPitchX = 12, DotPitchY = 14, CellPitchX = 71, RowGap = 7;
    private const int Bezel = 36, Margin = 44, Shadow = 2;

    public static byte[] Draw(Glass glass)
    {
        int cellPitchY = (glass.CellHeight * DotPitchY) + RowGap;
        int width = (glass.Geometry.Columns * CellPitchX) - DotPitchX + (2 * (Bezel + Margin));
        int height = (glass.Geometry.Rows * cellPitchY) - RowGap + (2 * (Bezel + Margin));
        (Color light, Color ink) = ColoursOf(glass);
        var picture = new Bitmap(width, height);
        picture.Fill(0, 0, width, height, Color.FromArgb(24, 24, 27));
        picture.Fill(Bezel - 4, Bezel - 4, width - (2 * Bezel) + 8, height - (2 * Bezel) + 8, Mix(light, ink, 0.65));
        picture.Fill(Bezel, Bezel, width - (2 * Bezel), height - (2 * Bezel), light);
        for (int row = 0; row < glass.Geometry.Rows; row++)
        {
            for (int column = 0; column < glass.Geometry.Columns; column++)
            {
                DrawCell(picture, Bezel + Margin + (column * CellPitchX), Bezel + Margin + (row * cellPitchY), glass.Dots(column, row), light, ink);
            }
        }

        return picture.ToPng();
    }

    /// <summary>Gives the colours of the ground and of a lit dot.</summary>
    public static (Color Light, Color Ink) ColoursOf(Glass glass)
    {
        if (glass.IsOled)
        {
            return (Color.FromArgb(8, 8, 10), Color.FromArgb(255, 214, 64));
        }

        static int Lit(int level) => 70 + ((level & 0xFF) * 175 / 255);
        Color light = glass.Colour is int rgb
            ? Color.FromArgb(Lit(rgb >> 16), Lit(rgb >> 8), Lit(rgb))
            : Mix(Color.FromArgb(88, 104, 62), Color.FromArgb(164, 204, 48), glass.Backlight / 100.0);
        return (light, Mix(light, Color.FromArgb(18, 34, 22), Math.Min(1, (glass.Contrast ?? 100) / (double)LcdBus.UsualContrast)));
    }

    private static void DrawCell(Bitmap picture, int left, int top, byte[] dots, Color light, Color ink)
    {
        for (int dot = 0; dot < 5 * dots.Length; dot++)
        {
            int x = left + (dot % 5 * DotPitchX);
            int y = top + (dot / 5 * DotPitchY);
            bool lit = (dots[dot / 5] & (0x10 >> (dot % 5))) != 0;
            if (lit)
            {
                picture.Fill(x + Shadow, y + Shadow, DotWidth, DotHeight, Mix(light, ink, 0.3));
            }

            picture.Fill(x, y, DotWidth, DotHeight, Mix(light, ink, lit ? 0.95 : 0.08));
        }
    }

    private static Color Mix(Color from, Color to, double share) =>
        Color.FromArgb((byte)double.Lerp(from.R, to.R, share), (byte)double.Lerp(from.G, to.G, share), (byte)double.Lerp(from.B, to.B, share));
}
