namespace NanoLcd
{
    /// <summary>Checks and unescapes one string, number or word of JSON, a character at a time.</summary>
    internal sealed class JsonToken
    {
        /// <summary>From <see cref="Take"/>, in place of a character of the token's text.</summary>
        public const int Nothing = -1, Ended = -2, EndedBefore = -3, Wrong = -4;

        private const int HexDigits = 4;
        private const int BitsOfALetter = 8;
        private const int Ull = 'u' | ('l' << 8) | ('l' << 16);

        private State _state;

        // The code of a \u escape so far, or the letters that a word still needs, the next one lowest.
        private long _pending;
        private int _hexLeft;

        private enum State
        {
            InString,
            AfterBackslash,
            InHex,
            InWord,
            InNonNumber,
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
        public bool CanEnd => _state is State.AfterZero or State.InWhole or State.InFraction or State.InExponent || (IsWord && _pending == 0);

        /// <summary>Whether it is <c>nan</c> or <c>inf</c>, which are no JSON, and which devices print for a probe that has failed.</summary>
        public bool IsNonNumber => _state == State.InNonNumber;

        private bool IsWord => _state is State.InWord or State.InNonNumber;

        /// <summary>Takes the first character, and tells whether a token can begin with it.</summary>
        public bool Begin(char c)
        {
            const int Rue = 'r' | ('u' << 8) | ('e' << 16), Alse = 'a' | ('l' << 8) | ('s' << 16) | ('e' << 24);
            _pending = c switch { 't' => Rue, 'f' => Alse, 'n' => Ull, _ => 0 };
            _state = c switch { '"' => State.InString, '-' => State.AfterMinus, '0' => State.AfterZero, >= '1' and <= '9' => State.InWhole, _ => State.InWord };
            return _state != State.InWord || _pending != 0 || TryBeginNonNumber(c);
        }

        public int Take(char c)
        {
            if (IsString)
            {
                return TakeInString(c);
            }

            if (IsWord && _pending != 0)
            {
                // It began as "null" does.
                if (c == 'a' && _pending == Ull)
                {
                    TryBeginNonNumber('n');
                }

                bool isNext = c == (_pending & 0xFF);
                _pending >>= BitsOfALetter;
                return isNext ? c : Wrong;
            }

            if (!IsWord && (TryContinueNumber(c) || (_state == State.AfterMinus && TryBeginNonNumber(c))))
            {
                return c;
            }

            return CanEnd ? EndedBefore : Wrong;
        }

        private bool TryBeginNonNumber(char c)
        {
            char[] rest = (c switch { 'n' => "an", 'N' => "aN", 'i' => "nf", 'I' => "nfinity", _ => string.Empty }).ToCharArray();
            _pending = 0;
            for (int letter = rest.Length - 1; letter >= 0; letter--)
            {
                _pending = (_pending << BitsOfALetter) + rest[letter];
            }

            _state = rest.Length > 0 ? State.InNonNumber : _state;
            return rest.Length > 0;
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
                    return digit < 0 ? Wrong : _hexLeft == 0 ? (int)_pending : Nothing;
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
