using System;
using System.Collections;

namespace NanoLcd.Panel
{
    /// <summary>Reads a sum as people write it, into the order in which it is worked out: <c>a + b * 2</c> is a, b, 2, *, +.</summary>
    /// <remarks>An operator stands between spaces, because a name may have one in it. Brackets need none.</remarks>
    internal sealed class Expression
    {
        public const char Abs = 'a', Minus = 'm';

        /// <summary>The most numbers that wait for their operator at once.</summary>
        public const int MostWaiting = 12;

        private const string Usage = "calc takes a name and a sum, with spaces round + - * /, as in: calc f temp * 1.8 + 32";

        // The operators and opening brackets that wait, the latest last.
        private string _pending = string.Empty;
        private int _waiting;

        public Expression(Words words)
        {
            words.ToCells();
            Source = words.Rest;
            for (bool wantsOperand = true; wantsOperand || !words.IsEmpty;)
            {
                wantsOperand = wantsOperand ? !TakeOperand(words) : TakeOperator(words);
            }

            Release(0);
            Require(_pending.Length == 0, "a ( has no )");
        }

        internal readonly string Source;

        /// <summary>Each an <see cref="Exact"/>, the name of a value as cells, or an operator's character.</summary>
        internal readonly ArrayList Steps = new();

        internal bool HasOperator;

        private static int RankOf(char sign) => sign switch { '(' => -1, '+' or '-' => 0, '*' or '/' => 1, _ => 2 };

        private static void Require(bool holds, string cause)
        {
            if (!holds)
            {
                throw new ArgumentException(cause + ": " + Usage);
            }
        }

        // Returns false for what stands before an operand.
        private bool TakeOperand(Words words)
        {
            Require(!words.IsEmpty, "the sum ends too early");
            int start = words.Start;
            int bracket = Chars.IndexOf(words.Text, '(', start, words.End);
            string before = bracket < words.End ? words.Until(bracket).Rest.ToLower() : ")";
            if (before is "" or "abs")
            {
                _pending += before.Length == 0 ? "(" : Abs + "(";
                words.SkipTo(bracket + 1);
                return false;
            }

            bool isSigned = words.Length > 1 && Chars.IsDigit(words.Text[start + 1]);
            if (Number.IsMinus(words.Text[start]) && !isSigned)
            {
                _pending += Minus;
                words.SkipTo(start + 1);
                return false;
            }

            Steps.Add(Words.IsQuote(words.Text[start]) ? TakeQuoted(words) : TakeBare(words));
            Require(++_waiting <= MostWaiting, "the sum has too many brackets within each other");
            return true;
        }

        private static char[] TakeQuoted(Words words)
        {
            int start = words.Start + 1;
            int end = start;
            while (end < words.End && !Words.IsQuote(words.Text[end]))
            {
                end++;
            }

            Require(end < words.End, "a quote is not closed");
            words.SkipTo(end + 1);
            return Names.From(Chars.ToText(words.Text, start, end));
        }

        private static object TakeBare(Words words)
        {
            int start = words.Start;
            int end = start;
            while (end < words.End && words.Text[end] is not (' ' or '(' or ')'))
            {
                end++;
            }

            words.SkipTo(end);
            string word = Chars.ToText(words.Text, start, end);
            var number = new Number();
            if (number.ReadBare(word, DecimalMark.Unstated))
            {
                Require(!number.IsAmbiguous, Chars.Quote(word) + " could be read two ways");
                var exact = new Exact();
                exact.Set(number.Mantissa, number.Scale);
                return exact;
            }

            Require(word.Length > 0 && word is not ("+" or "/") && word.IndexOf('*') < 0, Chars.Quote(word) + " is no name or number");
            return Names.From(word);
        }

        // Returns false for a closing bracket, after which another operator is due.
        private bool TakeOperator(Words words)
        {
            if (words.Text[words.Start] == ')')
            {
                words.SkipTo(words.Start + 1);
                Release(0);
                Require(_pending.Length > 0, "a ) has no (");
                _pending = _pending.Substring(0, _pending.Length - 1);
                return false;
            }

            string word = words.Take();
            char sign = word[0] switch { '−' or '–' => '-', '×' => '*', '÷' => '/', _ => word[0] };
            Require(word.Length == 1 && sign is '+' or '-' or '*' or '/', Chars.Quote(word) + " is no operator");
            Release(RankOf(sign));
            _pending += sign;
            return true;
        }

        private void Release(int rank)
        {
            while (_pending.Length > 0 && RankOf(_pending[_pending.Length - 1]) >= rank)
            {
                char sign = _pending[_pending.Length - 1];
                _pending = _pending.Substring(0, _pending.Length - 1);
                _waiting -= sign is Abs or Minus ? 0 : 1;
                HasOperator = true;
                Steps.Add(sign);
            }
        }
    }
}
