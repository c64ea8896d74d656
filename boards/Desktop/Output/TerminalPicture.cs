using NanoLcd.Emulator;
using Spectre.Console;

namespace NanoLcd.Desktop;

/// <summary>The glass in characters: as text in a box, and where a terminal has room also dot by dot in Braille.</summary>
internal static class TerminalPicture
{
    // A stand-in for each icon from the bell on, since emoji are twice as wide.
    private const string NarrowIcons = "⍾⊠⊔▮▯⊿⊺◊¤";

    // The bit of each dot of a Braille cell, by row and column.
    private static readonly int[][] s_braille = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];

    public static string DrawPlain(Glass glass, bool stored, bool isUnicode = true)
    {
        string edge = $"+{new string('-', glass.Geometry.Columns)}+{Environment.NewLine}";
        IEnumerable<string> rows = RowsOf(glass, stored, isUnicode).Select(row => $"|{row}|{Environment.NewLine}");
        return edge + string.Concat(rows) + edge + (glass.IsOn ? "" : $"(display off){Environment.NewLine}");
    }

    /// <summary>Gives the lines of the fullest picture that fits: with dots, in a box, or the bare rows, cut off if need be.</summary>
    public static List<string> Draw(Glass glass, long nanoseconds, Terminal terminal, int columns, int rows)
    {
        Geometry geometry = glass.Geometry;
        string[] text = [.. RowsOf(glass, stored: false, terminal.IsUnicode)];
        if (geometry.Columns + 2 > columns || geometry.Rows + 2 > rows)
        {
            return [.. text.Take(rows).Select(row => Lit(glass, terminal, row[..Math.Min(row.Length, columns)]))];
        }

        List<string> lines = Box(glass, terminal, text);
        if (terminal.IsUnicode && (3 * geometry.Columns) + 2 <= columns && lines.Count + (geometry.Rows * ((glass.CellHeight + 3) / 4)) + 2 <= rows)
        {
            lines.AddRange(Box(glass, terminal, [.. Enumerable.Range(0, geometry.Rows).SelectMany(row => DotLines(glass, row, nanoseconds))]));
        }

        return lines;
    }

    private static IEnumerable<string> RowsOf(Glass glass, bool stored, bool isUnicode) =>
        Enumerable.Range(0, glass.Geometry.Rows).Select(row => string.Concat(glass.Cells(row, stored).Select(cell => isUnicode ? Narrow(cell) : Ascii(cell))));

    private static char Narrow(char cell) => cell switch
    {
        >= ' ' and <= '~' => cell,
        >= Icons.Bell and <= Icons.Bulb => NarrowIcons[cell - Icons.Bell],
        Icons.TopAndBottom => '═',
        '⚡' => 'ϟ',
        '⌛' => '⧗',
        _ => cell.ToString().GetCellWidth() == 1 && char.GetUnicodeCategory(cell) != System.Globalization.UnicodeCategory.PrivateUse ? cell : Glass.Unknown,
    };

    private static char Ascii(char cell)
    {
        if (DrawnSymbols.Block(cell) != 0)
        {
            return cell is '▁' or '▂' ? '_' : cell is '▔' or Icons.LoweredTop ? '"' : cell is Icons.TopAndBottom or Icons.LoweredTopAndBottom ? '=' : '#';
        }

        while (cell > '~')
        {
            cell = Substitutes.Twin(cell) is <= '~' and char twin ? twin : Substitutes.Plainer(Substitutes.Twin(cell));
        }

        return cell < ' ' ? '?' : cell;
    }

    private static List<string> Box(Glass glass, Terminal terminal, string[] lines)
    {
        string box = terminal.IsUnicode ? "┌┐└┘─│" : "++++-|";
        string edge = new(box[4], lines[0].Length);
        return [box[0] + edge + box[1], .. lines.Select(line => box[5] + Lit(glass, terminal, line) + box[5]), box[2] + edge + box[3]];
    }

    private static string Lit(Glass glass, Terminal terminal, string text)
    {
        if (terminal.Colours == ColorSystem.NoColors)
        {
            return text;
        }

        (System.Drawing.Color light, System.Drawing.Color ink) = GlassPicture.ColoursOf(glass);
        using var lit = new StringWriter();
        terminal.CreateWriter(lit).Write(text, new Style(new Color(ink.R, ink.G, ink.B), new Color(light.R, light.G, light.B)));
        return lit.ToString();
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
