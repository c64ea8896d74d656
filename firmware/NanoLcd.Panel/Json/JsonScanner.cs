using System;

namespace NanoLcd.Panel
{
    /// <summary>Reads JSON a character at a time, in constant memory, and tells of each string, number and word with its path.</summary>
    internal abstract class JsonScanner
    {
        private const int LongestPath = PanelLimits.JsonPath;

        private readonly JsonToken _token = new();

        // For each object or array that is open: the length of its own path, and an array's next index, or -1 in an object.
        private readonly int[] _pathLengths = new int[PanelLimits.JsonDepth];
        private readonly int[] _indices = new int[PanelLimits.JsonDepth];
        private Awaited _awaited;
        private int _depth;
        private int _size;

        private enum Awaited
        {
            Value,
            ValueOrClose,
            Key,
            KeyOrClose,
            RestOfKey,
            Colon,
            RestOfValue,
            CommaOrClose,
        }

        /// <summary>Keys and indices, joined by dots. Beyond the array's length it is only counted.</summary>
        protected char[] Path { get; } = new char[LongestPath];

        protected int PathLength { get; private set; }

        /// <summary>Whether the value that is being read is a string, and not a number or a word.</summary>
        protected bool IsString => _token.IsString;

        protected bool IsNonNumber => _token.IsNonNumber;

        protected bool AwaitsKey => _awaited is Awaited.Key or Awaited.KeyOrClose;

        /// <summary>Whether a member's key or its value may come next.</summary>
        protected bool IsBetweenTokens => _awaited <= Awaited.KeyOrClose && _depth > 0;

        protected bool IsInArray => _depth > 0 && _indices[_depth - 1] >= 0;

        public void Begin()
        {
            _awaited = Awaited.Value;
            _depth = _size = PathLength = 0;
        }

        /// <exception cref="ArgumentException">It is not JSON.</exception>
        /// <exception cref="InvalidOperationException">It is past a limit.</exception>
        public void Take(char c)
        {
            if (++_size > PanelLimits.JsonSize)
            {
                throw new InvalidOperationException("JSON has at most " + PanelLimits.JsonSize + " characters");
            }

            if (_awaited is Awaited.RestOfKey or Awaited.RestOfValue && TakeInToken(c))
            {
                return;
            }

            if (c is not (' ' or '\t' or '\r' or '\n') && !TakeStructure(c))
            {
                throw Unexpected(c);
            }
        }

        /// <summary>Says that the text has ended.</summary>
        public void End()
        {
            if (_awaited == Awaited.RestOfValue && _depth == 0 && _token.CanEnd)
            {
                TakeInToken(' ');
            }

            if (_awaited != Awaited.CommaOrClose || _depth > 0)
            {
                throw new ArgumentException("the JSON ends too early");
            }
        }

        /// <summary>Brings the path up to what comes next: to the dot before a key, or to the whole path of a value.</summary>
        protected void LookAhead()
        {
            if (AwaitsKey || IsInArray)
            {
                BeginMember();
            }

            if (IsInArray)
            {
                AddIndex(_indices[_depth - 1]);
            }
        }

        /// <summary>Goes on as if it had read the member that comes next, of which it is not told.</summary>
        protected void PassMember()
        {
            _indices[_depth - 1] += IsInArray ? 1 : 0;
            _awaited = Awaited.CommaOrClose;
        }

        protected void CountPassed(int characters) => _size += characters;

        /// <summary>Takes the awaited key at once. It is the ASCII between its quotes, with no escape.</summary>
        protected void TakePlainKey(byte[] bytes, int start, int end)
        {
            BeginMember();
            _size += end - start + 2;
            _awaited = Awaited.Colon;
            while (start < end)
            {
                AddToPath((char)bytes[start++]);
            }
        }

        protected abstract void OnCharacter(char c);

        /// <summary>The value whose characters have been told is complete.</summary>
        protected abstract void OnValue();

        /// <summary>The list at the present path has ended, after so many members.</summary>
        protected virtual void OnListEnd(int count)
        {
        }

        private ArgumentException Unexpected(char c) => new("the JSON has an unexpected " + Chars.Quote(c < ' ' ? "^" + (char)(c + '@') : c.ToString()) + " at character " + _size);

        // Returns false if the token ended before this character.
        private bool TakeInToken(char c)
        {
            int made = _token.Take(c);
            if (made == JsonToken.Wrong)
            {
                throw Unexpected(c);
            }

            if (made >= 0 && _awaited == Awaited.RestOfKey)
            {
                AddToPath((char)made);
            }
            else if (made >= 0)
            {
                OnCharacter((char)made);
            }
            else if (made != JsonToken.Nothing && _awaited == Awaited.RestOfKey)
            {
                _awaited = Awaited.Colon;
            }
            else if (made != JsonToken.Nothing)
            {
                _awaited = Awaited.CommaOrClose;
                OnValue();
            }

            return made != JsonToken.EndedBefore;
        }

        private bool TakeStructure(char c)
        {
            bool inArray = _depth > 0 && _indices[_depth - 1] >= 0;
            switch (_awaited)
            {
                case Awaited.ValueOrClose or Awaited.KeyOrClose or Awaited.CommaOrClose when _depth > 0 && c == (inArray ? ']' : '}'):
                    _depth--;
                    _awaited = Awaited.CommaOrClose;
                    if (inArray)
                    {
                        PathLength = _pathLengths[_depth];
                        OnListEnd(_indices[_depth]);
                    }

                    return true;
                case Awaited.CommaOrClose when _depth > 0 && c == ',':
                    _awaited = inArray ? Awaited.Value : Awaited.Key;
                    return true;
                case Awaited.Key or Awaited.KeyOrClose when c == '"':
                    BeginMember();
                    _token.Begin(c);
                    _awaited = Awaited.RestOfKey;
                    return true;
                case Awaited.Colon when c == ':':
                    _awaited = Awaited.Value;
                    return true;
                case Awaited.Value or Awaited.ValueOrClose:
                    return BeginValue(c, inArray);
                default:
                    return false;
            }
        }

        private bool BeginValue(char c, bool inArray)
        {
            if (inArray)
            {
                BeginMember();
                AddIndex(_indices[_depth - 1]++);
            }

            if (c is '{' or '[')
            {
                Open(isArray: c == '[');
                return true;
            }

            _awaited = Awaited.RestOfValue;
            if (!_token.Begin(c))
            {
                return false;
            }

            if (!IsString)
            {
                OnCharacter(c);
            }

            return true;
        }

        private void Open(bool isArray)
        {
            if (_depth == PanelLimits.JsonDepth)
            {
                throw new InvalidOperationException("JSON is nested at most " + PanelLimits.JsonDepth + " deep");
            }

            _pathLengths[_depth] = PathLength;
            _indices[_depth++] = isArray ? 0 : -1;
            _awaited = isArray ? Awaited.ValueOrClose : Awaited.KeyOrClose;
        }

        private void BeginMember()
        {
            PathLength = _pathLengths[_depth - 1];
            if (_depth > 1)
            {
                AddToPath('.');
            }
        }

        private void AddIndex(int index)
        {
            if (index >= 10)
            {
                AddIndex(index / 10);
            }

            AddToPath((char)('0' + (index % 10)));
        }

        private void AddToPath(char c)
        {
            if (PathLength < LongestPath)
            {
                Path[PathLength] = c;
            }

            PathLength++;
        }
    }
}
