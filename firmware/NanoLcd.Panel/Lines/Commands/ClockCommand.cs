namespace NanoLcd.Panel
{
    internal sealed class ClockCommand : LineCommand
    {
        private string _time = string.Empty;

        public override string Word => "clock";

        public override string Example => "clock 2026-12-21T06:30:00Z";

        public override string Meaning => "Sets the values time and date";

        public override bool IsEvent => true;

        public override void Read(Words words)
        {
            // Only its form is known here. What moment it is may depend on the panel's zone.
            _time = words.Rest;
            WallClock.Parse(_time, zone: null);
        }

        public override void Run(StatusPanel panel) => panel.SetClock(_time);
    }
}
