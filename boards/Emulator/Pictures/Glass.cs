using System.Collections.Concurrent;

namespace NanoLcd.Emulator;

/// <summary>What a module shows, as text, codes or dots. Positions count from 0.</summary>
public sealed class Glass
{
    /// <summary>Stands in text for dots that are no known character.</summary>
    public const char Unknown = '▒';

    private const double BlinkClocks = 102_400;

    private static readonly RomDots s_japanese = new(CharacterRom.A00);

    private readonly EmulatedModule _module;
    private readonly RomDots _ordered;

    internal Glass(EmulatedModule module)
    {
        _module = module;
        _ordered = new RomDots(module.Rom);
    }

    /// <summary>The module's size.</summary>
    public Geometry Geometry => _module.Geometry;

    /// <summary>Whether the module has power and its display is on.</summary>
    public bool IsOn => _module.Chips.All(IsLit);

    /// <summary>The backlight's brightness, 0 to 100.</summary>
    public int Backlight => Colour is int rgb
        ? (int)Math.Round(Math.Max(rgb >> 16, Math.Max(rgb >> 8 & 0xFF, rgb & 0xFF)) / 2.55)
        : _module.IsPowered && _module.BacklightSwitchedOn ? _module.BacklightLevel : 0;

    /// <summary>The light of an RGB backlight as 0xRRGGBB, or null if it has one colour.</summary>
    public int? Colour => _module.Light == null ? null : _module.IsPowered ? _module.Light.Colour : 0;

    /// <summary>The contrast, 0 to 100, or null if software does not set it.</summary>
    public int? Contrast => _module.Chips[0].Dialect.Contrast;

    /// <summary>Every row, as <see cref="Row"/> gives it, joined by line feeds.</summary>
    public string Text => string.Join('\n', Enumerable.Range(0, Geometry.Rows).Select(Row));

    /// <summary>Dot rows in a cell: 8, or 11 with the 5x10 font.</summary>
    public int CellHeight => _module.Controllers[0].Font == Font.Dots5x10 ? 11 : 8;

    internal bool IsOled => _module.Timing.IsOled;

    /// <summary>Gives the screen that writes to this glass, if there is one.</summary>
    internal Func<Screen?>? Writer { get; set; }

    /// <summary>The icons that the program has written as emoji.</summary>
    internal ConcurrentDictionary<char, string> Emoji { get; set; } = [];

    /// <summary>Called whenever a row is read as text.</summary>
    internal Action? Reading { get; set; }

    /// <summary>
    /// Reads a row as a person would. Where a cell has the dots of the character that a <see cref="Screen"/> put there, it is that
    /// character, and an icon that was written as an emoji is the emoji. It is blank while the display is off.
    /// </summary>
    public string Row(int row) => Spell(Cells(row, stored: false));

    /// <summary>Reads a row as it would show with the display on.</summary>
    public string StoredRow(int row) => Spell(Cells(row, stored: true));

    /// <summary>Reads a row by its dots alone, a character for each cell. Of characters that look alike it gives one, whichever was written.</summary>
    public string RawRow(int row) => ReadRow(row, stored: false, screen: null);

    /// <summary>Gives the character code in each cell of a row. A line that the controller does not drive has spaces.</summary>
    public int[] Codes(int row) => [.. Enumerable.Range(0, Geometry.Columns).Select(column => CodeAt(column, row))];

    /// <summary>Gives the lit dots of a cell, cursor included: a byte for each row from the top, bit 4 leftmost.</summary>
    /// <param name="column">The column.</param>
    /// <param name="row">The row.</param>
    /// <param name="nanoseconds">The time, which decides the phase of a blinking cursor; at 0 it is a block.</param>
    public byte[] Dots(int column, int row, long nanoseconds = 0)
    {
        ControllerChip chip = ChipAt(column, row);
        ControllerModel controller = chip.Model;
        int address = AddressAt(column, row);
        if (address < 0 || !IsLit(chip))
        {
            return new byte[CellHeight];
        }

        byte[] dots = Pattern(chip, controller.Ddram[address]);
        CursorStyle cursor = address == controller.Address && !controller.InCgram ? controller.Cursor : CursorStyle.None;
        if (cursor.HasFlag(CursorStyle.Blink) && (long)(nanoseconds / 1e6 * _module.OscillatorKilohertz / BlinkClocks) % 2 == 0)
        {
            Array.Fill(dots, (byte)0x1F);
        }

        dots[^1] |= (byte)(cursor.HasFlag(CursorStyle.Underline) ? 0x1F : 0);
        return dots;
    }

    /// <summary>Saves a picture of the module.</summary>
    public void SavePng(string path) => File.WriteAllBytes(path, ToPng());

    /// <summary>Gives that picture as the bytes of a PNG file.</summary>
    public byte[] ToPng() => GlassPicture.Draw(this);

    /// <summary>Reads a row with one UTF-16 unit for each cell.</summary>
    internal string Cells(int row, bool stored)
    {
        Reading?.Invoke();
        return ReadRow(row, stored, Writer?.Invoke());
    }

    private string ReadRow(int row, bool stored, Screen? screen) =>
        string.Concat(Enumerable.Range(0, Geometry.Columns).Select(column => stored || IsLit(ChipAt(column, row)) ? Read(column, row, screen) : ' '));

    private string Spell(string cells) => Emoji.IsEmpty ? cells : string.Concat(cells.Select(cell => Emoji.GetValueOrDefault(cell) ?? cell.ToString()));

    private char Read(int column, int row, Screen? screen)
    {
        ControllerChip chip = ChipAt(column, row);
        RomDots rom = RomOf(chip);
        int code = CodeAt(column, row);
        char written = screen?.CellAt(column, row) ?? '\0';
        if (code >= 0x10)
        {
            return rom.Has(written, code) ? written : rom.CharacterAt(code);
        }

        long dots = RomDots.Pack(Pattern(chip, code));
        return written != 0 && (dots == screen!.OwnDotsOf(written) || rom.Draws(written, dots)) ? written : rom.Recognize(dots);
    }

    private bool IsLit(ControllerChip chip) => _module.IsPowered && chip.Model.DisplayOn && chip.Dialect.Shows;

    // An OLED holds several ROMs. The others that it may be switched to are shown as its first.
    private RomDots RomOf(ControllerChip chip) => chip.Dialect.Uses(_module.Rom) ? _ordered : s_japanese;

    private ControllerChip ChipAt(int column, int row)
    {
        Geometry.RequireOnGlass(column, row);
        return _module.Chips[Geometry.ControllerAt(column, row)];
    }

    private int CodeAt(int column, int row) => AddressAt(column, row) is >= 0 and int address ? ChipAt(column, row).Model.Ddram[address] : 0x20;

    // From how glass is bonded to the chip, and not from the driver's address map, so that each checks the other.
    private int AddressAt(int column, int row)
    {
        ControllerModel controller = ChipAt(column, row).Model;
        return Geometry.IsSplit
            ? controller.AddressShownAt(column / 8, column % 8)
            : controller.AddressShownAt(row % 2, _module.Controllers.Count == 1 ? (row / 2 * Geometry.Columns) + column : column % 40);
    }

    private byte[] Pattern(ControllerChip chip, int code)
    {
        int first = chip.Model.Font == Font.Dots5x10 ? (code & 6) * 8 : (code & 7) * 8;
        byte[] source = code < 0x10 ? chip.Model.Cgram[first..] : RomOf(chip).RowsOf(code);
        return [.. Enumerable.Range(0, CellHeight).Select(line => (byte)(source.ElementAtOrDefault(line) & 0x1F))];
    }
}
