namespace NanoLcd.Panel
{
    /// <summary>The conditions on pages' turns. Each rule's argument is the page that takes its turn only while it holds.</summary>
    internal sealed class Turns : RuleBook
    {
        private readonly PagesView _pages;

        public Turns(ValueTable values, Reading reading, PagesView pages)
            : base(values, reading, ValueFlags.Gating) => _pages = pages;

        protected override bool IsOnePerPage => true;

        public override object Describe(int rule) => Names.AsWord(ArgumentTextOf(rule)) + " when " + ConditionOf(rule);

        public override long Settle(long now)
        {
            long dueAt = base.Settle(now);
            if (HasTurned)
            {
                HasTurned = false;
                _pages.Rest(RestingPages());
            }

            return dueAt;
        }

        private int RestingPages()
        {
            int resting = 0;
            for (int rule = 0; rule < Count; rule++)
            {
                resting |= Holds(rule) ? 0 : 1 << _pages.Book.Require(ArgumentTextOf(rule));
            }

            return resting;
        }
    }
}
