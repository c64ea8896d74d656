using System;

namespace NanoLcd.Panel
{
    /// <summary>Conditions, each with what it brings about, and which of them hold.</summary>
    /// <remarks>Each is its kind with the length of its condition, the <see cref="Condition"/>, and then its arguments.</remarks>
    internal class RuleBook : Shelf
    {
        /// <summary>The kind whose arguments are a layout, and that a key can dismiss. The others' name a page or a light.</summary>
        public const int Alert = 0;

        private const int KindMask = 7, LengthShift = 3;
        private const int IsUp = 1 << 15;

        private readonly ushort[] _states = new ushort[PanelLimits.Rules];
        private readonly int[] _uses = new int[PanelLimits.Rules];
        private readonly Condition _condition;
        private readonly ValueFlags _flag;

        /// <summary>Makes a book that marks the values which it tests with a flag.</summary>
        public RuleBook(ValueTable values, Reading reading, ValueFlags flag)
            : base(values, PanelLimits.Rules)
        {
            _condition = new Condition(values, reading) { DueAt = Times.Never };
            _flag = flag;
        }

        /// <summary>The rule whose alert is on top, or -1.</summary>
        internal int Top = -1;

        /// <summary>Set when an alert is raised; cleared by whoever acts on that.</summary>
        internal bool HasRaised;

        /// <summary>Likewise, when a rule of another kind has come, gone, begun to hold or ceased to.</summary>
        internal bool HasTurned;

        /// <summary>Whether a rule replaces any that names the same page, whatever that tests, and no other.</summary>
        protected virtual bool IsOnePerPage => false;

        public int KindOf(int rule) => Text[StartOf(rule)] & KindMask;

        public int ArgumentsOf(int rule) => StartOf(rule) + 1 + (Text[StartOf(rule)] >> LengthShift);

        public string ArgumentTextOf(int rule) => Chars.ToText(Text, ArgumentsOf(rule), EndOf(rule));

        public string ConditionOf(int rule) => _condition.Describe(StartOf(rule) + 1, ArgumentsOf(rule));

        public bool Holds(int rule) => (_states[rule] & Condition.Holds) != 0;

        public override object Describe(int rule)
        {
            RuleAction action = RuleAction.All()[KindOf(rule)];
            return ConditionOf(rule) + " " + action.Word + " " + action.Describe(this, rule);
        }

        /// <summary>Adds a rule in place of any that it repeats, and overwrites the arguments. If that fails, nothing changes.</summary>
        public void Define(int kind, Term condition, Words arguments, Stage stage)
        {
            try
            {
                RuleAction.All()[kind].Compile(arguments, stage);
                char[] head = _condition.Pack(condition);
                head[0] = (char)(kind | ((head.Length - 1) << LengthShift));
                int rule = 0;
                while (rule < Count && !Repeats(rule, head, arguments))
                {
                    rule++;
                }

                RequirePlace(rule, "rules");
                bool keepsState = rule < Count && (!IsOnePerPage || Begins(rule, head));
                Put(rule, head, arguments);
                _states[rule] = keepsState ? _states[rule] : (ushort)0;
                for (int later = Count - 1; later > rule; later--)
                {
                    if (Repeats(later, head, arguments))
                    {
                        RemoveAt(later);
                    }
                }

                HasTurned |= kind != Alert;
                _condition.DueAt = 0;
            }
            finally
            {
                Sweep();
            }
        }

        /// <summary>Takes away the rules that name a page.</summary>
        public void RemoveAbout(string page)
        {
            for (int rule = Count - 1; rule >= 0; rule--)
            {
                if (KindOf(rule) == RuleAction.Show && Names.AreAlike(ArgumentTextOf(rule), page))
                {
                    RemoveAt(rule);
                }
            }

            // If the page itself goes, those after it move up.
            HasTurned = true;
            Sweep();
        }

        public override long Settle(long now)
        {
            int touched = (int)Values.Touched | (int)(Values.Touched >> 32);
            if (now >= _condition.DueAt)
            {
                touched = -1;
                _condition.DueAt = Times.Never;
            }

            for (int rule = 0; rule < Count; rule++)
            {
                if ((_uses[rule] & touched) != 0)
                {
                    Evaluate(rule, now);
                }
            }

            return _condition.DueAt;
        }

        /// <summary>Takes the top alert down. It comes again only after its rule has been false.</summary>
        public void DismissTop()
        {
            _states[Top] &= IsUp - 1;
            Top = LeaderOf(Alert);
        }

        /// <summary>Gives the rule of a kind that has its way: the last that is up, or one beyond its limit. Else -1.</summary>
        public int LeaderOf(int kind)
        {
            int rule = Count - 1;
            while (rule >= 0 && (_states[rule] < IsUp || KindOf(rule) != kind))
            {
                rule--;
            }

            return rule < 0 ? rule : Furthest(rule);
        }

        public override void Sweep()
        {
            Values.UnmarkAll(_flag);
            for (int rule = 0; rule < Count; rule++)
            {
                _uses[rule] = _condition.Mark(StartOf(rule) + 1, ArgumentsOf(rule), _flag);
                if (KindOf(rule) == Alert)
                {
                    Layout.Mark(Values, Text, ArgumentsOf(rule), EndOf(rule), _flag);
                }
            }

            Values.FreeUnused();
        }

        protected override bool BelongsTo(int rule, int value) => _condition.Tests(StartOf(rule) + 1, ArgumentsOf(rule), value);

        protected override void RemoveAt(int rule)
        {
            HasTurned |= KindOf(rule) != Alert;
            base.RemoveAt(rule);
            Array.Copy(_states, rule + 1, _states, rule, Count - rule);
            if (_condition.Since is long[] since)
            {
                Array.Copy(since, 2 * (rule + 1), since, 2 * rule, 2 * (Count - rule));
            }

            Top = LeaderOf(Alert);
        }

        private void Evaluate(int rule, long now)
        {
            int before = _condition.State = _states[rule];
            int start = StartOf(rule);
            bool holds = _condition.Evaluate(start + 1, start + 1 + (Values.Store.Text[start] >> LengthShift), now, rule);
            _states[rule] = (ushort)_condition.State;
            if (((before ^ _condition.State) & Condition.Holds) == 0)
            {
                return;
            }

            _states[rule] = (ushort)(holds ? _condition.State | IsUp : _condition.State & ~IsUp);
            if (KindOf(rule) != Alert)
            {
                HasTurned = true;
            }
            else if (holds)
            {
                Top = Furthest(rule);
                HasRaised = true;
            }
            else if (Top == rule)
            {
                Top = LeaderOf(Alert);
            }
        }

        // Of the rules of its kind that are up, and that test its value in the same direction.
        private int Furthest(int rule)
        {
            if (!IsThreshold(rule))
            {
                return rule;
            }

            int value = _condition.Value;
            bool rises = _condition.Test <= Test.AtLeast;
            double furthest = _condition.Limit;
            for (int other = 0; other < Count; other++)
            {
                bool isRival = _states[other] >= IsUp && KindOf(other) == KindOf(rule) && IsThreshold(other);
                if (isRival && _condition.Value == value && _condition.Test <= Test.AtLeast == rises)
                {
                    double limit = _condition.Limit;
                    if (rises ? limit > furthest : limit < furthest)
                    {
                        furthest = limit;
                        rule = other;
                    }
                }
            }

            return rule;
        }

        private bool IsThreshold(int rule) => _condition.IsThreshold(StartOf(rule) + 1, ArgumentsOf(rule));

        private bool Begins(int rule, char[] head) => Text[StartOf(rule)] == head[0] && _condition.IsSame(StartOf(rule) + 1, head);

        // It has the same condition; or the same value and test, with the same limit or the same arguments.
        private bool Repeats(int rule, char[] head, Words arguments)
        {
            int start = ArgumentsOf(rule);
            bool hasArguments = EndOf(rule) - start == arguments.Length
                && Chars.Same(Text, start, arguments.Text, arguments.Start, arguments.Length);
            if (IsOnePerPage || KindOf(rule) != (head[0] & KindMask))
            {
                return IsOnePerPage && hasArguments;
            }

            return Begins(rule, head) || (IsThreshold(rule) && _condition.IsLike(StartOf(rule) + 1, head, anyLimit: hasArguments));
        }
    }
}
