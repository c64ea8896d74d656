using System.Text;
using NanoLcd.Emulator;

namespace NanoLcd.Desktop;

/// <summary>The glass in characters: as text in a box, and for a terminal also dot by dot in Braille.</summary>
internal static class TerminalPicture
{
    // The bit of each dot of a Braille cell, by row and column.
    private static readonly int[][] s_braille = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

    public static string DrawPlain(Glass glass, bool stored)
    {
        string edge = $"+{new string('-', glass.Geometry.Columns)}+{Environment.NewLine}";
        IEnumerable<string> rows = Enumerable.Range(0, glass.Geometry.Rows).Select(row => $"|{(stored ? glass.StoredRow(row) : glass.Row(row))}|{Environment.NewLine}");
        return edge + string.Concat(rows) + edge + (glass.IsOn ? "" : $"(display off){Environment.NewLine}");
    }

    public static string Draw(Glass glass, long nanoseconds)
    {
        Geometry geometry = glass.Geometry;
        string lit = $"\e[38;5;16;48;5;{glass.Backlight switch { 0 => 58, < 40 => 64, < 75 => 106, _ => 148 }}m";
        var picture = new StringBuilder();
        Box(picture, lit, geometry.Columns, Enumerable.Range(0, geometry.Rows).Select(glass.Row));
        if ((3 * geometry.Columns) + 2 <= Console.WindowWidth)
        {
            Box(picture, lit, 3 * geometry.Columns, Enumerable.Range(0, geometry.Rows).SelectMany(row => DotLines(glass, row, nanoseconds)));
        }

        return picture.ToString();
    }

    private static void Box(StringBuilder picture, string colours, int width, IEnumerable<string> lines)
    {
        const string End = "\e[K\r\n";
        picture.Append('┌').Append('─', width).Append('┐').Append(End);
        foreach (string line in lines)
        {
            picture.Append('│').Append(colours).Append(line).Append("\e[0m│").Append(End);
        }

        picture.Append('└').Append('─', width).Append('┘').Append(End);
    }

    private static IEnumerable<string> DotLines(Glass glass, int row, long nanoseconds)
    {
        byte[][] cells = [.. Enumerable.Range(0, glass.Geometry.Columns).Select(column => glass.Dots(column, row, nanoseconds))];
        for (int top = 0; top < glass.CellHeight; top += 4)
        {
            yield return string.Concat(cells.SelectMany(dots => Enumerable.Range(0, 3).Select(pair => Braille(dots, top, 2 * pair))));
        }
    }

    private static char Braille(byte[] dots, int top, int left)
    {
        int bits = 0;
        for (int dot = 0; dot < 8; dot++)
        {
            bits |= (dots.ElementAtOrDefault(top + (dot / 2)) & (0x10 >> (left + (dot % 2)))) != 0 ? s_braille[dot / 2][dot % 2] : 0;
        }

        return (char)(0x2800 + bits);
    }
}
