using System;

namespace NanoLcd.Panel
{
    /// <summary>The rules that raise an alert as a value crosses a limit, and which of their alerts are up.</summary>
    /// <remarks>Each is one entry of the store: its value, its test, the length of its operand, the operand, and the alert as a layout.</remarks>
    internal sealed class RuleBook
    {
        public const char Above = '>', Below = '<', Is = '=';

        private const int ValueAt = 0, TestAt = 1, OperandLengthAt = 2, OperandAt = 3;
        private const byte IsTrue = 1, IsUp = 2;

        private readonly byte[] _entries = new byte[PanelLimits.Rules];
        private readonly byte[] _states = new byte[PanelLimits.Rules];
        private readonly ValueTable _values;
        private readonly TextStore _store;
        private readonly Reading _reading;

        public RuleBook(ValueTable values, Reading reading)
        {
            _values = values;
            _store = values.Store;
            _reading = reading;
            values.Watcher += OnUpdate;
        }

        /// <summary>The rule whose alert is on top, or -1.</summary>
        internal int Top = -1;

        /// <summary>Set when an alert is raised; cleared by whoever acts on that.</summary>
        internal bool HasRaised;

        public int Count { get; private set; }

        public int ValueOf(int rule) => _store.Text[StartOf(rule) + ValueAt];

        public char TestOf(int rule) => _store.Text[StartOf(rule) + TestAt];

        public string OperandOf(int rule) => Chars.ToText(_store.Text, StartOf(rule) + OperandAt, AlertStartOf(rule));

        public int AlertStartOf(int rule) => StartOf(rule) + OperandAt + _store.Text[StartOf(rule) + OperandLengthAt];

        public int AlertEndOf(int rule) => StartOf(rule) + _store.Length[_entries[rule]];

        /// <summary>Adds a rule, or replaces the value's rule with the same test. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, char test, char[] operand, string alert, int columns)
        {
            try
            {
                int value = _values.Reserve(name, 0, name.Length);
                int rule = Find(value, test, operand);
                if (rule == PanelLimits.Rules)
                {
                    throw new InvalidOperationException("there are at most " + PanelLimits.Rules + " rules");
                }

                var layout = new Layout(alert, _values, columns, OperandAt + operand.Length);
                layout.Compile();
                layout.Compiled[ValueAt] = (char)value;
                layout.Compiled[TestAt] = test;
                layout.Compiled[OperandLengthAt] = (char)operand.Length;
                Array.Copy(operand, 0, layout.Compiled, OperandAt, operand.Length);
                _entries[rule] = (byte)_store.Put(rule < Count ? _entries[rule] : -1, layout.Compiled, layout.End);
                if (rule == Count)
                {
                    _states[Count++] = 0;
                }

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
                    _store.Remove(_entries[rule]);
                    Count--;
                    Array.Copy(_entries, rule + 1, _entries, rule, Count - rule);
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

        private int StartOf(int rule) => _store.Start[_entries[rule]];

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
            _store.Text[StartOf(rule) + OperandLengthAt] == count && Names.AreAlike(_store.Text, StartOf(rule) + OperandAt, text, start, count);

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
            number.Read(_store.Text, StartOf(rule) + OperandAt, AlertStartOf(rule), _reading.Mark);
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
            var field = new Field();
            _values.UnmarkAll(ValueFlags.Ruled | ValueFlags.InAlert);
            for (int rule = 0; rule < Count; rule++)
            {
                _values.Mark(ValueOf(rule), ValueFlags.Ruled);
                for (int at = AlertStartOf(rule); field.TryNext(_store.Text, ref at, AlertEndOf(rule));)
                {
                    _values.Mark(field.Value, ValueFlags.InAlert);
                }
            }

            _values.FreeUnused();
        }
    }
}
