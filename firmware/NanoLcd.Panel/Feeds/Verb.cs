namespace NanoLcd.Panel
{
    /// <summary>The words that begin a command. Each is what <see cref="Keywords.Pack"/> makes of it.</summary>
    internal enum Verb : long
    {
        None = 0,
        Page = 0x804E5,
        Show = 0x9A1F7,
        Drop = 0x249F0,
        Alert = 0x161654,
        Stale = 0x13A0585,
        Rotate = 0x24FA0685,
        Idle = 0x49185,
        Backlight = 0x208D6C49D14,
        When = 0xBA0AE,
        Menu = 0x695D5,
        Press = 0x1091673,
        Glyph = 0x766608,
        Clock = 0x363C6B,
        Zone = 0xD3DC5,
        Decimal = 0x10A34B42C,
        Clear = 0x361432,
        Bind = 0x125C4,
        List = 0x62674,
        Save = 0x986C5,
        Setup = 0x132D2B0,
        Contrast = 0x1BDD490674,
    }

    /// <summary>The words that begin the panel's own replies, likewise.</summary>
    internal enum Reply : long
    {
        Ok = 0x1EB,
        Error = 0x5949F2,
        Ready = 0x1228499,
        Key = 0x2CB9,
        Action = 0x23A25EE,
    }
}
