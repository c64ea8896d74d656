namespace NanoLcd.Emulator
{
    /// <summary>When a controller on a 4-bit bus starts a new byte. Emulators disagree, and no measurement settles it.</summary>
    public enum NibblePhaseRule
    {
        /// <summary>One flag counts every strobe.</summary>
        CountsEveryStrobe,

        /// <summary>The count also restarts when RS or R/W differs from the strobe before.</summary>
        RestartsOnSelectChange,
    }

    /// <summary>Joins strobes into bytes.</summary>
    internal sealed class NibbleLatch
    {
        public const int Incomplete = -1;

        private int _upper;
        private LcdPins _select;

        public NibblePhaseRule Rule { get; set; }

        public bool IsPending { get; set; }

        /// <summary>Tells whether a strobe with these levels would carry the lower half of a byte.</summary>
        public bool IsSecond(LcdPins levels) =>
            IsPending && (Rule == NibblePhaseRule.CountsEveryStrobe || (levels & (LcdPins.RS | LcdPins.RW)) == _select);

        /// <summary>Takes the levels at a fall of E, and gives the byte that they complete, or <see cref="Incomplete"/>.</summary>
        public int Strobe(LcdPins levels, bool eightBit)
        {
            if (eightBit || IsSecond(levels))
            {
                IsPending = false;
                return eightBit ? (int)(levels & LcdPins.Data8) : _upper | ((int)(levels & LcdPins.Data4) >> 4);
            }

            IsPending = true;
            _upper = (int)(levels & LcdPins.Data4);
            _select = levels & (LcdPins.RS | LcdPins.RW);
            return Incomplete;
        }
    }
}
