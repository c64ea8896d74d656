namespace NanoLcd.Panel
{
    /// <summary>Turns a value into the text that a field shows. Width, alignment and decimals are applied afterwards.</summary>
    internal abstract class Format
    {
        public abstract string Word { get; }

        /// <summary>Whether what it makes may be a number, so that decimals, zeros and a sign can have an effect.</summary>
        public virtual bool GivesNumber => false;

        /// <summary>Tells whether a part of a field names it, and then leaves its argument in that part.</summary>
        /// <param name="part">What stands between two colons.</param>
        /// <param name="fieldEnd">Where the closing brace is.</param>
        public virtual bool TryRead(Words part, int fieldEnd) => part.TakeIf(Word) && part.IsEmpty;

        /// <summary>Gives that part as it is written.</summary>
        public virtual string Describe(string argument) => argument.Length == 0 ? Word : Word + " " + argument;

        /// <summary>Replaces the current value in hand. Returns false if it cannot read that, which then shows as <c>--</c>.</summary>
        public abstract bool TryApply(Reading reading, Words argument);
    }
}
