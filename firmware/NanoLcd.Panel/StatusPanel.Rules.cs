using System;

namespace NanoLcd.Panel
{
    // Rules, and what has them follow the values.
    public sealed partial class StatusPanel
    {
        // When a rule or a calculation may change with no update.
        private long _settleAt = Times.Never;

        /// <summary>Raises an alert as a value goes above a limit, and clears it as it comes back. The text may hold fields.</summary>
        public void AlertWhenAbove(string name, double limit, string text) => AlertWhen(name, Test.Above, LimitText(limit), text);

        /// <summary>Raises an alert as a value goes below a limit, and clears it as it comes back. The text may hold fields.</summary>
        public void AlertWhenBelow(string name, double limit, string text) => AlertWhen(name, Test.Below, LimitText(limit), text);

        /// <summary>Raises an alert as a value becomes a word, in any letter case, and clears it as it becomes another.</summary>
        public void AlertWhenIs(string name, string word, string text) => AlertWhen(name, Test.Is, Limited(word), text);

        /// <summary>Raises an alert while a condition holds, such as <c>soc &lt;= 10 for 60</c>. The text may hold fields.</summary>
        public void AlertWhen(string condition, string text) => DefineRule(RuleBook.Alert, condition, text);

        /// <summary>Keeps a page in front while a condition holds. Buttons still work.</summary>
        public void ShowWhen(string condition, string page) => DefineRule(RuleAction.Show, condition, page);

        /// <summary>Sets the brightness while a condition holds, idle or not.</summary>
        public void BacklightWhen(string condition, int percent) => DefineRule(RuleAction.Backlight, condition, percent.ToString());

        /// <summary>The same with a colour, as 0xRRGGBB.</summary>
        public void BacklightWhen(string condition, int percent, int colour) =>
            DefineRule(RuleAction.Backlight, condition, percent + " #" + colour.ToString("X6"));

        /// <summary>Adds a rule, from arguments that it overwrites.</summary>
        internal void DefineRule(int action, Term condition, Words arguments)
        {
            RequireLength(arguments);
            lock (_gate)
            {
                _rules.Define(action, condition, arguments, _stage);
                Rethink();
            }
        }

        private static Term ReadCondition(string condition) => ConditionReader.Read(new Words(Limited(condition)));

        private void AlertWhen(string name, Test test, string operand, string text) =>
            DefineRule(RuleBook.Alert, new Term(name, test, operand), new Words(Limited(text)));

        private void DefineRule(int action, string condition, string arguments) =>
            DefineRule(action, ReadCondition(condition), new Words(Limited(arguments)));

        private string LimitText(double limit)
        {
            if (limit is not (> -1e12 and < 1e12))
            {
                throw new ArgumentException("a rule's limit has at most 12 digits before the point");
            }

            return NumberText.Of(limit, NumberText.DecimalsOf(limit), DecimalMark);
        }

        // After a definition has changed. The caller holds the gate, as for the next.
        private void Rethink()
        {
            Settle(_gate.Time.Read());
            _gate.Invalidate();
        }

        // Once for a whole line, so that no rule sees half of a JSON object. Calculations come first, since rules may test them.
        private void Settle(long now)
        {
            long dueAt = _calculations == null ? Times.Never : _calculations.Settle(now);
            dueAt = _turns == null ? dueAt : Times.Earlier(dueAt, _turns.Settle(now));
            _settleAt = Times.Earlier(dueAt, _rules.Settle(now));
            _values.Touched = 0;
            _gate.IsDue = true;
            if (!_rules.HasTurned)
            {
                return;
            }

            _rules.HasTurned = false;
            RuleAction[] actions = RuleAction.All();
            for (int action = RuleBook.Alert + 1; action < actions.Length; action++)
            {
                int rule = _rules.LeaderOf(action);
                actions[action].Apply(rule < 0 ? null : _rules.ArgumentTextOf(rule), _stage);
            }
        }
    }
}
