namespace NanoLcd.Panel
{
    /// <summary>Holds back the bytes that noise makes on an open line, until the next one shows whether they were noise.</summary>
    /// <remarks>A glitch is a start bit and some more low bits: FF, FE, FC and so on down to 00. Some of those are also letters.</remarks>
    internal sealed class GlitchFilter
    {
        private const int LetterMilliseconds = 250;

        private readonly Clock _clock;
        private long _heldAt;

        public GlitchFilter(Clock clock) => _clock = clock;

        /// <summary>How many are held: 0, 1, or 2 for more.</summary>
        internal int Count;

        /// <summary>The last of them.</summary>
        public int Last { get; private set; }

        public bool IsRecent => _clock.ReadMilliseconds() - _heldAt is >= 0 and <= LetterMilliseconds;

        public static bool IsGlitch(int value) => (~value & (0x100 - value) & 0xFF) == 0;

        public void Hold(int value)
        {
            Count = Count == 0 ? 1 : 2;
            Last = value;
            _heldAt = _clock.ReadMilliseconds();
        }

        /// <summary>Tells whether the last one is the first byte of a line, given the byte that follows.</summary>
        public bool BeginsLine(int next)
        {
            bool leadsUtf8 = Last is 0xE0 or 0xF0 && next is >= 0x80 and <= 0xBF;
            bool isLetter = Count == 1 && Last < HostCommands.Prefix && next > ' ' && IsRecent;
            return leadsUtf8 || isLetter;
        }
    }
}
