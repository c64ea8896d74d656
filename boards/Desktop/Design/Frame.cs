using System.Drawing;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>The glass at one moment, for the page to draw.</summary>
/// <param name="Columns">Cells in a row.</param>
/// <param name="Rows">Rows of cells.</param>
/// <param name="CellHeight">Rows of dots in a cell.</param>
/// <param name="Dots">In Base64, a byte for each row of dots of each cell, with the leftmost dot in bit 4.</param>
/// <param name="Light">The colour behind the dots.</param>
/// <param name="Ink">The colour of a lit dot.</param>
/// <param name="Text">What it says, for a screen reader.</param>
/// <param name="Said">The last thing that the panel told its host.</param>
internal sealed record Frame(int Columns, int Rows, int CellHeight, string Dots, string Light, string Ink, string Text, string Said)
{
    public static Frame Of(Bench bench, string said)
    {
        Glass glass = bench.Glass;
        (int columns, int rows) = (glass.Geometry.Columns, glass.Geometry.Rows);
        (Color light, Color ink) = GlassPicture.ColoursOf(glass);
        byte[] dots = [.. Enumerable.Range(0, columns * rows).SelectMany(cell => glass.Dots(cell % columns, cell / columns, bench.Clock.Nanoseconds))];
        return new Frame(columns, rows, dots.Length / (columns * rows), Convert.ToBase64String(dots), Css(light), Css(ink), glass.Text, said);
    }

    private static string Css(Color colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";
}
