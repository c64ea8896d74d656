namespace NanoLcd.Emulator;

/// <summary>The dots of a font ROM, and the way back from dots to characters.</summary>
internal sealed class RomDots(CharacterRom rom)
{
    private static readonly CharacterRom s_a00 = CharacterRom.A00, s_a02 = CharacterRom.A02;
    private static readonly Lazy<byte[][]> s_japanese = new(() => Load("A00.rom"));
    private static readonly Lazy<byte[][]> s_european = new(() => Load("A02.rom"));
    private static readonly Lazy<Dictionary<long, char>> s_drawn = new(() => IndexDrawnGlyphs(lowBaseline: false));
    private static readonly Lazy<Dictionary<long, char>> s_drawnLow = new(() => IndexDrawnGlyphs(lowBaseline: true));

    public static long Pack(byte[] rows) => rows.Take(8).Aggregate(0L, (above, row) => (above << 8) | row);

    public byte[] RowsOf(int code)
    {
        if (rom.Name is "A00" or "A02")
        {
            return (rom.Name == "A00" ? s_japanese : s_european).Value[code];
        }

        // Another ROM's dots are not known, so each of its characters borrows a picture.
        char character = Substitutes.Twin(rom.CharacterAt(code));
        long drawn = DrawnGlyphs.Find(character, rom.LowBaseline);
        return drawn != 0 || character == CharacterRom.Unused ? [.. Enumerable.Range(0, 8).Select(row => (byte)(drawn >> (56 - (8 * row))))]
            : s_a00.CodeOf(character) is >= 0 and int japanese ? s_japanese.Value[japanese]
            : s_a02.CodeOf(character) is >= 0 and int european ? s_european.Value[european]
            : [];
    }

    /// <summary>Whether a code is this character's own, and not a stand-in.</summary>
    public bool Has(char character, int code) => character > '~' && (rom.CodeOf(character) == code || rom.CodeOf(Substitutes.Twin(character)) == code);

    public bool Draws(char character, long dots) => dots != 0 && DrawnGlyphs.Find(Substitutes.Twin(character), rom.LowBaseline) == dots;

    public char CharacterAt(int code) =>
        rom.CharacterAt(code) is var known and not CharacterRom.Unused ? known : RowsOf(code).Any(row => row != 0) ? Glass.Unknown : ' ';

    public char Recognize(long dots) => dots == 0 ? ' ' : (rom.LowBaseline ? s_drawnLow : s_drawn).Value.GetValueOrDefault(dots, Glass.Unknown);

    private static Dictionary<long, char> IndexDrawnGlyphs(bool lowBaseline)
    {
        var characters = new Dictionary<long, char>();
        for (char c = '!'; c < CharacterMap.FirstRaw; c++)
        {
            if (Substitutes.Twin(c) == c)
            {
                characters.TryAdd(DrawnGlyphs.Find(c, lowBaseline), c);
            }
        }

        return characters;
    }

    private static byte[][] Load(string name)
    {
        byte[][] rows = [.. Enumerable.Repeat(Array.Empty<byte>(), 256)];
        using var reader = new StreamReader(typeof(RomDots).Assembly.GetManifestResourceStream(name)!);
        while (reader.ReadLine() is string line)
        {
            if (!line.StartsWith('#'))
            {
                rows[Convert.ToByte(line[..2], 16)] = Convert.FromHexString(line[3..]);
            }
        }

        return rows;
    }
}
