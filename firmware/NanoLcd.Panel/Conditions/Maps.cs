using System;

namespace NanoLcd.Panel
{
    /// <summary>What to show in place of a value. Each is the length of its name, the name, and its entries.</summary>
    /// <remarks>An entry is its test with the place of any dots, the lengths of its key and its text, and then those two.</remarks>
    internal sealed class Maps : Shelf
    {
        private const int TestMask = 15, DotsShift = 4;
        private const int KeyAt = 3;

        private readonly Reading _reading;
        private readonly Comparer _comparer;

        // Two for each entry: the least and the most that could match. Reading each key anew would double the cost of an update.
        private readonly float[][] _bounds = new float[PanelLimits.Maps][];

        public Maps(ValueTable values, Reading reading)
            : base(values, PanelLimits.Maps)
        {
            _reading = reading;
            _comparer = new Comparer(reading);
        }

        public override object Describe(int map)
        {
            char[] text = Text;
            string line = Words.Quote(Chars.ToText(text, StartOf(map) + 1, EntriesOf(map))) + " ";
            for (int at = EntriesOf(map); at < EndOf(map);)
            {
                var test = (Test)(text[at] & TestMask);
                int keyEnd = at + KeyAt + text[at + 1];
                string key = Chars.ToText(text, at + KeyAt, keyEnd);
                string sign = test switch
                {
                    Test.Is => key[0] is '<' or '>' or '!' ? "==" : string.Empty,
                    Test.IsNot => "!=",
                    _ => Condition.SignOf(test),
                };
                at = keyEnd + text[at + 2];
                line += sign + key + "=" + Chars.ToText(text, keyEnd, at) + (at < EndOf(map) ? "|" : string.Empty);
            }

            return line;
        }

        public void Define(char[] name, MapEntry[] entries)
        {
            int map = Find(name, 0, name.Length);
            RequirePlace(map, "maps");
            float[] bounds = new float[2 * entries.Length];
            char[] packed = { (char)name.Length };
            packed = Arrays.Join(packed, name);
            for (int index = 0; index < entries.Length; index++)
            {
                MapEntry entry = entries[index];
                char[] head = { (char)((int)entry.Test | (entry.Dots << DotsShift)), (char)entry.Key.Length, (char)entry.Text.Length };
                packed = Arrays.Join(packed, Arrays.Join(head, (entry.Key + entry.Text).ToCharArray()));
                FindBounds(entry, out bounds[2 * index], out bounds[(2 * index) + 1]);
            }

            Put(map, packed, new Words(string.Empty));
            _bounds[map] = bounds;
        }

        public bool Remove(char[] name)
        {
            int map = Find(name, 0, name.Length);
            if (map == Count)
            {
                return false;
            }

            RemoveAt(map);
            Array.Copy(_bounds, map + 1, _bounds, map, Count - map);
            return true;
        }

        /// <summary>Puts the text of the first entry that matches in place of the value in hand, if there is such an entry.</summary>
        public void Apply(Words name)
        {
            int map = Find(name.Text, name.Start, name.End);
            if (map == Count)
            {
                return;
            }

            char[] text = Text;
            float[] bounds = _bounds[map];
            bool hasNumber = _comparer.Begin();
            float number = (float)_comparer.Number;
            for (int at = EntriesOf(map), bound = 0; bound < bounds.Length; bound += 2)
            {
                int keyEnd = at + KeyAt + text[at + 1];
                bool couldMatch = !hasNumber || (number >= bounds[bound] && number <= bounds[bound + 1]);
                if (couldMatch && Matches(text, at, keyEnd))
                {
                    _reading.Text = text;
                    _reading.Start = keyEnd;
                    _reading.Count = text[at + 2];
                    return;
                }

                at = keyEnd + text[at + 2];
            }
        }

        private static void FindBounds(MapEntry entry, out float least, out float most)
        {
            least = float.MinValue;
            most = float.MaxValue;
            string last = entry.Dots == 0 ? entry.Key : entry.Key.Substring(entry.Dots + 2);
            if (TryBound(entry.Dots == 0 ? last : entry.Key.Substring(0, entry.Dots), out float one) && TryBound(last, out float other))
            {
                least = entry.Test is Test.Is or Test.Above or Test.AtLeast ? (one < other ? one : other) : least;
                most = entry.Test is Test.Is or Test.Below or Test.AtMost ? (one < other ? other : one) : most;
            }
        }

        // Only of a number that is the same whatever the decimal mark.
        private static bool TryBound(string key, out float bound)
        {
            var number = new Number();
            bool isNumber = number.ReadBare(key, DecimalMark.Point);
            bound = (float)number.Value;
            return isNumber && number.ReadBare(key, DecimalMark.Comma) && (float)number.Value == bound;
        }

        // A value that is missing matches only its own word, so that * does not pass it off as a reading.
        private bool Matches(char[] text, int entry, int end)
        {
            var test = (Test)(text[entry] & TestMask);
            int start = entry + KeyAt;
            int dots = start + (text[entry] >> DotsShift);
            if (dots > start)
            {
                return IsBetween(new Words(text, start, dots), new Words(text, dots + 2, end));
            }

            if (test != Test.Is)
            {
                return !_reading.IsMissing && _comparer.Holds(test, text, start, end);
            }

            return end == start + 1 && text[start] == '*' ? !_reading.IsMissing : _comparer.Holds(test, text, start, end);
        }

        // Both ends count, and either may be the higher.
        private bool IsBetween(Words one, Words other) => (Holds(Test.AtLeast, one) && Holds(Test.AtMost, other))
            || (Holds(Test.AtMost, one) && Holds(Test.AtLeast, other));

        private bool Holds(Test test, Words limit) => _comparer.Holds(test, limit.Text, limit.Start, limit.End);

        private int EntriesOf(int map) => StartOf(map) + 1 + Text[StartOf(map)];

        private int Find(char[] name, int start, int end)
        {
            int map = 0;
            while (map < Count && (Text[StartOf(map)] != end - start || !Names.AreAlike(Text, StartOf(map) + 1, name, start, end - start)))
            {
                map++;
            }

            return map;
        }
    }
}
