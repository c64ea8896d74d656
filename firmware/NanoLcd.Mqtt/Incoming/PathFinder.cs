using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Finds some paths in JSON. It skips the members that lead to none, and stops once it has them all.</summary>
    internal sealed class PathFinder : JsonPayload
    {
        private const long AnyInitial = -1;

        private readonly JsonSkipper _skipper = new();
        private readonly Search _search;

        public PathFinder(Search search) => _search = search;

        public override void Take(byte[] bytes, int index, int end)
        {
            while (index < end && !_search.IsOver)
            {
                if (_skipper.IsOn)
                {
                    int start = index;
                    index = _skipper.Skip(bytes, index, end);
                    CountPassed(index - start);
                }
                else if (IsBetweenTokens && BeginsUnwantedMember(bytes, index, end))
                {
                    _skipper.IsOn = true;
                    PassMember();
                }
                else if (bytes[index] == '"' && AwaitsKey && EndOfPlainKey(bytes, index + 1, end) is > 0 and int close)
                {
                    TakePlainKey(bytes, index + 1, close);
                    index = close + 1;
                }
                else
                {
                    Decode(bytes[index++]);
                }
            }
        }

        protected override bool Wants()
        {
            foreach (Sought sought in _search.Paths)
            {
                if (!sought.IsSettled && (IsAt(sought.Written) || IsAt(sought.Plain)))
                {
                    return true;
                }
            }

            return false;
        }

        protected override void Use(string text)
        {
            foreach (Sought sought in _search.Paths)
            {
                bool isAsWritten = IsAt(sought.Written);
                if (!sought.IsSettled && (isAsWritten || IsAt(sought.Plain)))
                {
                    sought.IsNumber = !IsString;
                    _search.Find(sought, text, isAsWritten);
                }
            }
        }

        // Gives 0 unless the key is whole, in ASCII, and has no escape.
        private static int EndOfPlainKey(byte[] bytes, int index, int end)
        {
            while (index < end && bytes[index] is >= (byte)' ' and < 0x80 and not (byte)'"' and not (byte)'\\')
            {
                index++;
            }

            return index < end && bytes[index] == '"' ? index : 0;
        }

        // Where a key is cut by the end of the buffer, escaped or beyond ASCII, only decoding can tell.
        private static bool MayBeKey(char[] path, int at, byte[] bytes, int index, int end)
        {
            while (index < end && at < path.Length && bytes[index] == path[at] && bytes[index] != '"')
            {
                index++;
                at++;
            }

            return index == end || bytes[index] is (byte)'\\' or >= 0x80 || (bytes[index] == '"' && (at == path.Length || path[at] == '.'));
        }

        private bool IsAt(char[]? path) => path != null && PathLength > 0 && path.Length == PathLength && Chars.Same(path, 0, Path, 0, PathLength);

        private bool BeginsUnwantedMember(byte[] bytes, int index, int end)
        {
            bool isKey = AwaitsKey;
            if (isKey ? bytes[index] != '"' : bytes[index] is <= (byte)' ' or (byte)']' or (byte)'}' or (byte)',')
            {
                return false;
            }

            // In an array the members must be counted, so the skipper stops after each.
            LookAhead();
            _skipper.Initials = IsInArray || !isKey ? AnyInitial : (1L << '\\') | (1L << '"');
            foreach (Sought sought in _search.Paths)
            {
                if (!sought.IsSettled && (MayLeadTo(sought.Written, isKey, bytes, index, end) || MayLeadTo(sought.Plain, isKey, bytes, index, end)))
                {
                    return false;
                }
            }

            return true;
        }

        private bool MayLeadTo(char[]? path, bool isKey, byte[] bytes, int index, int end)
        {
            int length = PathLength;
            if (path == null || path.Length < length || (length > 0 && !Chars.Same(path, 0, Path, 0, length)))
            {
                return false;
            }

            if (!isKey)
            {
                return path.Length == length || path[length] == '.';
            }

            _skipper.Initials |= length < path.Length && path[length] < 0x80 ? 1L << path[length] : AnyInitial;
            return MayBeKey(path, length, bytes, index + 1, end);
        }
    }
}
