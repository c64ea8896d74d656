using System;

namespace NanoLcd.Panel
{
    /// <summary>Told of each update of a sparkline's value, whether or not its text has changed.</summary>
    internal delegate void ValueWatcher(int value);

    /// <summary>The panel's values by number: their text, their age, and which have changed. Each entry is a name and then its text.</summary>
    internal sealed class ValueTable
    {
        /// <summary>Room for the host's own values, which a feed can never crowd out.</summary>
        public const int SystemValues = 4;

        public const int Capacity = PanelLimits.Values + SystemValues + ClockValues;

        private const int ClockValues = 2;
        private const int Growth = 8;
        private const ValueFlags Followed = ValueFlags.Ruled | ValueFlags.Gating | ValueFlags.Input;
        private const ValueFlags Watched = Followed | ValueFlags.Sparkline | ValueFlags.Setting;
        private const ValueFlags Owners = ValueFlags.System | ValueFlags.Clock;
        private const ValueFlags OwnAge =
            ValueFlags.OwnStaleTime | ValueFlags.Setting | ValueFlags.Clock | ValueFlags.Bound | ValueFlags.Derived;

        private readonly NameIndex _names;
        private ushort[] _flags = new ushort[Growth];
        private long[] _setAt = new long[Growth];
        private int[]? _staleSeconds;
        private int _ordinary;
        private int _ownedBySystem;

        public ValueTable() => _names = new NameIndex(Store, Growth);

        internal readonly TextStore Store = new();

        /// <summary>For each value that has changed since <see cref="ForgetChanges"/>, the bit of its number: the first 64, and the rest.</summary>
        internal long Changes, HighChanges;

        /// <summary>A bit, modulo 64, for each that a rule or a calculation follows, and that has been updated or forgotten. They clear it.</summary>
        internal long Touched;

        /// <summary>Set when the values that appear by themselves are no longer the same ones; cleared with the changes.</summary>
        internal bool ListChanged;

        /// <summary>Counts the changes of values that are in the menu.</summary>
        internal int SettingUpdates;

        /// <summary>A bit, modulo 64, for each of those that has changed. Whoever publishes them clears it.</summary>
        internal long ChangedSettings;

        /// <summary>Every value's number is below this. It grows as they come, up to <see cref="Capacity"/>.</summary>
        public int Room => _flags.Length;

        public ValueWatcher? Watcher { get; set; }

        public long StaleMilliseconds { get; set; }

        public int TextStartOf(int value) => Store.Start[value] + _names.Lengths[value];

        public int TextEndOf(int value) => Store.Start[value] + Store.Length[value];

        public string NameOf(int value) => Chars.ToText(Store.Text, Store.Start[value], TextStartOf(value));

        public string TextOf(int value) => Chars.ToText(Store.Text, TextStartOf(value), TextEndOf(value));

        public bool Has(int value, ValueFlags flags) => (_flags[value] & (int)flags) != 0;

        public bool IsSet(int value) => Has(value, ValueFlags.IsSet);

        /// <summary>Whether it is the host's own, such as its uptime, or the clock's.</summary>
        public bool IsSystem(int value) => Has(value, ValueFlags.System);

        public bool IsClock(int value) => Has(value, ValueFlags.Clock);

        public bool IsSetting(int value) => Has(value, ValueFlags.Setting);

        /// <summary>Whether a value appears by itself. The system's give way to the first other one.</summary>
        public bool IsListed(int value) => IsSet(value) && !IsClock(value) && IsSystem(value) == (_ordinary == 0);

        public bool HasChanged(int value) => ((value < 64 ? Changes : HighChanges) >> value & 1) != 0;

        /// <summary>Gives the time from which a value shows as <c>--</c>.</summary>
        public long ExpiryOf(int value)
        {
            int flags = _flags[value];
            if ((flags & (int)ValueFlags.IsSet) == 0)
            {
                return 0;
            }

            // A setting in the menu is no reading, and does not grow old by itself.
            long stale = (flags & (int)OwnAge) == 0 ? StaleMilliseconds : StaleSecondsOf(value) * 1000L;
            return stale == 0 ? long.MaxValue : _setAt[value] + stale;
        }

        public int StaleSecondsOf(int value) => Has(value, ValueFlags.OwnStaleTime) ? _staleSeconds![value] : 0;

        /// <summary>Gives one value a stale time of its own; 0 is never.</summary>
        public void SetStaleSeconds(int value, int seconds)
        {
            _staleSeconds ??= new int[Capacity];
            _staleSeconds[value] = seconds;
            Mark(value, ValueFlags.OwnStaleTime);
        }

        public int Find(char[] name) => _names.Find(name, 0, name.Length);

        public int Find(char[] name, int start, int end) => _names.Find(name, start, end);

        /// <summary>Gives a name's number, making an unset value if there is none. <see cref="FreeUnused"/> undoes that unless it is marked.</summary>
        public int Reserve(char[] name, int start, int end)
        {
            int value = _names.Find(name, start, end);
            return value >= 0 ? value : Add(name, start, end, ValueFlags.None, textLength: 0);
        }

        /// <summary>Sets a value from cells, and tells whether that may show.</summary>
        public bool Set(char[] name, int nameStart, int nameEnd, char[] text, int start, int end, long now)
        {
            int value = _names.Find(name, nameStart, nameEnd);
            if (value < 0)
            {
                value = Add(name, nameStart, nameEnd, ValueFlags.None, end - start);
            }
            else if ((_flags[value] & (int)(ValueFlags.System | ValueFlags.Derived)) != 0)
            {
                RequireUnderived(value);
                RequireRoom(nameEnd - nameStart + end - start, values: 1);
                Truncate(value);
                Own(value, ValueFlags.None);
            }

            return Update(value, text, start, end, now);
        }

        /// <summary>Sets one of the host's own values, unless a feed has set one of that name.</summary>
        public bool SetSystem(char[] name, char[] text, long now, bool isClock = false)
        {
            int value = Find(name);
            bool isOwned = value >= 0 && IsSystem(value);
            if (value >= 0 && IsSet(value) && (!isOwned || (isClock && !IsClock(value))))
            {
                return false;
            }

            ValueFlags owner = isClock ? Owners : ValueFlags.System;
            bool isNew = !isOwned || IsClock(value) != isClock;
            if (isNew && !isClock && _ownedBySystem == SystemValues)
            {
                throw new InvalidOperationException("there are at most " + SystemValues + " system values");
            }

            if (value < 0)
            {
                value = Add(name, 0, name.Length, owner, text.Length);
            }
            else if (isNew)
            {
                Own(value, owner);
            }

            return Update(value, text, 0, text.Length, now);
        }

        /// <summary>Makes a value unset, and tells whether it was set.</summary>
        public bool TryForget(int value)
        {
            if (value < 0 || !IsSet(value))
            {
                return false;
            }

            Truncate(value);
            Unmark(value, ValueFlags.IsSet);
            ListChanged = true;
            Touched |= 1L << value;
            return true;
        }

        /// <summary>Call when a value's new text is refused. The old one must not stand as if it were live, unless it is a setting.</summary>
        public void Outdate(int value)
        {
            if (value >= 0 && !IsSetting(value) && !IsSystem(value))
            {
                TryForget(value);
            }
        }

        /// <summary>Forgets the members of a JSON list from an index on, with all that is within them.</summary>
        public void ForgetMembers(char[] list, int length, int first)
        {
            for (int value = 0; value < Room; value++)
            {
                int start = Store.Start[value];
                if (_names.Lengths[value] > length && JsonPath.MemberOf(Store.Text, start, TextStartOf(value), list, length) >= first)
                {
                    Outdate(value);
                }
            }
        }

        /// <summary>Forgets every value but the system's, and every stale time.</summary>
        public void ForgetAll()
        {
            UnmarkAll(ValueFlags.OwnStaleTime);
            ForgetAllBut(ValueFlags.System);
            _staleSeconds = null;
            StaleMilliseconds = 0;
        }

        /// <summary>Forgets the values that have none of some flags.</summary>
        public void ForgetAllBut(ValueFlags flags)
        {
            for (int value = 0; value < Room; value++)
            {
                if (!Has(value, flags))
                {
                    TryForget(value);
                }
            }

            FreeUnused();
        }

        public void Mark(int value, ValueFlags flags) => _flags[value] |= (ushort)flags;

        public void Unmark(int value, ValueFlags flags) => _flags[value] &= (ushort)~flags;

        public void UnmarkAll(ValueFlags flags)
        {
            for (int value = 0; value < Room; value++)
            {
                Unmark(value, flags);
            }
        }

        /// <summary>Frees the values that are not set, and that nothing has marked.</summary>
        public void FreeUnused()
        {
            for (int value = 0; value < Room; value++)
            {
                if (_names.Lengths[value] != 0 && !Has(value, ~Owners))
                {
                    Count(value, -1);
                    _names.Remove(value);
                    Store.Free(value);
                    _flags[value] = 0;
                }
            }
        }

        public void ForgetChanges()
        {
            Changes = HighChanges = 0;
            ListChanged = false;
        }

        /// <summary>Refuses to give a derived value a second source.</summary>
        public void RequireUnderived(int value)
        {
            if (value >= 0 && Has(value, ValueFlags.Derived))
            {
                throw new InvalidOperationException("'" + NameOf(value) + "' is worked out by calc; drop it first");
            }
        }

        /// <summary>Refuses so many more characters and values if they would pass a limit.</summary>
        public void RequireRoom(int characters, int values)
        {
            if (_ordinary + values > PanelLimits.Values)
            {
                throw new InvalidOperationException("there are at most " + PanelLimits.Values + " values");
            }

            Store.RequireRoom(characters);
        }

        /// <summary>Gives a value its text, and tells whether that may show.</summary>
        public bool Update(int value, char[] text, int start, int end, long now)
        {
            TextStore store = Store;
            var flags = (ValueFlags)_flags[value];
            int nameLength = _names.Lengths[value];
            int count = end - start;
            bool changes = true;
            if (nameLength + count != store.Length[value])
            {
                Resize(value, nameLength + count);
            }
            else if (Chars.Same(store.Text, store.Start[value] + nameLength, text, start, count))
            {
                // A sparkline moves on with every update, and a stale value comes back with one.
                changes = (flags & ValueFlags.Sparkline) != 0 || now >= ExpiryOf(value);
            }

            _setAt[value] = now;
            if (changes)
            {
                Array.Copy(text, start, store.Text, store.Start[value] + nameLength, count);
                if (value < 64)
                {
                    Changes |= 1L << value;
                }
                else
                {
                    HighChanges |= 1L << value;
                }
            }

            if ((flags & ValueFlags.IsSet) == 0)
            {
                Mark(value, ValueFlags.IsSet);
                ListChanged = true;
            }

            if ((flags & Watched) != 0)
            {
                if (changes && (flags & ValueFlags.Setting) != 0)
                {
                    SettingUpdates++;
                    ChangedSettings |= 1L << value;
                }

                Touched |= (flags & Followed) != 0 ? 1L << value : 0;
                if ((flags & ValueFlags.Sparkline) != 0)
                {
                    Watcher!(value);
                }
            }

            return changes;
        }

        private void Resize(int value, int length)
        {
            int charge = IsSystem(value) ? 0 : length - Store.Length[value];
            if (Store.Charged + charge > Store.Limit)
            {
                Outdate(value);
                throw Store.Full();
            }

            Store.Resize(value, length, _names.Lengths[value]);
            Store.Charge(charge);
        }

        private int Add(char[] name, int start, int end, ValueFlags owner, int textLength)
        {
            Names.Check(name, start, end);
            if (owner == ValueFlags.None)
            {
                RequireRoom(end - start + textLength, values: 1);
            }

            int value = 0;
            while (value < Room && _names.Lengths[value] != 0)
            {
                value++;
            }

            if (value == Room)
            {
                Grow(Room + Growth < Capacity ? Room + Growth : Capacity);
            }

            // Room for the text is taken at once, so that the entry need not move for it.
            Store.Resize(value, end - start + textLength, kept: 0);
            Store.Resize(value, end - start, kept: 0);
            Array.Copy(name, start, Store.Text, Store.Start[value], end - start);
            _names.Add(value);
            _flags[value] = (ushort)owner;
            Count(value, 1);
            return value;
        }

        // The flags come last, since their length is the room: the heap may run out at any of these.
        private void Grow(int room)
        {
            _names.Grow(room);
            _setAt = (long[])Arrays.Widen(_setAt, new long[room]);
            _flags = (ushort[])Arrays.Widen(_flags, new ushort[room]);
        }

        private void Truncate(int value) => Resize(value, _names.Lengths[value]);

        private void Own(int value, ValueFlags owner)
        {
            Count(value, -1);
            Unmark(value, Owners | ValueFlags.IsSet);
            Mark(value, owner);
            Count(value, 1);
        }

        private void Count(int value, int sign)
        {
            ListChanged = true;
            if (IsSystem(value))
            {
                _ownedBySystem += IsClock(value) ? 0 : sign;
            }
            else
            {
                _ordinary += sign;
                Store.Charge(sign * Store.Length[value]);
            }
        }
    }
}
