namespace NanoLcd.Panel
{
    /// <summary>How the host writes numbers. It decides what a lone point or comma before three digits means.</summary>
    public enum DecimalMark
    {
        /// <summary>Either is a decimal mark. <c>1,010</c> could be read two ways, and is never rounded.</summary>
        Unstated,

        /// <summary><c>1,010</c> is over a thousand.</summary>
        Point,

        /// <summary><c>1.010</c> is over a thousand.</summary>
        Comma,
    }
}
