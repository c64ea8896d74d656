namespace NanoLcd.Panel
{
    [Manual("clock 2026-12-21T06:30:00Z", "Sets the values time and date")]
    internal sealed class ClockCommand : LineCommand
    {
        internal string Time = string.Empty;

        public override void Read(Words words)
        {
            // Only its form is known here. What moment it is may depend on the panel's zone.
            Time = words.Rest;
            WallClock.Parse(Time, zone: null);
        }

        public override void Run(StatusPanel panel) => panel.SetClock(Time);
    }
}
