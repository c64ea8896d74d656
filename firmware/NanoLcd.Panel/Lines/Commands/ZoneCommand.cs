namespace NanoLcd.Panel
{
    [Manual("zone CET-1CEST,M3.5.0,M10.5.0/3", "The time zone, as a POSIX rule or an offset such as +05:30")]
    internal sealed class ZoneCommand : LineCommand
    {
        internal string Rule = string.Empty;

        public override void Read(Words words) => Rule = new Zone(words.Rest).Written;

        public override void Run(StatusPanel panel) => panel.SetZone(Rule);

        public override string? List(StatusPanel panel, int index) => index == 0 ? panel.ZoneRule : null;
    }
}
