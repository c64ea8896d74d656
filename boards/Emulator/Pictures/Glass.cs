namespace NanoLcd.Emulator;

/// <summary>What a module shows, as text, codes or dots. Positions count from 0.</summary>
public sealed class Glass
{
    /// <summary>Stands in text for dots that are no known character.</summary>
    public const char Unknown = '▒';

    private const double BlinkClocks = 102_400;

    private readonly EmulatedModule _module;
    private readonly RomDots _dots;

    internal Glass(EmulatedModule module)
    {
        _module = module;
        _dots = new RomDots(module.Rom);
    }

    /// <summary>The module's size.</summary>
    public Geometry Geometry => _module.Geometry;

    /// <summary>Whether the module has power and its display is on.</summary>
    public bool IsOn => _module.IsPowered && _module.Controllers.All(controller => controller.DisplayOn);

    /// <summary>The backlight's brightness, 0 to 100.</summary>
    public int Backlight => _module.IsPowered && _module.BacklightSwitchedOn ? _module.BacklightLevel : 0;

    /// <summary>Every row, as <see cref="Row"/> gives it, joined by line feeds.</summary>
    public string Text => string.Join('\n', Enumerable.Range(0, Geometry.Rows).Select(Row));

    /// <summary>Dot rows in a cell: 8, or 11 with the 5x10 font.</summary>
    public int CellHeight => _module.Controllers[0].Font == Font.Dots5x10 ? 11 : 8;

    /// <summary>Reads a row as a person would: a character for each cell, by its dots. It is blank while the display is off.</summary>
    public string Row(int row) => IsLit(row) ? StoredRow(row) : new string(' ', Geometry.Columns);

    /// <summary>Reads a row as it would show with the display on.</summary>
    public string StoredRow(int row) =>
        string.Concat(Codes(row).Select(code => code < 0x10 ? _dots.Recognize(Pattern(ControllerOf(row), code)) : _dots.CharacterAt(code)));

    /// <summary>Gives the character code in each cell of a row. A line that the controller does not drive has spaces.</summary>
    public int[] Codes(int row) =>
        [.. Enumerable.Range(0, Geometry.Columns).Select(column => AddressAt(column, row) is >= 0 and int address ? ControllerOf(row).Ddram[address] : 0x20)];

    /// <summary>Gives the lit dots of a cell, cursor included: a byte for each row from the top, bit 4 leftmost.</summary>
    /// <param name="column">The column.</param>
    /// <param name="row">The row.</param>
    /// <param name="nanoseconds">The time, which decides the phase of a blinking cursor; at 0 it is a block.</param>
    public byte[] Dots(int column, int row, long nanoseconds = 0)
    {
        ControllerModel controller = ControllerOf(row);
        int address = AddressAt(column, row);
        if (address < 0 || !IsLit(row))
        {
            return new byte[CellHeight];
        }

        byte[] dots = Pattern(controller, controller.Ddram[address]);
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

    private bool IsLit(int row) => _module.IsPowered && ControllerOf(row).DisplayOn;

    private ControllerModel ControllerOf(int row)
    {
        Geometry.RequireOnGlass(0, row);
        return _module.Controllers[Geometry.ControllerOf(row)];
    }

    // From how glass is bonded to the chip, and not from the driver's address map, so that each checks the other.
    private int AddressAt(int column, int row)
    {
        Geometry.RequireOnGlass(column, row);
        return Geometry.IsSplit
            ? ControllerOf(row).AddressShownAt(column / 8, column % 8)
            : ControllerOf(row).AddressShownAt(row % 2, _module.Controllers.Count == 1 ? (row / 2 * Geometry.Columns) + column : column);
    }

    private byte[] Pattern(ControllerModel controller, int code)
    {
        int first = controller.Font == Font.Dots5x10 ? (code & 6) * 8 : (code & 7) * 8;
        byte[] source = code < 0x10 ? controller.Cgram[first..] : _dots.RowsOf(code);
        return [.. Enumerable.Range(0, CellHeight).Select(line => (byte)(source.ElementAtOrDefault(line) & 0x1F))];
    }
}
