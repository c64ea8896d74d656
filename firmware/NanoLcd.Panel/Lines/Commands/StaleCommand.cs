namespace NanoLcd.Panel
{
    [Manual("stale 30", "A value that is not updated for so many seconds shows as --")]
    internal sealed class StaleCommand : LineCommand
    {
        private int _seconds;

        public override bool Suits(Words words) => Amounts.HasNoSubject(words);

        public override void Read(Words words) => _seconds = Amounts.Seconds(Word, words);

        public override void Run(StatusPanel panel) => panel.StaleSeconds = _seconds;

        public override string? List(StatusPanel panel, int index) => ListSetting(index, panel.StaleSeconds, 0);
    }
}
