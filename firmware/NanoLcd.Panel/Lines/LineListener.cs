namespace NanoLcd.Panel
{
    /// <summary>Given one line, without its end.</summary>
    public delegate void LineListener(string line);
}
