namespace NanoLcd.Panel
{
    [Manual("rotate home 20", "The same for one page")]
    internal sealed class PageRotateCommand : ExtraCommand
    {
        private int _seconds;

        public override void Read(Words words)
        {
            Subject = words.Take();
            _seconds = Amounts.Seconds(Word, words);
        }

        public override void Run(StatusPanel panel) => panel.SetRotationSeconds(Subject, _seconds);

        public override string? List(StatusPanel panel, int index) => panel.StayAt(index);
    }
}
