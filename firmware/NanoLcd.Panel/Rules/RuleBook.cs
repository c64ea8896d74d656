using System;

namespace NanoLcd.Panel
{
    /// <summary>The rules that raise an alert as a value crosses a limit, and which of their alerts are up.</summary>
    /// <remarks>Each is its value, its test, the length of its operand, the operand, and the alert as a layout.</remarks>
    internal sealed class RuleBook : Shelf
    {
        public const char Above = '>', Below = '<', Is = '=';

        private const int ValueAt = 0, TestAt = 1, OperandLengthAt = 2, OperandAt = 3;
        private const byte IsTrue = 1, IsUp = 2;

        private readonly byte[] _states = new byte[PanelLimits.Rules];
        private readonly Reading _reading;

        public RuleBook(ValueTable values, Reading reading)
            : base(values, PanelLimits.Rules)
        {
            _reading = reading;
            values.Watcher += OnUpdate;
        }

        /// <summary>The rule whose alert is on top, or -1.</summary>
        internal int Top = -1;

        /// <summary>Set when an alert is raised; cleared by whoever acts on that.</summary>
        internal bool HasRaised;

        public int ValueOf(int rule) => Text[StartOf(rule) + ValueAt];

        public char TestOf(int rule) => Text[StartOf(rule) + TestAt];

        public string OperandOf(int rule) => Chars.ToText(Text, StartOf(rule) + OperandAt, ArgumentsOf(rule));

        public int ArgumentsOf(int rule) => StartOf(rule) + OperandAt + Text[StartOf(rule) + OperandLengthAt];

        /// <summary>Gives a rule as it is written after <c>when</c>.</summary>
        public string Describe(int rule)
        {
            string test = TestOf(rule) == Is ? "is " + Words.Quote(OperandOf(rule)) : TestOf(rule) + " " + OperandOf(rule);
            return Words.Quote(Values.NameOf(ValueOf(rule))) + " " + test + " alert " + LayoutText.Of(Values, ArgumentsOf(rule), EndOf(rule));
        }

        /// <summary>Adds a rule, or replaces the value's rule with the same test. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, char test, char[] operand, Words alert, int columns)
        {
            try
            {
                int value = Values.Reserve(name, 0, name.Length);
                int rule = Find(value, test, operand);
                RequirePlace(rule, "rules");
                Layout.Compile(alert, Values, columns, isAlert: true);
                char[] head = { (char)value, test, (char)operand.Length };
                head = (char[])Arrays.Widen(head, new char[OperandAt + operand.Length]);
                Array.Copy(operand, 0, head, OperandAt, operand.Length);
                _states[rule] = rule < Count ? _states[rule] : (byte)0;
                Put(rule, head, alert);
                Evaluate(rule);
            }
            finally
            {
                Sweep();
            }
        }

        /// <summary>Takes away the rules of a value, or of every value if that is -1. Tells whether there were any.</summary>
        public bool RemoveFor(int value)
        {
            int before = Count;
            for (int rule = Count - 1; rule >= 0; rule--)
            {
                if (value < 0 || ValueOf(rule) == value)
                {
                    RemoveAt(rule);
                    Array.Copy(_states, rule + 1, _states, rule, Count - rule);
                }
            }

            FindTop();
            Sweep();
            return Count < before;
        }

        /// <summary>Takes the top alert down. It comes again only after its rule has been false.</summary>
        public void DismissTop()
        {
            _states[Top] = IsTrue;
            FindTop();
        }

        // Gives the rule that this one replaces, or else Count. A value may be tested for several words.
        private int Find(int value, char test, char[] operand)
        {
            int rule = 0;
            while (rule < Count && (ValueOf(rule) != value || TestOf(rule) != test || (test == Is && !OperandIs(rule, operand, 0, operand.Length))))
            {
                rule++;
            }

            return rule;
        }

        private bool OperandIs(int rule, char[] text, int start, int count) =>
            Text[StartOf(rule) + OperandLengthAt] == count && Names.AreAlike(Text, StartOf(rule) + OperandAt, text, start, count);

        private void OnUpdate(int value, ValueFlags flags)
        {
            for (int rule = 0; rule < Count && (flags & ValueFlags.Ruled) != 0; rule++)
            {
                if (ValueOf(rule) == value)
                {
                    Evaluate(rule);
                }
            }
        }

        private void Evaluate(int rule)
        {
            bool holds = _reading.Take(ValueOf(rule), 0) && Holds(rule);
            if (holds && _states[rule] == 0)
            {
                _states[rule] = IsTrue | IsUp;
                Top = rule;
                HasRaised = true;
            }
            else if (!holds)
            {
                _states[rule] = 0;
                if (Top == rule)
                {
                    FindTop();
                }
            }
        }

        private bool Holds(int rule)
        {
            char test = TestOf(rule);
            if (test == Is)
            {
                return OperandIs(rule, _reading.Text, _reading.Start, _reading.Count);
            }

            if (!_reading.HasNumber)
            {
                return false;
            }

            Number number = _reading.Number;
            double value = number.Value;
            number.Read(Text, StartOf(rule) + OperandAt, ArgumentsOf(rule), _reading.Mark);
            return test == Above ? value > number.Value : value < number.Value;
        }

        private void FindTop()
        {
            Top = Count - 1;
            while (Top >= 0 && (_states[Top] & IsUp) == 0)
            {
                Top--;
            }
        }

        private void Sweep()
        {
            Values.UnmarkAll(ValueFlags.Ruled | ValueFlags.InAlert);
            for (int rule = 0; rule < Count; rule++)
            {
                Values.Mark(ValueOf(rule), ValueFlags.Ruled);
                Layout.Mark(Values, Text, ArgumentsOf(rule), EndOf(rule), ValueFlags.InAlert);
            }

            Values.FreeUnused();
        }
    }
}
