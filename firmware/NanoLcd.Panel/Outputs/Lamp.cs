namespace NanoLcd.Panel
{
    /// <summary>The backlight: its brightness, and dimming it while nobody is there.</summary>
    internal sealed class Lamp : LevelPort
    {
        public const string NoColours = "this module's backlight has no colours";

        /// <summary>Whether a rule has the light. What that leaves out is <see cref="Colours.None"/>.</summary>
        internal bool IsRuled;

        internal int RuledPercent = Colours.None;
        internal int RuledColour = Colours.None;
        internal int Percent = 100;
        internal int Colour = LcdBus.White;
        internal int IdlePercent;
        internal int IdleSeconds;
        internal long WokenAt;

        public bool IsIdle(long now, View front) =>
            IdleSeconds > 0 && !IsRuled && front is not AlertView && now - WokenAt >= IdleSeconds * 1000L;

        /// <summary>Works out the level, and gives the time at which it will change by itself.</summary>
        public long Plan(long now, View front)
        {
            Planned = RuledPercent == Colours.None ? Percent : RuledPercent;
            if (IsRuled)
            {
                return long.MaxValue;
            }

            if (front is HostView guest)
            {
                Planned = now < guest.LitUntil ? guest.Brightness : 0;
            }

            if (IdleSeconds == 0 || front is AlertView)
            {
                return long.MaxValue;
            }

            if (!IsIdle(now, front))
            {
                return WokenAt + (IdleSeconds * 1000L);
            }

            Planned = IdlePercent < Planned ? IdlePercent : Planned;
            return long.MaxValue;
        }

        /// <summary>Gives the colour at the planned brightness.</summary>
        public int PlannedColour()
        {
            int colour = RuledColour == Colours.None ? Colour : RuledColour;
            int dimmed = 0;
            for (int shift = 0; shift <= 16; shift += 8)
            {
                dimmed |= ((((colour >> shift & 0xFF) * Planned) + 50) / 100) << shift;
            }

            return dimmed;
        }
    }
}
