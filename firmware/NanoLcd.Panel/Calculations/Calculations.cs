using System;

namespace NanoLcd.Panel
{
    /// <summary>The values that are worked out from others. Each is its value, the length of its formula, that, and the sum as it was written.</summary>
    internal sealed class Calculations : Shelf
    {
        private const int FormulaAt = 2;

        private readonly Formula _formula;

        // The calculations, each after those that it reads. Then, by calculation: a bit for each value that it reads, and its expiry.
        private readonly byte[] _order = new byte[PanelLimits.Calculations];
        private readonly long[] _reads = new long[PanelLimits.Calculations];
        private readonly long[] _dueAt = new long[PanelLimits.Calculations];

        public Calculations(ValueTable values, Reading reading)
            : base(values, PanelLimits.Calculations) => _formula = new Formula(values, reading);

        public override object Describe(int calculation) =>
            Words.Quote(Values.NameOf(ValueOf(calculation))) + " " + Chars.ToText(Text, SourceOf(calculation), EndOf(calculation));

        /// <summary>Adds one, or replaces the one of that value. If that fails, everything stays as it was.</summary>
        public void Define(char[] name, Expression expression)
        {
            try
            {
                int value = Values.Reserve(name, 0, name.Length);
                int calculation = IndexOfValue(value);
                RequirePlace(calculation, "calcs");
                if (Values.Has(value, ValueFlags.Setting | ValueFlags.Bound | ValueFlags.System))
                {
                    throw new InvalidOperationException("'" + new string(name) + "' comes from a topic, the menu or the board; choose another name");
                }

                char[] head = _formula.Pack(expression, FormulaAt);
                head[0] = (char)value;
                head[1] = (char)(head.Length - FormulaAt);
                if (ReadsAny(head, FormulaAt, head.Length, DependentsOf(value)))
                {
                    throw new InvalidOperationException("'" + new string(name) + "' would be worked out from itself");
                }

                Put(calculation, head, new Words(expression.Source));
                _dueAt[calculation] = 0;
            }
            finally
            {
                Sweep();
            }
        }

        public override long Settle(long now)
        {
            long next = Times.Never;
            for (int index = 0; index < Count; index++)
            {
                int calculation = _order[index];
                if ((_reads[calculation] & Values.Touched) != 0 || now >= _dueAt[calculation])
                {
                    WorkOut(calculation, now);
                }

                next = _dueAt[calculation] < next ? _dueAt[calculation] : next;
            }

            return next;
        }

        public override void Sweep()
        {
            bool[] waits = new bool[ValueTable.Capacity];
            Values.UnmarkAll(ValueFlags.Derived | ValueFlags.Input);
            for (int calculation = 0; calculation < Count; calculation++)
            {
                Values.Mark(ValueOf(calculation), ValueFlags.Derived);
                waits[ValueOf(calculation)] = true;
                _reads[calculation] = 0;
                int at = StartOf(calculation) + FormulaAt;
                for (int value; (value = Formula.NextValue(Text, ref at, SourceOf(calculation))) >= 0;)
                {
                    Values.Mark(value, ValueFlags.Input);
                    _reads[calculation] |= 1L << value;
                }
            }

            for (int placed = 0, calculation = 0; placed < Count; calculation = (calculation + 1) % Count)
            {
                if (waits[ValueOf(calculation)] && !ReadsAny(calculation, waits))
                {
                    waits[ValueOf(calculation)] = false;
                    _order[placed++] = (byte)calculation;
                }
            }

            Values.FreeUnused();
        }

        protected override void RemoveAt(int calculation)
        {
            base.RemoveAt(calculation);
            Array.Copy(_dueAt, calculation + 1, _dueAt, calculation, Count - calculation);
        }

        private static bool ReadsAny(char[] steps, int at, int end, bool[] values)
        {
            bool reads = false;
            for (int value; !reads && (value = Formula.NextValue(steps, ref at, end)) >= 0;)
            {
                reads = values[value];
            }

            return reads;
        }

        private int SourceOf(int calculation) => StartOf(calculation) + FormulaAt + Text[StartOf(calculation) + 1];

        private bool ReadsAny(int calculation, bool[] values) =>
            ReadsAny(Text, StartOf(calculation) + FormulaAt, SourceOf(calculation), values);

        private void WorkOut(int calculation, long now)
        {
            int start = StartOf(calculation);
            char[] text = Text;
            int value = text[start];
            string? result = _formula.Evaluate(start + FormulaAt, start + FormulaAt + text[start + 1], now);
            _dueAt[calculation] = result == null ? Times.Never : _formula.Expiry;
            if (result == null)
            {
                Values.TryForget(value);
                return;
            }

            try
            {
                char[] cells = result.ToCharArray();
                Values.Update(value, cells, 0, cells.Length, now);
            }
            catch (InvalidOperationException)
            {
                // There is no room for its text, so it shows as --.
            }
        }

        // The value itself, and each that is worked out from it by any way.
        private bool[] DependentsOf(int value)
        {
            bool[] depends = new bool[ValueTable.Capacity];
            depends[value] = true;
            for (int index = 0; index < Count; index++)
            {
                depends[ValueOf(_order[index])] |= ReadsAny(_order[index], depends);
            }

            return depends;
        }
    }
}
