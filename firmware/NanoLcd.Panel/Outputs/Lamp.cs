namespace NanoLcd.Panel
{
    /// <summary>The backlight: its brightness, and dimming it while nobody is there.</summary>
    internal sealed class Lamp : LevelPort
    {
        internal int Percent = 100;
        internal int Colour = LcdBus.White;
        internal int IdlePercent;
        internal int IdleSeconds;
        internal long WokenAt;

        public bool IsIdle(long now, View front) => IdleSeconds > 0 && front is not AlertView && now - WokenAt >= IdleSeconds * 1000L;

        /// <summary>Works out the level, and gives the time at which it will change by itself.</summary>
        public long Plan(long now, View front)
        {
            Planned = Percent;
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
            int dimmed = 0;
            for (int shift = 0; shift <= 16; shift += 8)
            {
                dimmed |= ((((Colour >> shift & 0xFF) * Planned) + 50) / 100) << shift;
            }

            return dimmed;
        }
    }
}
