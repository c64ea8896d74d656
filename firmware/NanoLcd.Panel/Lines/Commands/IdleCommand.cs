namespace NanoLcd.Panel
{
    internal sealed class IdleCommand : LineCommand
    {
        private int _seconds;

        public override string Word => "idle";

        public override string Example => "idle 60";

        public override string Meaning => "The backlight goes off after so many seconds without a button or an alert";

        public override bool OwnsItsWord => true;

        public override void Read(Words words) => _seconds = Amounts.Seconds(Word, words);

        public override void Run(StatusPanel panel) => panel.IdleSeconds = _seconds;

        public override string? List(StatusPanel panel, int index) => ListSetting(index, panel.IdleSeconds, 0);
    }
}
