namespace NanoLcd.Panel
{
    /// <summary>Checks and unescapes one string, number or word of JSON, a character at a time.</summary>
    internal sealed class JsonToken
    {
        /// <summary>From <see cref="Take"/>, in place of a character of the token's text.</summary>
        public const int Nothing = -1, Ended = -2, EndedBefore = -3, Wrong = -4;

        private const int HexDigits = 4;
        private const int BitsOfALetter = 8;

        private State _state;

        // The code of a \u escape so far, or the letters that a word still needs, the next one lowest.
        private int _pending;
        private int _hexLeft;

        private enum State
        {
            InString,
            AfterBackslash,
            InHex,
            InWord,
            AfterMinus,
            AfterZero,
            InWhole,
            AfterPoint,
            InFraction,
            AfterE,
            AfterExponentSign,
            InExponent,
        }

        public bool IsString => _state <= State.InHex;

        /// <summary>Whether it is a number or a word that needs no more characters.</summary>
        public bool CanEnd => _state is State.AfterZero or State.InWhole or State.InFraction or State.InExponent || (_state == State.InWord && _pending == 0);

        /// <summary>Takes the first character, and tells whether a token can begin with it.</summary>
        public bool Begin(char c)
        {
            const int Rue = 'r' | ('u' << 8) | ('e' << 16), Alse = 'a' | ('l' << 8) | ('s' << 16) | ('e' << 24), Ull = 'u' | ('l' << 8) | ('l' << 16);
            _pending = c switch { 't' => Rue, 'f' => Alse, 'n' => Ull, _ => 0 };
            _state = c switch { '"' => State.InString, '-' => State.AfterMinus, '0' => State.AfterZero, >= '1' and <= '9' => State.InWhole, _ => State.InWord };
            return _state != State.InWord || _pending != 0;
        }

        public int Take(char c)
        {
            if (IsString)
            {
                return TakeInString(c);
            }

            if (_state == State.InWord && _pending != 0)
            {
                bool isNext = c == (_pending & 0xFF);
                _pending >>= BitsOfALetter;
                return isNext ? c : Wrong;
            }

            return _state != State.InWord && TryContinueNumber(c) ? c : CanEnd ? EndedBefore : Wrong;
        }

        private int TakeInString(char c)
        {
            switch (_state)
            {
                case State.InString:
                    _state = c == '\\' ? State.AfterBackslash : State.InString;
                    return c switch { '"' => Ended, '\\' => Nothing, < ' ' => Wrong, _ => c };
                case State.AfterBackslash:
                    _state = c == 'u' ? State.InHex : State.InString;
                    _pending = 0;
                    _hexLeft = HexDigits;
                    return c switch { 'u' => Nothing, '"' or '\\' or '/' => c, 'b' => '\b', 'f' => '\f', 'n' => '\n', 'r' => '\r', 't' => '\t', _ => Wrong };
                default:
                    int digit = Chars.HexValue(c);
                    _pending = (_pending << 4) + digit;
                    _state = --_hexLeft == 0 ? State.InString : State.InHex;
                    return digit < 0 ? Wrong : _hexLeft == 0 ? _pending : Nothing;
            }
        }

        private bool TryContinueNumber(char c)
        {
            State next = c switch
            {
                '0' when _state == State.AfterMinus => State.AfterZero,
                >= '0' and <= '9' when _state is State.AfterMinus or State.InWhole => State.InWhole,
                >= '0' and <= '9' when _state is State.AfterPoint or State.InFraction => State.InFraction,
                >= '0' and <= '9' when _state >= State.AfterE => State.InExponent,
                '.' when _state is State.AfterZero or State.InWhole => State.AfterPoint,
                'e' or 'E' when _state is State.AfterZero or State.InWhole or State.InFraction => State.AfterE,
                '+' or '-' when _state == State.AfterE => State.AfterExponentSign,
                _ => State.InWord,
            };
            if (next == State.InWord)
            {
                return false;
            }

            _state = next;
            return true;
        }
    }
}
