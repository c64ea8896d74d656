namespace NanoLcd.Panel
{
    /// <summary>What a value is tested for. The first four put things in order.</summary>
    internal enum Test
    {
        Above,
        AtLeast,
        Below,
        AtMost,
        Is,
        IsNot,
        Has,
        Missing,
        Present,
    }

    /// <summary>What joins a term to those before it.</summary>
    internal enum Link
    {
        None,
        And,
        Or,
        Until,

        /// <summary>The term is no test, but the seconds for which those before it must have held.</summary>
        For,
    }

    /// <summary>One part of a condition, as it was read from a line: <c>temp > 30</c>.</summary>
    internal sealed class Term
    {
        public Term(string name, Test test, string operand)
        {
            Name = name;
            Test = test;
            Operand = operand;
        }

        internal readonly string Name;
        internal readonly Test Test;
        internal string Operand;

        /// <summary>Whether the operand is the name of another value.</summary>
        internal bool IsOther;

        internal Link Link;
        internal Term? Next;
    }
}
