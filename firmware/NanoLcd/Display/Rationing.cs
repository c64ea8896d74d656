namespace NanoLcd
{
    /// <summary>Chooses which characters get the slots when there are too few: by need, then by how many cells they fill, and never by position.</summary>
    internal sealed class Rationing
    {
        private const int NeedShift = 8;

        private readonly CharacterMap _map;

        // A controller has no more cells than this. Each character's need lies above its count.
        private readonly char[] _wanted = new char[Ddram.Size];
        private readonly short[] _scores = new short[Ddram.Size];
        private int _count;

        public Rationing(CharacterMap map) => _map = map;

        public void Count(char[] cells, int cell, int end)
        {
            for (; cell < end; cell++)
            {
                char c = cells[cell];
                if ((c <= 'z' && c != '\\') || (c = _map.WantOf(c, out Need need)) == 0)
                {
                    continue;
                }

                int index = 0;
                while (index < _count && _wanted[index] != c)
                {
                    index++;
                }

                _count += index == _count ? 1 : 0;
                _wanted[index] = c;
                _scores[index] = (short)(((int)need << NeedShift) + (_scores[index] & 0xFF) + 1);
            }
        }

        /// <summary>Gives those that are counted and get a slot, in order of their codes; or null if all do.</summary>
        public string? Choose(int slots)
        {
            if (_count <= slots)
            {
                return null;
            }

            char[] chosen = new char[slots];
            for (int taken = 0; taken < slots; taken++)
            {
                int best = 0;
                for (int i = 1; i < _count; i++)
                {
                    best = _scores[i] > _scores[best] || (_scores[i] == _scores[best] && _wanted[i] < _wanted[best]) ? i : best;
                }

                _scores[best] = 0;
                int place = taken;
                for (; place > 0 && chosen[place - 1] > _wanted[best]; place--)
                {
                    chosen[place] = chosen[place - 1];
                }

                chosen[place] = _wanted[best];
            }

            return new string(chosen);
        }
    }
}
