namespace NanoLcd.Panel
{
    /// <summary>Calculations, maps, publications, and the conditions on pages' turns. A panel makes this for the first of them.</summary>
    internal sealed class ExtraDefinitions : IExtraDefinitions
    {
        private const int Turn = 1;

        private readonly PagesView _pages;

        public ExtraDefinitions(ValueTable values, Reading reading, PagesView pages)
        {
            _pages = pages;
            Calculations = new Calculations(values, reading);
            Maps = reading.Maps = new Maps(values, reading);
            Publications = new Publications(values);
            Turns = new RuleBook(values, reading, ValueFlags.Gating);
        }

        internal readonly Calculations Calculations;
        internal readonly Maps Maps;
        internal readonly Publications Publications;

        /// <summary>Each rule's argument is the page that takes its turn only while it holds.</summary>
        internal readonly RuleBook Turns;

        /// <summary>Gives a page its condition, or takes that away with null.</summary>
        public void DefineTurn(string name, Term? condition)
        {
            string page = _pages.Book.NameOf(_pages.Book.Require(name));
            if (condition == null)
            {
                Turns.RemoveAbout(Turn, page);
                return;
            }

            try
            {
                Turns.Define(Turn, condition, new Words(page), isOnePerArgument: true);
            }
            finally
            {
                Turns.Sweep();
            }
        }

        public long Settle(long now)
        {
            long dueAt = Calculations.Settle(now);
            if (Turns.Count > 0)
            {
                dueAt = Times.Earlier(dueAt, Turns.Settle(now));
            }

            if (Turns.HasTurned)
            {
                Turns.HasTurned = false;
                _pages.Rest(RestingPages());
            }

            return dueAt;
        }

        public bool DropValue(int value)
        {
            Publications.RemoveFor(value);
            bool hadTurn = Turns.RemoveFor(value);
            return Calculations.RemoveFor(value) || hadTurn;
        }

        public bool DropMap(char[] name) => Maps.Remove(name);

        public void DropPage(string name)
        {
            Turns.RemoveAbout(Turn, name);

            // The pages after it move up.
            Turns.HasTurned = true;
        }

        public void Clear()
        {
            Turns.RemoveFor(-1);
            Calculations.Clear();
            Maps.Clear();
            Publications.RemoveFor(-1);
        }

        private int RestingPages()
        {
            int resting = 0;
            for (int rule = 0; rule < Turns.Count; rule++)
            {
                resting |= Turns.Holds(rule) ? 0 : 1 << _pages.Book.Require(Turns.ArgumentTextOf(rule));
            }

            return resting;
        }
    }
}
