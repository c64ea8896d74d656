namespace NanoLcd.Desktop;

/// <summary>Finds the word that was probably meant.</summary>
internal static class Spelling
{
    /// <summary>Gives the nearest other word that is one slip away, or two if it is long; or else null.</summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        const int LongWord = 8;
        return known.Select(other => (Word: other, Slips: SlipsBetween(word.ToLowerInvariant(), other.ToLowerInvariant())))
            .Where(near => near.Slips > 0 && near.Slips <= (word.Length >= LongWord ? 2 : 1))
            .OrderBy(near => near.Slips)
            .Select(near => near.Word)
            .FirstOrDefault();
    }

    /// <summary>Whether two words have the same letters, perhaps in another order.</summary>
    public static bool AreShuffled(string first, string second) =>
        first.ToLowerInvariant().Order().SequenceEqual(second.ToLowerInvariant().Order());

    // A slip is a letter too many, too few or wrong, or two that are swapped. It counts no further than three.
    private static int SlipsBetween(ReadOnlySpan<char> first, ReadOnlySpan<char> second, int left = 3)
    {
        int same = first.CommonPrefixLength(second);
        first = first[same..];
        second = second[same..];
        if (first.IsEmpty || second.IsEmpty || left == 0)
        {
            return Math.Min(left, first.Length + second.Length);
        }

        int rest = Math.Min(SlipsBetween(first[1..], second, left - 1), SlipsBetween(first, second[1..], left - 1));
        int width = first.Length > 1 && second.Length > 1 && first[0] == second[1] && first[1] == second[0] ? 2 : 1;
        return 1 + Math.Min(rest, SlipsBetween(first[width..], second[width..], left - 1));
    }
}
