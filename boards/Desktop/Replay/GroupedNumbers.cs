using System.Globalization;

namespace NanoLcd.Desktop;

/// <summary>Reads a column of numbers as a spreadsheet may have written it, with a decimal comma or with its digits in groups.</summary>
internal sealed class GroupedNumbers
{
    // The last is what a no-break space of Windows-1252 becomes.
    private const string Spacers = " \u00A0\u202F\u2009'’_\uFFFD";

    private char _undecided;
    private bool _sawUnmarked;

    /// <summary>Reads a number, without the mark that is known to part its groups.</summary>
    public static bool TryRead(ReadOnlySpan<char> field, char grouping, out double number)
    {
        Span<char> text = stackalloc char[Math.Min(field.Length, 64)];
        int length = 0;
        foreach (char c in field[..text.Length])
        {
            if (c != grouping && !Spacers.Contains(c))
            {
                text[length++] = c == ',' ? '.' : c;
            }
        }

        return double.TryParse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);
    }

    /// <summary>Takes the next number, and gives the column's grouping mark, or 0 for none, as soon as that is certain.</summary>
    public char? Consider(ReadOnlySpan<char> field)
    {
        field = field.TrimStart("+-");
        (int first, int last) = (field.IndexOfAny('.', ','), field.LastIndexOfAny('.', ','));
        if (first < 0)
        {
            _sawUnmarked = true;
            return null;
        }

        // 1,234.5 or 1,234,567; or else a mark that cannot part thousands.
        if (first != last || first is 0 or > 3 || field[0] == '0' || field.Length - first != 4 || field.ContainsAny('e', 'E'))
        {
            return first != last ? field[first] : field[first] == '.' ? ',' : '.';
        }

        _undecided = field[first];
        return null;
    }

    /// <summary>Decides for a column whose every mark stands as in 1,234. With three decimals, every number would have one.</summary>
    public char Conclude(bool isWhole) => _sawUnmarked || isWhole ? _undecided : '\0';
}
