using System;

namespace NanoLcd.Panel
{
    /// <summary>The panel's values by number. Each is one array, its name and then its text, because on the device an object costs more than its text.</summary>
    internal sealed class ValueTable
    {
        /// <summary>Room for the host's own values, which a feed can never crowd out.</summary>
        public const int SystemValues = 4;

        private const int Capacity = PanelLimits.Values + SystemValues;
        private const long Unset = -1;

        private readonly char[]?[] _entries = new char[Capacity][];
        private readonly byte[] _nameLengths = new byte[Capacity];
        private readonly bool[] _system = new bool[Capacity];
        private readonly long[] _setAt = new long[Capacity];
        private readonly History?[] _histories = new History[PanelLimits.Sparklines];
        private readonly int _historyLength;
        private int _textUsed;
        private int _ordinary;
        private int _ownedBySystem;

        public ValueTable(int historyLength) => _historyLength = historyLength;

        /// <summary>One past the highest number ever used.</summary>
        public int End { get; private set; }

        public long StaleMilliseconds { get; set; }

        public char[] EntryOf(int value) => _entries[value]!;

        public int TextStartOf(int value) => _nameLengths[value];

        public bool IsSet(int value) => _entries[value] != null && _setAt[value] != Unset;

        /// <summary>Whether a value appears by itself. The system's give way to the first other one.</summary>
        public bool IsListed(int value) => IsSet(value) && _system[value] == (_ordinary == 0);

        /// <summary>Gives the time from which a value shows as <c>--</c>.</summary>
        public long ExpiryOf(int value) =>
            _setAt[value] == Unset ? 0 : StaleMilliseconds == 0 ? long.MaxValue : _setAt[value] + StaleMilliseconds;

        public long NumberOf(int value) => Numbers.Read(EntryOf(value), _nameLengths[value], out _);

        public int Find(char[] name)
        {
            int value = End - 1;
            while (value >= 0 && (_nameLengths[value] != name.Length || !Names.Begins(_entries[value]!, name)))
            {
                value--;
            }

            return value;
        }

        /// <summary>Gives a name's number, making an unset value if there is none.</summary>
        public int Reserve(char[] name)
        {
            int value = Find(name);
            return value >= 0 ? value : Add(name, system: false);
        }

        public void Set(char[] name, char[] text, bool system, long now)
        {
            int value = Find(name);
            if (value >= 0 && system && !_system[value] && IsSet(value))
            {
                return;
            }

            if (!system)
            {
                bool counted = value >= 0 && !_system[value];
                RequireRoom(name.Length + text.Length - (counted ? EntryOf(value).Length : 0), counted ? 0 : 1);
            }

            value = value >= 0 ? value : Add(name, system);
            char[] entry = EntryOf(value);
            if (entry.Length != name.Length + text.Length)
            {
                entry = Names.Join(name, text, text.Length);
            }

            // The name stays as it was first written.
            Array.Copy(EntryOf(value), entry, name.Length);
            Array.Copy(text, 0, entry, name.Length, text.Length);
            Store(value, entry, system);
            _setAt[value] = now;
            Record(HistoryOf(value));
        }

        public void Forget(int value) => _setAt[value] = Unset;

        /// <summary>Counts a change in the length of the pages against the text that all share.</summary>
        public void Charge(int characters)
        {
            RequireRoom(characters, 0);
            _textUsed += characters;
        }

        public History? HistoryOf(int value)
        {
            foreach (History? history in _histories)
            {
                if (history != null && history.Value == value)
                {
                    return history;
                }
            }

            return null;
        }

        public void KeepHistoryOf(int value)
        {
            for (int i = 0; HistoryOf(value) == null; i++)
            {
                if (i == _histories.Length)
                {
                    throw new InvalidOperationException("at most " + PanelLimits.Sparklines + " values can be sparklines");
                }

                if (_histories[i] == null)
                {
                    Record(_histories[i] = new History(value, _historyLength));
                }
            }
        }

        /// <summary>Frees unset values and histories that no page needs.</summary>
        public void Sweep(bool[] shown, bool[] sparked)
        {
            for (int value = 0; value < End; value++)
            {
                if (!shown[value] && !IsSet(value))
                {
                    Store(value, null, system: false);
                    _nameLengths[value] = 0;
                }
            }

            for (int i = 0; i < _histories.Length; i++)
            {
                if (_histories[i] is History history && !sparked[history.Value])
                {
                    _histories[i] = null;
                }
            }
        }

        private void Record(History? history)
        {
            long number = history != null && IsSet(history.Value) ? NumberOf(history.Value) : Numbers.None;
            if (number != Numbers.None)
            {
                history!.Add(number);
            }
        }

        private int Add(char[] name, bool system)
        {
            if (!system)
            {
                RequireRoom(name.Length, 1);
            }

            int value = 0;
            while (value < Capacity && _entries[value] != null)
            {
                value++;
            }

            if (value == Capacity || (system && _ownedBySystem == SystemValues))
            {
                throw new InvalidOperationException("there are at most " + SystemValues + " system values");
            }

            Store(value, name, system);
            _nameLengths[value] = (byte)name.Length;
            _setAt[value] = Unset;
            End = value < End ? End : value + 1;
            return value;
        }

        private void Store(int value, char[]? entry, bool system)
        {
            Count(value, -1);
            _entries[value] = entry;
            _system[value] = system;
            Count(value, 1);
        }

        private void Count(int value, int sign)
        {
            if (_entries[value] is char[] entry)
            {
                _ownedBySystem += _system[value] ? sign : 0;
                _ordinary += _system[value] ? 0 : sign;
                _textUsed += _system[value] ? 0 : sign * entry.Length;
            }
        }

        private void RequireRoom(int characters, int values)
        {
            if (_ordinary + values > PanelLimits.Values)
            {
                throw new InvalidOperationException("there are at most " + PanelLimits.Values + " values");
            }

            if (_textUsed + characters > PanelLimits.Text)
            {
                throw new InvalidOperationException("names, values and pages together have at most " + PanelLimits.Text + " characters");
            }
        }
    }
}
