namespace NanoLcd.Panel
{
    [Manual("idle 60", "The backlight goes off after so many seconds without a button or an alert")]
    internal sealed class IdleCommand : LineCommand
    {
        private int _seconds;

        public override void Read(Words words) => _seconds = Amounts.Seconds(Word, words);

        public override void Run(StatusPanel panel) => panel.IdleSeconds = _seconds;

        public override string? List(StatusPanel panel, int index) => ListSetting(index, panel.IdleSeconds, 0);
    }
}
