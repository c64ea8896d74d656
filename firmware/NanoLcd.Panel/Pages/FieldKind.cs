namespace NanoLcd.Panel
{
    /// <summary>How a field shows its value. In a compiled layout a field is its kind, its value's number, and its width or 0.</summary>
    /// <remarks>The kinds are control characters, which no cell of text can be.</remarks>
    internal enum FieldKind
    {
        Text = 1,
        Bar,
        Spark,
        Big,
    }
}
