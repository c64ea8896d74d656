using System;

namespace NanoLcd.Panel
{
    /// <summary>A condition as it lies in the text store, and the only type that knows how. One object serves them all in turn.</summary>
    /// <remarks>Each term is its value with its test and link, the length of its operand, and the operand or the other value.</remarks>
    internal sealed class Condition
    {
        /// <summary>The bit of <see cref="State"/> for the whole. Those below it are the terms', which stay while a value is missing.</summary>
        public const int Holds = 1 << 14;

        private const int ValueMask = 0x7F, TestShift = 7, LinkShift = 11, OtherBit = 1 << 14;
        private const int OperandAt = 2;

        private readonly ValueTable _values;
        private readonly Reading _reading;
        private readonly Comparer _comparer;
        private Link _link;
        private bool _isOther;
        private int _operand;
        private int _operandEnd;

        public Condition(ValueTable values, Reading reading)
        {
            _values = values;
            _reading = reading;
            _comparer = new Comparer(reading);
        }

        /// <summary>Of the term that was last unpacked.</summary>
        internal int Value;

        internal Test Test;

        /// <summary>What the condition in hand remembers. Its owner keeps that between evaluations.</summary>
        internal int State;

        /// <summary>Since when each <c>for</c> has held: two places for each condition. Null until one is needed.</summary>
        internal long[]? Since;

        /// <summary>Lowered to when an evaluation could give another answer, with no update.</summary>
        internal long DueAt;

        /// <summary>The limit of that term.</summary>
        public double Limit => _comparer.SizeOf(_values.Store.Text, _operand, _operandEnd);

        public static string SignOf(Test test) => test switch
        {
            Test.Above => ">",
            Test.AtLeast => ">=",
            Test.Below => "<",
            Test.AtMost => "<=",
            Test.Is => "is",
            Test.IsNot => "is not",
            Test.Has => "has",
            Test.Missing => "missing",
            _ => "present",
        };

        /// <summary>Packs terms after one free character, and reserves the values that they name.</summary>
        public char[] Pack(Term first)
        {
            ConditionReader.Check(first);
            char[] packed = new char[1];
            for (Term? term = first; term != null; term = term.Next)
            {
                char[] operand = term.IsOther ? new[] { (char)Reserve(term.Operand) } : Chars.TrimmedCells(term.Operand);
                if (operand.Length == 0 && term.Test < Test.Missing)
                {
                    throw new ArgumentException("a rule needs something to compare with, and a text for its alert");
                }

                int at = packed.Length;
                int value = term.Link == Link.For ? 0 : Reserve(term.Name);
                packed = (char[])Arrays.Widen(packed, new char[at + OperandAt + operand.Length]);
                packed[at] = (char)(value | ((int)term.Test << TestShift) | ((int)term.Link << LinkShift) | (term.IsOther ? OtherBit : 0));
                packed[at + 1] = (char)operand.Length;
                Array.Copy(operand, 0, packed, at + OperandAt, operand.Length);
            }

            return packed;
        }

        /// <summary>Whether it is one test of a value against a fixed limit. That term is then unpacked.</summary>
        public bool IsThreshold(int at, int end) => Unpack(at) == end && Test <= Test.AtMost && !_isOther;

        /// <summary>Whether it is what <see cref="Pack"/> has given, which is as long, but for letter case.</summary>
        public bool IsSame(int at, char[] packed)
        {
            char[] text = _values.Store.Text;
            bool isSame = true;
            for (int index = 1; isSame && index < packed.Length; index += OperandAt + packed[index + 1])
            {
                int start = at + index - 1;
                isSame = Chars.Same(text, start, packed, index, OperandAt);
                Unpack(start);
                isSame = isSame && (_isOther
                    ? text[_operand] == packed[index + OperandAt]
                    : Names.AreAlike(text, _operand, packed, index + OperandAt, packed[index + 1]));
            }

            return isSame;
        }

        /// <summary>After <see cref="IsThreshold"/>: whether what <see cref="Pack"/> has given is one on the same value, with the same test.</summary>
        public bool IsLike(int at, char[] packed, bool anyLimit)
        {
            const int Operand = 1 + OperandAt;
            if (packed.Length != Operand + packed[2] || packed[1] != _values.Store.Text[at])
            {
                return false;
            }

            _reading.Replace(Chars.ToText(packed, Operand, packed.Length));
            _comparer.Begin();
            return anyLimit || _comparer.Holds(Test.Is, _values.Store.Text, _operand, _operandEnd);
        }

        /// <summary>Marks the values that it tests, and gives the bit of each, modulo 32.</summary>
        public int Mark(int at, int end, ValueFlags flag)
        {
            int uses = 0;
            while (at < end)
            {
                at = Unpack(at);
                int other = _isOther ? _values.Store.Text[_operand] : Value;
                if (_link != Link.For)
                {
                    _values.Mark(Value, flag);
                    _values.Mark(other, flag);
                    uses |= (1 << Value) | (1 << other);
                }
            }

            return uses;
        }

        public bool Tests(int at, int end, int value)
        {
            bool tests = false;
            while (at < end)
            {
                at = Unpack(at);
                tests |= _link != Link.For && (Value == value || (_isOther && _values.Store.Text[_operand] == value));
            }

            return tests;
        }

        /// <summary>Gives it as a line has it.</summary>
        public string Describe(int at, int end)
        {
            string text = string.Empty;
            while (at < end)
            {
                at = Unpack(at);
                text += _link == Link.None ? string.Empty : " " + ConditionReader.WordOf(_link) + " ";
                text += _link == Link.For ? Operand() : Quote(_values.NameOf(Value)) + " " + DescribeTest();
            }

            return text;
        }

        /// <summary>Brings <see cref="State"/> up to date, and tells whether it holds. The index is its place among its owner's.</summary>
        public bool Evaluate(int at, int end, long now, int index)
        {
            bool clause = false;
            bool hasUntil = false;
            bool hasBegun = (State & Holds) != 0;
            for (int bit = 1; at < end; bit <<= 1)
            {
                at = Unpack(at);
                bool held = (State & bit) != 0;
                bool holds = _link == Link.For ? clause : Decide(now, held);
                State = holds ? State | bit : State & ~bit;
                if (_link == Link.Until)
                {
                    hasUntil = true;
                    hasBegun |= clause;
                }

                clause = _link switch
                {
                    Link.And => clause && holds,
                    Link.Or => clause || holds,
                    Link.For => holds && HasLasted(now, held, (2 * index) + (hasUntil ? 1 : 0)),
                    _ => holds,
                };
            }

            clause = hasUntil ? hasBegun && !clause : clause;
            State = clause ? State | Holds : State & ~Holds;
            return clause;
        }

        // Besides spaces and signs, whatever could be read as a part of the grammar.
        private static string Quote(string text)
        {
            bool isWord = " and or for until not is has alert show backlight when ".IndexOf(" " + text.ToLower() + " ") >= 0;
            bool needsQuotes = (isWord && text.IndexOf(' ') < 0) || (text[0] == '{' && Words.Quote(text) == text);
            return needsQuotes ? "\"" + text + "\"" : Words.Quote(text);
        }

        private int Reserve(string name)
        {
            char[] cells = Names.From(name);
            return _values.Reserve(cells, 0, cells.Length);
        }

        private int Unpack(int at)
        {
            char[] text = _values.Store.Text;
            int head = text[at];
            Value = head & ValueMask;
            Test = (Test)(head >> TestShift & 15);
            _link = (Link)(head >> LinkShift & 7);
            _isOther = (head & OtherBit) != 0;
            _operand = at + OperandAt;
            return _operandEnd = _operand + text[at + 1];
        }

        private string Operand() => Chars.ToText(_values.Store.Text, _operand, _operandEnd);

        private string DescribeTest()
        {
            if (_isOther)
            {
                string sign = Test switch { Test.Is => "=", Test.IsNot => "!=", _ => SignOf(Test) };
                return sign + " {" + _values.NameOf(_values.Store.Text[_operand]) + "}";
            }

            return Test >= Test.Missing ? SignOf(Test) : SignOf(Test) + " " + (Test <= Test.AtMost ? Operand() : Quote(Operand()));
        }

        private bool Decide(long now, bool held)
        {
            Reading reading = _reading;
            char[] text = _values.Store.Text;
            int start = _operand;
            int end = _operandEnd;
            if (_isOther)
            {
                reading.Take(text[start], now);
                if (reading.IsMissing)
                {
                    return held;
                }

                start = reading.Start;
                end = start + reading.Count;
            }

            bool isFresh = reading.Take(Value, now);
            if (Test >= Test.Missing)
            {
                DueAt = isFresh ? Times.Earlier(DueAt, reading.Expiry) : DueAt;
                return reading.IsMissing == (Test == Test.Missing);
            }

            // "is unavailable" asks for just such a text.
            if (reading.IsMissing && !(isFresh && Reading.IsWordForNothing(text, start, end)))
            {
                return held;
            }

            _comparer.Begin();
            return _comparer.Holds(Test, text, start, end);
        }

        private bool HasLasted(long now, bool held, int place)
        {
            Since ??= new long[2 * PanelLimits.Rules];
            Since[place] = held ? Since[place] : now;
            long from = Since[place] + (long)(1000 * Limit);
            DueAt = now < from ? Times.Earlier(DueAt, from) : DueAt;
            return now >= from;
        }
    }
}
