namespace NanoLcd.Panel
{
    /// <summary>A value in hand: its text, or dashes if it is unset or stale. One serves the whole panel, so use it at once.</summary>
    internal sealed class Reading
    {
        /// <summary>In place of a number of decimals: as it was written.</summary>
        public const int AsWritten = -1;

        /// <summary>The decimals that a number may lose down to before any text gives way to it.</summary>
        public const int ModestDecimals = 2;

        public const int AnyDecimals = 99;

        private const int DashesLength = 2, OverflowLength = 3;

        private readonly ValueTable _values;
        private readonly int _columns;
        private readonly char[] _marks = "--###".ToCharArray();
        private Rounder? _rounder;

        public Reading(ValueTable values, int columns)
        {
            _values = values;
            _columns = columns;
            Text = _marks;
        }

        /// <summary>What <see cref="HasNumber"/> or <see cref="IsNumber"/> last found.</summary>
        internal readonly Number Number = new();

        /// <summary>What formats look things up in. Each takes heap only once it is used.</summary>
        internal WallClock? WallClock;

        internal Maps? Maps;

        /// <summary>The value's number, and the time at which it was taken.</summary>
        internal int Value;

        internal long Now;

        internal DecimalMark Mark;
        internal char[] Text;
        internal int Start;
        internal int Count;
        internal bool IsFresh;

        /// <summary>When it goes stale.</summary>
        internal long Expiry;

        /// <summary>Whether whatever follows a number is its unit, as in a field that states decimals.</summary>
        internal bool TakesAnyUnit;

        /// <summary>Whether a format has made a text that must not be cut.</summary>
        internal bool IsFormatted;

        /// <summary>The decimals that a format allows, where the field states none.</summary>
        internal int FormatDecimals = AnyDecimals;

        /// <summary>Whether the text begins with a number, which is enough for a graph or a rule.</summary>
        public bool HasNumber => Number.Read(Text, Start, Start + Count, Mark);

        /// <summary>Whether the whole text is a number.</summary>
        public bool IsNumber => !IsFormatted && HasNumber && (TakesAnyUnit || Number.FillsText(Start + Count));

        /// <summary>Whether it is no number, and yet a part of it would mislead: a time or a duration.</summary>
        public bool IsIndivisible => IsFormatted || TimeOfDay.Read(Text, Start, Start + Count) != TimeOfDay.None;

        /// <summary>Whether it is unset, stale, empty or a word for no value.</summary>
        public bool IsMissing => !IsFresh || Count == 0 || (Text[Start] > '9' && IsAbsent);

        /// <summary>Whether the text is a word that programs send for no value.</summary>
        public bool IsAbsent => IsWordForNothing(Text, Start, Start + Count);

        public static bool IsWordForNothing(char[] text, int start, int end) => (end - start) switch
        {
            3 => Names.IsWord(text, start, end, "nan"),
            4 => Names.IsWord(text, start, end, "null"),
            7 => Names.IsWord(text, start, end, "unknown"),
            11 => Names.IsWord(text, start, end, "unavailable"),
            _ => false,
        };

        /// <summary>Goes from any decimals to a modest number, and from there down one at a time.</summary>
        public static int FewerDecimals(int most) => most > ModestDecimals ? ModestDecimals : most - 1;

        /// <summary>Takes a value in hand, and tells whether it is current.</summary>
        public bool Take(int value, long now)
        {
            ValueTable values = _values;
            Value = value;
            Now = now;
            TakesAnyUnit = IsFormatted = false;
            FormatDecimals = AnyDecimals;
            Expiry = values.ExpiryOf(value);
            if (now >= Expiry)
            {
                TakeDashes();
                return false;
            }

            Text = values.Store.Text;
            Start = values.TextStartOf(value);
            Count = values.TextEndOf(value) - Start;
            return IsFresh = true;
        }

        /// <summary>Whether it is the clock's <c>time</c> or <c>date</c>.</summary>
        public bool IsClock => _values.IsClock(Value);

        public bool HasChanged(int value) => _values.HasChanged(value);

        /// <summary>Puts another text in hand, for the same value.</summary>
        public void Replace(string text)
        {
            Text = text.ToCharArray();
            Start = 0;
            Count = Text.Length;
        }

        public override string ToString() => Chars.ToText(Text, Start, Start + Count);

        public void TakeDashes()
        {
            IsFresh = IsFormatted = false;
            Text = _marks;
            Start = 0;
            Count = DashesLength;
        }

        /// <summary>Puts in hand what stands for a number that cannot be shown.</summary>
        public void TakeOverflow()
        {
            Text = _marks;
            Start = _marks.Length - OverflowLength;
            Count = OverflowLength;
        }

        /// <summary>After <see cref="IsNumber"/>: puts the number in hand as it fits a width. Returns false, and changes nothing, if it does not.</summary>
        /// <param name="width">The cells that it may take.</param>
        /// <param name="decimals">The decimals that are asked for, or <see cref="AsWritten"/>.</param>
        /// <param name="mostDecimals">The decimals that it may have at most.</param>
        /// <param name="dropsZeros">Whether it loses its trailing zeros even if it would fit with them.</param>
        public bool TryFit(int width, int decimals, int mostDecimals = AnyDecimals, bool dropsZeros = false)
        {
            if (decimals == AsWritten && FormatDecimals < mostDecimals)
            {
                mostDecimals = FormatDecimals;
            }

            bool hasFewDecimals = mostDecimals == AnyDecimals || Number.DigitsEnd - Number.Mark - 1 <= mostDecimals;
            if (Number.IsAmbiguous || (decimals == AsWritten && Count <= width && hasFewDecimals && !dropsZeros))
            {
                return Count <= width;
            }

            bool keepsZeros = decimals != AsWritten && decimals <= mostDecimals;
            _rounder ??= new Rounder(Number, _columns);
            int length = _rounder.Write(
                Start, Start + Count, width < _columns ? width : _columns, keepsZeros ? decimals : mostDecimals, keepsZeros, Mark == DecimalMark.Comma ? ',' : '.');
            if (length < 0)
            {
                return false;
            }

            Text = _rounder.Text;
            Start = 0;
            Count = length;
            return true;
        }

        /// <summary>After <see cref="IsNumber"/>: gives the decimals that keep two of its digits, and at least <see cref="ModestDecimals"/>.</summary>
        public int DecimalsWorthKeeping()
        {
            const int Most = 9;
            int decimals = ModestDecimals;
            double size = Number.IsNegative ? -Number.Value : Number.Value;
            for (; size > 0 && size < 0.1 && decimals < Most; size *= 10)
            {
                decimals++;
            }

            return decimals;
        }
    }
}
