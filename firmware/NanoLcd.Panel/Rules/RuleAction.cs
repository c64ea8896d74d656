namespace NanoLcd.Panel
{
    /// <summary>What a rule brings about while its condition holds.</summary>
    internal abstract class RuleAction
    {
        /// <summary>The kind of <see cref="ShowAction"/>, whose rules go with their page.</summary>
        public const int Show = 1;

        public const int Backlight = 2;

        public abstract string Word { get; }

        /// <summary>The list of actions. A rule holds its action as a place in it, which is never saved.</summary>
        /// <remarks>Where a line has the words of two, the earlier one here counts.</remarks>
        public static RuleAction[] All() => new RuleAction[]
        {
            new AlertAction(),
            new ShowAction(),
            new BacklightAction(),
        };

        /// <summary>Checks what follows its word, and leaves there what is to be kept.</summary>
        public abstract void Compile(Words arguments, Stage stage);

        /// <summary>Gives that back as a line has it.</summary>
        public virtual string Describe(RuleBook rules, int rule) => rules.ArgumentTextOf(rule);

        /// <summary>Takes what is kept of the rule that now has its way, or null if none has.</summary>
        public virtual void Apply(string? arguments, Stage stage)
        {
        }
    }
}
