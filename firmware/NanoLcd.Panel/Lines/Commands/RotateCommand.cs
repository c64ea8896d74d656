namespace NanoLcd.Panel
{
    [Manual("rotate 10", "How many seconds each page stays; 0 stops rotation")]
    internal sealed class RotateCommand : LineCommand
    {
        private int _seconds;

        public override bool Suits(Words words) => Amounts.HasNoSubject(words);

        public override void Read(Words words) => _seconds = Amounts.Seconds(Word, words);

        public override void Run(StatusPanel panel) => panel.RotationSeconds = _seconds;

        public override string? List(StatusPanel panel, int index) =>
            ListSetting(index, panel.RotationSeconds, StatusPanel.UsualRotationSeconds);
    }
}
