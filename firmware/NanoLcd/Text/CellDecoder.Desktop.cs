namespace NanoLcd
{
    /// <content>Lets the emulator read an icon back as the emoji that it was written as.</content>
    internal sealed partial class CellDecoder
    {
        partial void TellEmulator(int emoji)
        {
            if (First is >= Icons.Bell and <= Icons.Bulb)
            {
                Emulator.Bench.InUse?.Glass.Emoji.TryAdd(First, char.ConvertFromUtf32(emoji));
            }
        }
    }
}
