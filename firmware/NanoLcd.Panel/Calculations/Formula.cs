namespace NanoLcd.Panel
{
    /// <summary>An <see cref="Expression"/> as it lies in the text store, and the only type that knows how. One object serves them all.</summary>
    /// <remarks>A step is an operator; or v and a value; or n, a scale and a small number; or N, a scale and four pieces of a large one.</remarks>
    internal sealed class Formula
    {
        private const char Value = 'v', Small = 'n', Large = 'N';
        private const int Pieces = 4, PieceBits = 16;

        // The arithmetic has two more, so that its own rounding does not show.
        private const int ResultDigits = 15, ResultDecimals = 12;
        private const long LongestResult = 1_000_000_000_000_000;

        private readonly ValueTable _values;
        private readonly Reading _reading;
        private readonly Exact?[] _stack = new Exact[Expression.MostWaiting];

        public Formula(ValueTable values, Reading reading)
        {
            _values = values;
            _reading = reading;
        }

        /// <summary>When the first of the values that it last read goes stale.</summary>
        internal long Expiry;

        /// <summary>Packs an expression after some free characters, and reserves the values that it names.</summary>
        public char[] Pack(Expression expression, int free)
        {
            char[] packed = new char[free + ((2 + Pieces) * expression.Steps.Count)];
            int end = free;
            foreach (object step in expression.Steps)
            {
                if (step is Exact number)
                {
                    bool isSmall = number.Mantissa is >= short.MinValue and <= short.MaxValue;
                    packed[end++] = isSmall ? Small : Large;
                    packed[end++] = (char)(ushort)number.Scale;
                    for (int piece = isSmall ? 0 : Pieces - 1; piece >= 0; piece--)
                    {
                        packed[end++] = (char)((int)(number.Mantissa >> (piece * PieceBits)) & 0xFFFF);
                    }
                }
                else if (step is char[] name)
                {
                    packed[end++] = Value;
                    packed[end++] = (char)_values.Reserve(name, 0, name.Length);
                }
                else
                {
                    packed[end++] = (char)step;
                }
            }

            return Chars.Copy(packed, 0, end);
        }

        /// <summary>Gives the next value that some steps read, and moves past it; or -1.</summary>
        public static int NextValue(char[] steps, ref int at, int end)
        {
            while (at < end)
            {
                char step = steps[at];
                at += step switch { Value => 2, Small => 3, Large => 2 + Pieces, _ => 1 };
                if (step == Value)
                {
                    return steps[at - 1];
                }
            }

            return -1;
        }

        /// <summary>Gives the result, or null while a value is missing or a divisor is zero.</summary>
        public string? Evaluate(int at, int end, long now)
        {
            char[] steps = _values.Store.Text;
            Exact?[] stack = _stack;
            int top = -1;
            Expiry = Times.Never;
            while (at < end)
            {
                char step = steps[at++];
                if (step is Value or Small or Large)
                {
                    top++;
                    if (!TryLoad(stack[top] ??= new Exact(), step, steps, ref at, now))
                    {
                        return null;
                    }
                }
                else if (step is Expression.Abs or Expression.Minus)
                {
                    Exact number = stack[top]!;
                    number.Mantissa = step == Expression.Minus || number.Mantissa < 0 ? -number.Mantissa : number.Mantissa;
                }
                else if (!TryApply(step, stack[--top]!, stack[top + 1]!))
                {
                    return null;
                }
            }

            Exact result = stack[0]!;
            bool isLong = result.Mantissa is >= LongestResult or <= -LongestResult;
            int finest = isLong ? result.Magnitude + 1 - ResultDigits : -ResultDecimals;
            result.RoundTo(finest > -ResultDecimals ? finest : -ResultDecimals);
            return result.ToText(_reading.Mark);
        }

        private static bool TryApply(char sign, Exact left, Exact right)
        {
            if (sign == '*')
            {
                left.Multiply(right);
            }
            else if (sign != '/')
            {
                right.Mantissa = sign == '-' ? -right.Mantissa : right.Mantissa;
                left.Add(right);
            }
            else if (right.Mantissa != 0)
            {
                left.Divide(right);
            }

            return sign != '/' || right.Mantissa != 0;
        }

        private static int Signed(char piece) => piece > short.MaxValue ? piece - (1 << PieceBits) : piece;

        private bool TryLoad(Exact number, char step, char[] steps, ref int at, long now)
        {
            if (step != Value)
            {
                number.Scale = Signed(steps[at++]);
                number.Mantissa = Signed(steps[at++]);
                for (int piece = step == Large ? 1 : Pieces; piece < Pieces; piece++)
                {
                    number.Mantissa = (number.Mantissa * (1 << PieceBits)) + steps[at++];
                }

                return true;
            }

            Reading reading = _reading;
            if (!reading.Take(steps[at++], now) || !reading.HasNumber || reading.Number.IsAmbiguous)
            {
                return false;
            }

            Expiry = reading.Expiry < Expiry ? reading.Expiry : Expiry;
            number.Set(reading.Number.Mantissa, reading.Number.Scale);
            return true;
        }
    }
}
